// A snapshot is a workspace with its edits, in few bytes: patches over "bases", the unedited bytes, which it names by id.
// The window saves and journals snapshots, so that neither has to copy a large file.
import { concatBytes } from '../bytes';
import { refuse } from '../errors';
import { present, unique } from '../lists';
import { VecFile } from '../model/vec';
import { applyPatch, type Patch } from '../xml/patch';
import { pack, unpack, type Unpacked } from './archive/archive';
import type { FileFormat } from './archive/archive-types';
import type { Member } from './member';
import { archiveRequest, type WorkspaceContents } from './pack-request';
import { scanMember, type OnProgress } from './progress';
import { Workspace } from './workspace';

interface MemberSnapshot extends Omit<Member, 'bytes' | 'file'> {
  isVec: boolean;
  /** The id of the unedited bytes. Absent if they are the archive's entry at `origin`. */
  base?: string;
  patch?: Patch;
}

/** A snapshot is part of the journal, and so a stored format. */
export interface Snapshot extends Omit<WorkspaceContents<MemberSnapshot>, 'source'> {
  source: { name: string; base: string };
}

/** Unedited bytes by their id. */
export type Bases = ReadonlyMap<string, Uint8Array>;

export function snapshotOf(workspace: Workspace, idOf: (bytes: Uint8Array) => string): Snapshot {
  const { source, members, ...rest } = workspace.contents;
  return {
    ...rest,
    source: { name: source.name, base: idOf(source.bytes) },
    members: members.map(({ file, bytes, ...member }) => {
      const base = file?.tree.fileBytes ?? bytes;
      const isEntry = source.entries[member.origin ?? -1]?.bytes === base;
      return { ...member, isVec: !!file, base: isEntry ? undefined : idOf(base), patch: file?.tree.toPatch() };
    }),
  };
}

export function baseIdsOf({ source, members }: Snapshot): string[] {
  return unique(present([source, ...members].map(({ base }) => base)));
}

const baseIn = (bases: Bases, id: string): Uint8Array =>
  bases.get(id) ?? refuse('the bytes that were opened are missing');

const unpackSource = ({ source }: Snapshot, bases: Bases): Unpacked => unpack(source.name, baseIn(bases, source.base));

function resolve(
  snapshot: Snapshot,
  bases: Bases,
  source: Unpacked,
): WorkspaceContents<MemberSnapshot & { chunks: Uint8Array[] }> {
  const members = snapshot.members.map((member) => {
    const base = member.base === undefined ? source.entries[member.origin!]!.bytes : baseIn(bases, member.base);
    return { ...member, chunks: applyPatch(base, member.patch) };
  });
  return { ...snapshot, source, members };
}

const joined = (chunks: Uint8Array[]): Uint8Array => (chunks.length === 1 ? chunks[0]! : concatBytes(chunks));

/** The file to save, in chunks. */
export function savedChunks(snapshot: Snapshot, bases: Bases, format: FileFormat): Uint8Array[] {
  if (snapshot.isPackage === (format === 'vec')) refuse('a package is saved as an archive, and a lone file as VEC');
  const contents = resolve(snapshot, bases, unpackSource(snapshot, bases));
  if (format === 'vec') return contents.members[0]!.chunks;
  return [pack(archiveRequest(contents, ({ chunks }) => joined(chunks), format))];
}

/**
 * The restored workspace saves as the same bytes, and has nothing to undo. The window passes `source`, which the host
 * has unpacked.
 */
export function restoreWorkspace(
  snapshot: Snapshot,
  bases: Bases,
  source = unpackSource(snapshot, bases),
  onProgress?: OnProgress,
): Workspace {
  const contents = resolve(snapshot, bases, source);
  const members = contents.members.map(({ path, origin, fault, imported, isVec, chunks }): Member => {
    const bytes = joined(chunks);
    const file = isVec ? new VecFile(scanMember(path, bytes, onProgress)) : undefined;
    return { path, origin, fault, imported, bytes, file };
  });
  return Workspace.of({ ...contents, members });
}
