// How much VecLoom reads. Each figure is far above a whole vehicle's, and is stated in docs/limits.md.
import { refuse } from './errors';

/** Of a file, and of all that an archive unpacks to. Offsets are 32-bit integers. */
export const MAX_BYTES = 2 ** 31 - 1;
export const MAX_MEMBERS = 60_000;
export const MAX_MEMBER_NAME = 65_535;

export const MAX_DEPTH = 256;
export const MAX_ELEMENTS = 50_000_000;
export const MAX_ATTRIBUTES = 256;
export const MAX_NAMES = 50_000;
export const MAX_NAME_BYTES = 1000;
/** Of one text, comment or tag. Half of the longest string that V8 holds. */
export const MAX_TEXT_BYTES = 2 ** 28;

/** Beyond it a number counts as unknown. No material constant comes near, and products of it stay finite. */
export const MAX_NUMBER = 1e30;

/** To be asked before the file is read. */
export function checkFileSize(bytes: number): void {
  if (bytes > MAX_BYTES) refuse('the file is larger than 2 GiB');
}
