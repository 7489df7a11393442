import { CONTENT, repairById, type ElementRule } from './element-rule';

export const elementOrder: ElementRule = {
  name: 'element-order',
  severity: 'error',
  title: "Fields out of the schema's order",
  repair: 'Put in order',
  aspect: CONTENT,
  *faultsOf({ element, children, schema }) {
    const misplaced = children.find(({ field }, i) => i > 0 && field.order < children[i - 1]!.field.order);
    if (!misplaced) return;
    const successor = children.find(({ field }) => field.order > misplaced.field.order)!;
    yield {
      row: misplaced.row,
      message: `${misplaced.field.name} must come before ${successor.field.name} in VEC ${schema.version}. Put the fields in order.`,
      repair: repairById(element, (id) => ({ op: 'sortFields', element: id })),
    };
  },
};
