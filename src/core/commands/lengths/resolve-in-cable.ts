import { partOf } from '../../harness/parts/parts';
import type { Wire } from '../../harness/wires/wires';
import { present, unique } from '../../lists';
import { findUnique, resolveWire, type Scope } from '../resolve';

/** Finds a wire element among `all`, which may include sheaths and twists. A cable's name gives its first element. */
export function resolveInCable(scope: Scope, all: Wire[], asked: string): { wire: Wire; isCable: boolean } {
  const isId = all.some(({ id }) => id === asked);
  const cable = isId ? undefined : findUnique(scope, 'wire', asked, unique(present(all.map(partOf))));
  return {
    wire: cable ? all.find((wire) => partOf(wire) === cable)! : resolveWire(scope, asked, all),
    isCable: !!cable,
  };
}
