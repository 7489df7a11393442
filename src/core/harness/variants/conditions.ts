import { memoByElement } from '../../cache';
import { present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import type { Vec } from '../../model/vec';

/**
 * The variant configurations under which an element exists, however its VEC version states them. An element without any
 * always exists.
 */
export const conditionsOf = memoByElement((element: Vec<V.ConfigurableElement>): Vec<V.VariantConfiguration>[] => {
  const constraints = [
    ...element.children('ConfigurationConstraint'),
    ...element.usedBy('ConfigurationConstraint', 'ConstrainedElements'),
  ];
  return unique(present([element.ref('ConfigInfo'), ...constraints.map((each) => each.ref('ConfigInfo'))]));
});
