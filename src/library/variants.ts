import { resolveOptions } from '../core/commands/variants/resolve-modules';
import { conflictsIn } from '../core/harness/variants/choice-conflicts';
import { choose } from '../core/harness/variants/presence';
import type { Workspace } from '../core/package/workspace';

/** Runs `work` with these modules chosen. Modules that exclude each other are chosen all the same, with a warning. */
export async function withModules<R>(
  workspace: Workspace,
  modules: string | readonly string[],
  warn: (message: string) => void,
  work: (workspace: Workspace) => Promise<R>,
): Promise<R> {
  const options = [modules].flat().flatMap((names) => resolveOptions(workspace, names));
  choose(workspace.files, options);
  try {
    for (const { message } of workspace.files.flatMap(conflictsIn)) warn(message);
    return await work(workspace);
  } finally {
    choose(workspace.files, []);
  }
}
