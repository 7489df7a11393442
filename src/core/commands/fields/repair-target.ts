import { refuse } from '../../errors';
import type { Vec } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import { member, name } from '../command';
import { findUnique, scopeOf } from '../resolve';

/** The fields by which a repair names its element. `element` is the XML id, as `check` reports it. */
export const repairTargetFields = { element: name, member };

export function resolveRepairTarget(workspace: Workspace, command: { element: string; member?: string }): Vec {
  const scope = scopeOf(workspace, command.member);
  const candidates = scope.files.flatMap((file) => file.byId(command.element) ?? []);
  return (
    findUnique(scope, 'element', command.element, candidates) ??
    refuse(`no element has the XML id "${command.element}"`)
  );
}
