import { unique } from '../../lists';
import type { Vec } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import { samePartInOtherFiles } from './master-data';
import { isTemplate, partOf, type Part } from './parts';

/**
 * The parts of the harness that a change of this master data reaches. A specification may serve several part numbers,
 * as a conductor does. An element that is no master data reaches none.
 */
export function usesOfMasterData(workspace: Workspace, element: Vec<unknown>): Part[] {
  const start = partOf(element) ? undefined : (element.closest('PartVersion') ?? element.closest('Specification'));
  const reached = new Set<Vec<unknown>>(start && [start]);
  const parts: Part[] = [];
  for (const each of reached) {
    const version = each.as('PartVersion');
    const described = each.as('PartOrUsageRelatedSpecification')?.refs('DescribedPart') ?? [];
    for (const same of [...described, ...samePartInOtherFiles(workspace, version)]) reached.add(same);
    for (const { owner, field } of each.uses()) {
      const part = partOf(owner);
      if (part && (!version || field === 'Part')) parts.push(part);
      const outer = version || part ? undefined : owner.closest('Specification');
      if (outer) reached.add(outer);
    }
  }
  return unique(parts).filter((part) => !isTemplate(part));
}
