import type { Command } from '../../../commands';
import type { Segment } from '../../../harness/topology/topology';
import type { Vec } from '../../../model/vec';

/**
 * Returns the command only if each element that it names has a unique id. Otherwise it could mend the wrong element.
 */
export function repairFor(named: readonly Vec<unknown>[], command: Command): Command | undefined {
  return named.every((element) => element.file.byId(element.id) === element) ? command : undefined;
}

export function pathRepair(owner: Vec<unknown>, segments: readonly Segment[] | undefined): Command | undefined {
  if (!segments) return undefined;
  return repairFor([owner, ...segments], { op: 'mendPath', element: owner.id, segments: segments.map(({ id }) => id) });
}
