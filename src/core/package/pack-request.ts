import { sameBytes } from '../bytes';
import type { PackEntry, PackRequest, Unpacked } from './archive/archive';
import type { ArchiveFormat } from './archive/archive-types';
import { cleanPath } from './member-paths';

/** How a workspace's members, in whatever form, stand to the file that it was opened from. */
export interface Contents<M> {
  source: Unpacked;
  /** Where new members go in the archive. */
  root: string;
  isPackage: boolean;
  /** The archive's entries that were opened as members. One that no member has any more was removed. */
  origins: readonly number[];
  members: readonly M[];
}

export function archiveRequest<M extends { path: string; origin?: number }>(
  { source, root, origins, members }: Contents<M>,
  contentOf: (member: M) => Uint8Array,
  format: ArchiveFormat,
): PackRequest {
  const { entries } = source;
  const byOrigin = new Map(members.map((member) => [member.origin, member]));
  const gone = origins.filter((origin) => !byOrigin.has(origin));
  const goneNames = new Set(gone.map((origin) => cleanPath(entries[origin]!.name)));
  const kept = entries.flatMap(({ name, bytes }, origin): PackEntry[] => {
    const member = byOrigin.get(origin);
    if (!member) return goneNames.has(cleanPath(name)) ? [] : [{ name, origin }];
    const content = contentOf(member);
    return [{ name, origin, bytes: sameBytes(content, bytes) ? undefined : content }];
  });
  const added = members
    .filter((member) => member.origin === undefined)
    .map((member) => ({ name: root + member.path, bytes: contentOf(member) }));
  return { format, original: entries.length ? source.bytes : undefined, entries: [...kept, ...added] };
}
