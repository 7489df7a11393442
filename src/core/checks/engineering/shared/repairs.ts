import type { Command } from '../../../commands';
import type { Segment } from '../../../harness/topology/topology';
import type { Vec } from '../../../model/vec';

/** A command names elements by their ids. Where one is missing or used twice, it would mend the wrong element. */
export function repairFor(named: readonly Vec<unknown>[], command: Command): Command | undefined {
  return named.every((element) => element.file.byId(element.id) === element) ? command : undefined;
}

export function pathRepair(owner: Vec<unknown>, segments: readonly Segment[] | undefined): Command | undefined {
  const ids = segments?.map(({ id }) => id);
  return ids && repairFor([owner, ...segments!], { op: 'mendPath', element: owner.id, segments: ids });
}
