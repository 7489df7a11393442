import { rootSpecificationOf } from '../../commands/wires/link-wire-root';
import { groupBy } from '../../lists';
import type { Field } from '../../model/schema';
import { tokensOf } from '../../model/simple-types';
import { hasUnreliableAnchor } from '../engineering/shared/unreliable-lengths';
import { CONTENT, repairById, type ElementRule, type CheckedElement } from './element-rule';
import { classInWords, quotedText } from './wording';

const countOf = ({ children }: CheckedElement, field: Field): number =>
  children.filter((each) => each.field === field).length;

function lacks(checked: CheckedElement, name: string): boolean {
  const field = checked.vecClass.fields.get(name);
  return !!field && countOf(checked, field) < field.min;
}

/** These two fields are often missing and can be repaired, so each has a rule of its own. */
const isAnchor = ({ element }: CheckedElement, name: string): boolean =>
  name === 'Anchor' && element.is('SegmentLocation');
const isWireRoot = ({ element }: CheckedElement, name: string): boolean =>
  name === 'WireElementSpecification' && element.is('WireSpecification');

export const missingField: ElementRule = {
  name: 'missing-field',
  severity: 'error',
  title: 'A required field is missing',
  aspect: CONTENT,
  *faultsOf(checked) {
    for (const field of checked.vecClass.fields.values()) {
      const { name, min, target } = field;
      if (min === 0 || !lacks(checked, name) || isAnchor(checked, name) || isWireRoot(checked, name)) continue;
      const vec = `VEC ${checked.schema.version}`;
      const advice = field.kind === 'reference' ? `Choose the ${classInWords(target ?? 'Element')}.` : 'Add it.';
      yield {
        message:
          min === 1
            ? `${name} is missing, and ${vec} requires it. ${advice}`
            : `it has ${countOf(checked, field)} of ${name}, and ${vec} requires at least ${min}. Add what is missing.`,
      };
    }
  },
};

export const missingAnchor: ElementRule = {
  name: 'missing-anchor',
  severity: 'error',
  title: 'A location on a segment has no anchor',
  repair: 'Count from the start node',
  aspect: CONTENT,
  *faultsOf(checked) {
    if (!isAnchor(checked, 'Anchor') || !lacks(checked, 'Anchor')) return;
    const isSure = !hasUnreliableAnchor(checked.element);
    const advice = isSure ? 'Set it to FromStartNode.' : 'See whether its unknown element is the Anchor, misspelt.';
    yield {
      message: `Anchor is missing, so the offset is read from the segment's start node. ${advice}`,
      repair: isSure ? repairById(checked.element, (id) => ({ op: 'addAnchor', element: id })) : undefined,
    };
  },
};

export const missingWireRoot: ElementRule = {
  name: 'missing-wire-root',
  severity: 'error',
  title: 'A wire specification does not name its outermost element',
  repair: 'Name the outermost element',
  aspect: CONTENT,
  // Which wire element is outermost also depends on other elements of the file.
  dependsOnOtherElements: true,
  *faultsOf(checked) {
    const wire = checked.element.as('WireSpecification');
    if (!wire || !lacks(checked, 'WireElementSpecification')) return;
    const root = rootSpecificationOf(wire);
    const advice = `Choose the specification of its outermost wire element${root ? `, ${quotedText(root.name)}` : ''}.`;
    yield {
      message: `WireElementSpecification is missing. ${advice}`,
      repair: root && repairById(checked.element, (id) => ({ op: 'linkWireRoot', element: id })),
    };
  },
};

export const repeatedField: ElementRule = {
  name: 'repeated-field',
  severity: 'error',
  title: 'A field is given too often',
  aspect: CONTENT,
  *faultsOf({ children, leaves, tree, schema }) {
    const vec = `VEC ${schema.version}`;
    for (const [{ name, max, isList }, all] of groupBy(children, ({ field }) => field)) {
      if (all.length <= max) continue;
      const advice = isList ? 'Write all the ids into one, with spaces between them.' : 'Remove the surplus.';
      yield {
        row: all[max]!.row,
        message: `${name} is given ${all.length} times, and ${vec} allows ${max}. ${advice}`,
      };
    }
    for (const { row, field } of leaves) {
      const count = field.type === 'IDREF' ? tokensOf(tree.paddedText(row)).length : 0;
      if (count > 1) yield { row, message: `${field.name} names ${count} elements, and ${vec} allows 1. Keep one.` };
    }
  },
};
