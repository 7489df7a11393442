import { refuse } from '../../errors';
import type { Vec } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import { member, name } from '../command';
import { find, scopeOf } from '../resolve';

/** The repairs name their element by its XML id, as `check` gives it. */
export const ELEMENT = { element: name, member };

export function elementOf(workspace: Workspace, command: { element: string; member?: string }): Vec {
  const scope = scopeOf(workspace, command.member);
  const candidates = scope.files.flatMap((file) => file.byId(command.element) ?? []);
  return (
    find(scope, 'element', command.element, candidates) ?? refuse(`no element has the XML id "${command.element}"`)
  );
}
