export function concatBytes(chunks: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(lengthOfAll(chunks));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

export const lengthOfAll = (chunks: readonly Uint8Array[]): number =>
  chunks.reduce((size, chunk) => size + chunk.length, 0);

/** Copies the bytes into chunks of `size`. Only the last chunk may be shorter. */
export function* rechunk(chunks: readonly Uint8Array[], size: number): Generator<Uint8Array, void> {
  let [pending, missing]: [Uint8Array[], number] = [[], size];
  for (let rest of chunks) {
    while (rest.length >= missing) {
      yield concatBytes([...pending, rest.subarray(0, missing)]);
      [rest, pending, missing] = [rest.subarray(missing), [], size];
    }
    pending.push(rest);
    missing -= rest.length;
  }
  if (missing < size) yield concatBytes(pending);
}

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** Whether the bytes from `at` on are the character codes of `ascii`. */
export function hasAscii(bytes: Uint8Array, at: number, ascii: string): boolean {
  for (let i = 0; i < ascii.length; i++) if (bytes[at + i] !== ascii.charCodeAt(i)) return false;
  return true;
}

const LONGEST_ASCII = 96;
const CODES = Array.from({ length: LONGEST_ASCII + 1 }, (_, length) => new Array<number>(length).fill(0));

/** Decodes a short ASCII text several times faster than a browser's decoder. Returns nothing for any other text. */
export function shortAscii(bytes: Uint8Array, start: number, end: number): string | undefined {
  const codes = CODES[end - start];
  if (!codes) return undefined;
  let all = 0;
  for (let i = 0; i < codes.length; i++) all |= codes[i] = bytes[start + i]!;
  return all < 0x80 ? String.fromCharCode.apply(null, codes) : undefined;
}

const strictUtf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

export function decodeIfUtf8(bytes: Uint8Array): string | undefined {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** The length in bytes of the UTF-8 character at `at`, or 0 if the bytes there are invalid. */
export function utf8LengthAt(bytes: Uint8Array, at: number): number {
  const [lead, second] = [bytes[at]!, bytes[at + 1]!];
  if (lead < 0x80) return 1;
  const length = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let i = 1; i < length; i++) if ((bytes[at + i]! & 0xc0) !== 0x80) return 0;
  const isOverlong = (lead === 0xe0 && second < 0xa0) || (lead === 0xf0 && second < 0x90);
  const isNoCharacter = (lead === 0xed && second > 0x9f) || (lead === 0xf4 && second > 0x8f);
  return isOverlong || isNoCharacter ? 0 : length;
}

/**
 * The offset of the first byte that is not UTF-8, or -1. It decodes in chunks, because one string would double a large
 * file's memory.
 */
export function firstNonUtf8(bytes: Uint8Array): number {
  for (let at = 0, end; at < bytes.length; at = end) {
    end = at + 32_768;
    // A chunk must not end inside a character.
    for (let more = 0; more < 3 && (bytes[end]! & 0xc0) === 0x80; more++) end++;
    if (decodeIfUtf8(bytes.subarray(at, end)) !== undefined) continue;
    for (let length; (length = utf8LengthAt(bytes, at)) > 0;) at += length;
    return at;
  }
  return -1;
}
