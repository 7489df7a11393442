import { within } from '../errors';
import type { KblImport } from '../kbl';
import { isKblFile } from '../kbl/source/recognition';
import { VecFile } from '../model/vec';
import { peekRootName } from '../xml/encoding';
import { scanMember, type OnProgress } from './progress';

/** A file in a package, or the one file of a lone VEC. */
export interface Member {
  /** From the package's root, as index.vec names it. */
  readonly path: string;
  /** As opened or added; `contentOf` gives it with its edits. */
  readonly bytes: Uint8Array;
  readonly file?: VecFile;
  /** Why a member that claims to be VEC cannot be read. */
  readonly fault?: string;
  /** Its place in the archive as opened. */
  readonly origin?: number;
  /** Set where it was converted on opening, from the KBL file at `path`. */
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
  return { path, bytes, file: claimsToBeVec(path, bytes) ? within(path, read) : undefined };
}

export function isSvg(member: Member): boolean {
  return /\.svg$/i.test(member.path);
}
