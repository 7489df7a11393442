import { unique } from '../../lists';
import { tokensOf } from '../../model/simple-types';
import { listed } from '../../wording';
import { isClassKnown, REFERENCES, type FieldChild, type ElementRule, type CheckedElement } from './element-rule';
import { classInWords, quotedText } from './wording';

function referencesOf({ leaves, tree }: CheckedElement): (FieldChild & { ids: string[] })[] {
  const references = leaves.filter(({ field }) => field.kind === 'reference');
  return references.map((child) => ({ ...child, ids: unique(tokensOf(tree.paddedText(child.row))) }));
}

/** This rule has no repair, because the id may be the only trace of what was lost, such as a segment of a route. */
export const danglingReference: ElementRule = {
  name: 'dangling-reference',
  severity: 'error',
  title: 'A reference leads nowhere',
  aspect: REFERENCES,
  *faultsOf(checked) {
    for (const { row, field, ids } of referencesOf(checked)) {
      const lost = ids.filter((id) => !checked.file.byId(id));
      if (ids.length > 0 && lost.length === 0) continue;
      const fault =
        ids.length === 0 ? 'is empty' : `names ${listed(lost.map(quotedText))}, which the file does not hold`;
      const isRemovable = !field.required || lost.length < ids.length;
      const advice = `Choose the ${classInWords(field.target ?? 'Element')} that is meant${isRemovable ? ', or remove the reference' : ''}.`;
      yield { row, message: `${field.name} ${fault}. ${advice}` };
    }
  },
};

export const wrongReference: ElementRule = {
  name: 'wrong-reference',
  severity: 'error',
  title: 'A reference leads to the wrong class',
  aspect: REFERENCES,
  *faultsOf(checked) {
    const severity = checked.schema.namesTargets ? 'error' : 'warning';
    for (const { row, field, ids } of referencesOf(checked)) {
      const { name, target } = field;
      if (!target) continue;
      const wrong = ids
        .flatMap((id) => checked.file.byId(id) ?? [])
        .filter((each) => isClassKnown(each) && !each.vecClass!.lineage.has(target))
        .map((each) => `the ${classInWords(each.vecClass!.name)} ${quotedText(each.id)}`);
      if (wrong.length === 0) continue;
      yield {
        row,
        severity,
        message: `${name} names ${listed(wrong)}. Choose the ${classInWords(target)} that is meant.`,
      };
    }
  },
};
