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

/** The same bytes as copies of one size, but for the last. */
export function* recut(chunks: readonly Uint8Array[], size: number): Generator<Uint8Array, void> {
  let [held, room]: [Uint8Array[], number] = [[], size];
  for (let rest of chunks) {
    while (rest.length >= room) {
      yield concatBytes([...held, rest.subarray(0, room)]);
      [rest, held, room] = [rest.subarray(room), [], size];
    }
    held.push(rest);
    room -= rest.length;
  }
  if (room < size) yield concatBytes(held);
}

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

export function hasAscii(bytes: Uint8Array, at: number, ascii: string): boolean {
  for (let i = 0; i < ascii.length; i++) if (bytes[at + i] !== ascii.charCodeAt(i)) return false;
  return true;
}

const LONGEST_ASCII = 96;
const CODES = Array.from({ length: LONGEST_ASCII + 1 }, (_, length) => new Array<number>(length).fill(0));

/** For a short text in ASCII, on which a browser's decoder spends several times as long. Undefined for any other. */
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

/** The length of the character at `at`, or 0 where there is none in UTF-8. */
export function utf8LengthAt(bytes: Uint8Array, at: number): number {
  const [lead, second] = [bytes[at]!, bytes[at + 1]!];
  if (lead < 0x80) return 1;
  const length = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let i = 1; i < length; i++) if ((bytes[at + i]! & 0xc0) !== 0x80) return 0;
  const isOverlong = (lead === 0xe0 && second < 0xa0) || (lead === 0xf0 && second < 0x90);
  const isNoCharacter = (lead === 0xed && second > 0x9f) || (lead === 0xf4 && second > 0x8f);
  return isOverlong || isNoCharacter ? 0 : length;
}

/** -1 if there is none. Piece by piece, since a string of the whole would double a large file's memory. */
export function firstNonUtf8(bytes: Uint8Array): number {
  for (let at = 0, end; at < bytes.length; at = end) {
    end = at + 32_768;
    // A piece ends where a character does.
    for (let more = 0; more < 3 && (bytes[end]! & 0xc0) === 0x80; more++) end++;
    if (decodeIfUtf8(bytes.subarray(at, end)) !== undefined) continue;
    for (let length; (length = utf8LengthAt(bytes, at)) > 0;) at += length;
    return at;
  }
  return -1;
}
