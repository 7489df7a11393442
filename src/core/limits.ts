// How much VecLoom reads. Each figure is far above a whole vehicle's, and is stated in docs/limits.md.
import { refuse } from './errors';

/** The limit for one file, and for everything that an archive unpacks to. Offsets are 32-bit integers. */
export const MAX_BYTES = 2 ** 31 - 1;
export const MAX_MEMBERS = 60_000;
export const MAX_MEMBER_NAME = 65_535;

export const MAX_DEPTH = 256;
export const MAX_ELEMENTS = 50_000_000;
export const MAX_ATTRIBUTES = 256;
export const MAX_NAMES = 50_000;
export const MAX_NAME_BYTES = 1000;
/** The limit for one text, comment or tag. It is half of the longest string that V8 can hold. */
export const MAX_TEXT_BYTES = 2 ** 28;

/** A larger number counts as unknown. No material constant comes near it, and products of such numbers stay finite. */
export const MAX_NUMBER = 1e30;

/** Call this before reading a file, so that an oversized file is never loaded. */
export function checkFileSize(bytes: number): void {
  if (bytes > MAX_BYTES) refuse('the file is larger than 2 GiB');
}
