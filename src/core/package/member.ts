import { withContext } from '../errors';
import type { KblImport } from '../kbl';
import { isKblFile } from '../kbl/source/recognition';
import { VecFile } from '../model/vec';
import { peekRootName } from '../xml/encoding';
import { scanMember, type OnProgress } from './progress';

/** A file in a package, or the one file of a lone VEC. */
export interface Member {
  /** The path from the package's root, as index.vec has it. */
  readonly path: string;
  /** The content as it was opened or added. `contentOf` includes the edits. */
  readonly bytes: Uint8Array;
  readonly file?: VecFile;
  /** Why a member that claims to be VEC cannot be read. */
  readonly fault?: string;
  /** The index of its entry in the opened archive. */
  readonly origin?: number;
  /** Set if the member was converted on opening, from the KBL file at `path`. */
  readonly imported?: KblImport & { path: string };
}

export function contentOf(member: Member): Uint8Array {
  return member.file?.tree.toBytes() ?? member.bytes;
}

export function contentChunksOf(member: Member): Uint8Array[] {
  return member.file?.tree.toChunks() ?? [member.bytes];
}

function claimsToBeVec(path: string, bytes: Uint8Array): boolean {
  return peekRootName(bytes) === 'VecContent' || (/\.vec$/i.test(path) && !isKblFile(bytes));
}

export function readMember(path: string, bytes: Uint8Array, onProgress?: OnProgress): Member {
  const read = (): VecFile => new VecFile(scanMember(path, bytes, onProgress));
  return { path, bytes, file: claimsToBeVec(path, bytes) ? withContext(path, read) : undefined };
}

export function isSvg(member: Member): boolean {
  return /\.svg$/i.test(member.path);
}
