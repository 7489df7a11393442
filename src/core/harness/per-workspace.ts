import type { Vec } from '../model/element';
import type { VecFile } from '../model/file';
import type { Workspace } from '../package/workspace';
import { perRevision } from './per-revision';

/** `perRevision` for a question that looks into the package's other files too. Any change of those ends its answers. */
export function perWorkspace<T, R>(
  find: (workspace: Workspace, element: Vec<T>) => R,
): (workspace: Workspace, element: Vec<T>) => R {
  const known = new WeakMap<VecFile, { state: unknown[]; ask: (element: Vec<T>) => R }>();
  return (workspace, element) => {
    const state: unknown[] = [workspace, workspace.members];
    for (const { file } of workspace.members) if (file && file !== element.file) state.push(file.revision, file.choice);
    let own = known.get(element.file);
    if (!own || own.state.some((each, i) => each !== state[i]))
      known.set(element.file, (own = { state, ask: perRevision((each) => find(workspace, each)) }));
    return own.ask(element);
  };
}
