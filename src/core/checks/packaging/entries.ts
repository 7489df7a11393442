import type * as V from '../../model/classes.generated';
import type { Vec } from '../../model/vec';
import type { Member } from '../../package/member';
import type { Workspace } from '../../package/workspace';

export interface IndexEntry {
  element: Vec<V.DocumentVersion>;
  /** The path as the index spells it. */
  path: string;
  member: Member | undefined;
}

/** The documents of the index that name a file. */
export function entriesIn(workspace: Workspace): IndexEntry[] {
  return (workspace.indexMember?.file?.all('DocumentVersion') ?? []).flatMap((element) => {
    const path = element.text('FileName');
    return path === undefined ? [] : { element, path, member: workspace.member(path) };
  });
}
