import { CONTENT, repairing, type ElementRule } from './subject';

export const elementOrder: ElementRule = {
  name: 'element-order',
  severity: 'error',
  title: "Fields out of the schema's order",
  repair: 'Put in order',
  aspect: CONTENT,
  *faultsOf({ element, children, schema }) {
    const late = children.find(({ field }, i) => i > 0 && field.order < children[i - 1]!.field.order);
    if (!late) return;
    const early = children.find(({ field }) => field.order > late.field.order)!;
    yield {
      row: late.row,
      message: `${late.field.name} must come before ${early.field.name} in VEC ${schema.version}. Put the fields in order.`,
      repair: repairing(element, (id) => ({ op: 'sortFields', element: id })),
    };
  },
};
