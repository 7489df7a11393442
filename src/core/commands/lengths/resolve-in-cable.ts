import { partOf } from '../../harness/parts/parts';
import type { Wire } from '../../harness/wires/wires';
import { present, unique } from '../../lists';
import { find, resolveWire, type Scope } from '../resolve';

/** One of `all`, sheaths and twists too; for a cable's name, its first element. */
export function resolveInCable(scope: Scope, all: Wire[], asked: string): { wire: Wire; isCable: boolean } {
  const isId = all.some(({ id }) => id === asked);
  const cable = isId ? undefined : find(scope, 'wire', asked, unique(present(all.map(partOf))));
  return {
    wire: cable ? all.find((wire) => partOf(wire) === cable)! : resolveWire(scope, asked, all),
    isCable: !!cable,
  };
}
