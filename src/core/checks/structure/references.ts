import { unique } from '../../lists';
import { tokensOf } from '../../model/simple-types';
import { listed } from '../../wording';
import { kindWords, quoted } from './place';
import { isClassKnown, REFERENCES, type Child, type ElementRule, type Subject } from './subject';

function referencesOf({ leaves, tree }: Subject): (Child & { ids: string[] })[] {
  const references = leaves.filter(({ field }) => field.kind === 'reference');
  return references.map((child) => ({ ...child, ids: unique(tokensOf(tree.paddedText(child.row))) }));
}

/** It has no repair: the id may be the only trace of what was lost, such as a segment of a route. */
export const danglingReference: ElementRule = {
  name: 'dangling-reference',
  severity: 'error',
  title: 'A reference leads nowhere',
  aspect: REFERENCES,
  *faultsOf(subject) {
    for (const { row, field, ids } of referencesOf(subject)) {
      const lost = ids.filter((id) => !subject.file.byId(id));
      if (ids.length > 0 && lost.length === 0) continue;
      const fault = ids.length === 0 ? 'is empty' : `names ${listed(lost.map(quoted))}, which the file does not hold`;
      const mayGo = !field.required || lost.length < ids.length;
      const advice = `Choose the ${kindWords(field.target ?? 'Element')} that is meant${mayGo ? ', or remove the reference' : ''}.`;
      yield { row, message: `${field.name} ${fault}. ${advice}` };
    }
  },
};

export const wrongReference: ElementRule = {
  name: 'wrong-reference',
  severity: 'error',
  title: 'A reference leads to the wrong class',
  aspect: REFERENCES,
  *faultsOf(subject) {
    const severity = subject.schema.namesTargets ? 'error' : 'warning';
    for (const { row, field, ids } of referencesOf(subject)) {
      const { name, target } = field;
      if (!target) continue;
      const wrong = ids
        .flatMap((id) => subject.file.byId(id) ?? [])
        .filter((each) => isClassKnown(each) && !each.vecClass!.lineage.has(target))
        .map((each) => `the ${kindWords(each.vecClass!.name)} ${quoted(each.id)}`);
      if (wrong.length === 0) continue;
      yield {
        row,
        severity,
        message: `${name} names ${listed(wrong)}. Choose the ${kindWords(target)} that is meant.`,
      };
    }
  },
};
