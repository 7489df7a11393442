import { sameBytes } from '../bytes';
import type { PackEntry, PackRequest, Unpacked } from './archive/archive';
import type { ArchiveFormat } from './archive/archive-types';
import { cleanPath } from './member-paths';

/** A workspace's members, in any representation `M`, with the file that they were opened from. */
export interface WorkspaceContents<M> {
  source: Unpacked;
  /** The folder of the archive where new members go. */
  root: string;
  isPackage: boolean;
  /** The indexes of the archive's entries that were opened as members. An index that no member has marks a removal. */
  origins: readonly number[];
  members: readonly M[];
}

export function archiveRequest<M extends { path: string; origin?: number }>(
  { source, root, origins, members }: WorkspaceContents<M>,
  contentOf: (member: M) => Uint8Array,
  format: ArchiveFormat,
): PackRequest {
  const { entries } = source;
  const byOrigin = new Map(members.map((member) => [member.origin, member]));
  const gone = origins.filter((origin) => !byOrigin.has(origin));
  const goneNames = new Set(gone.map((origin) => cleanPath(entries[origin]!.name)));
  const existing = entries.flatMap(({ name, bytes }, origin): PackEntry[] => {
    const member = byOrigin.get(origin);
    if (!member) return goneNames.has(cleanPath(name)) ? [] : [{ name, origin }];
    const content = contentOf(member);
    return [{ name, origin, bytes: sameBytes(content, bytes) ? undefined : content }];
  });
  const added = members
    .filter((member) => member.origin === undefined)
    .map((member) => ({ name: root + member.path, bytes: contentOf(member) }));
  return { format, original: entries.length ? source.bytes : undefined, entries: [...existing, ...added] };
}
