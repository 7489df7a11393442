import { isTemplate, partOf, roleOf } from '../../../core/harness/parts/parts';
import type { Wire } from '../../../core/harness/wires/wires';
import type { Vec } from '../../../core/model/vec';

/**
 * The props of the length sections. If a wire part is selected, `wire` is its first element, and `isWhole` says that it
 * stands for the whole part.
 */
export function wireProps(element: Vec<unknown>): { wire: Wire; isWhole: boolean } | undefined {
  const [part, own] = [partOf(element), element.as('WireElementReference')];
  if (!part || isTemplate(part)) return undefined;
  const wire = own ?? (part === element ? roleOf(part, 'WireRole')?.child('WireElementReference') : undefined);
  return wire && { wire, isWhole: !own };
}
