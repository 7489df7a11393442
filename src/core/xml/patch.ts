// A patch describes an edited file as ranges of the opened file, with the new bytes between them.
import { concatBytes } from '../bytes';
import { readSource, type XmlSource } from './encoding';

export interface Patch {
  /** Pairs of start and length. A start of -1 takes the next bytes of `literal`. */
  ranges: number[];
  literal: Uint8Array;
  /** Whether the ranges refer to a UTF-8 copy of a UTF-16 file; see `XmlSource.bytes`. */
  isTranscoded: boolean;
}

const LITERAL = -1;

export class PatchWriter {
  private readonly ranges: number[] = [];
  private literal: Uint8Array = new Uint8Array(256);
  private used = 0;
  /** The range, and the text after it, that are still to be added to `ranges`. */
  private start = 0;
  private end = 0;
  private text = '';

  constructor(private readonly source: XmlSource) {}

  copy(start: number, end: number): void {
    if (this.text || start !== this.end) {
      this.flush();
      this.start = start;
    }
    this.end = end;
  }

  /**
   * Adds new text. White space that also follows the last range in the source extends that range, so a long list stays
   * one range.
   */
  add(text: string): void {
    const { bytes } = this.source;
    let same = 0;
    if (!this.text) while (text.charCodeAt(same) <= 32 && text.charCodeAt(same) === bytes[this.end + same]) same++;
    if (same === text.length) this.end += same;
    else this.text += text;
  }

  finish(isTranscoded = false): Patch {
    this.flush();
    return { ranges: this.ranges, literal: this.literal.slice(0, this.used), isTranscoded };
  }

  private flush(): void {
    if (this.end > this.start) this.ranges.push(this.start, this.end - this.start);
    if (!this.text) return;
    const { text } = this;
    // For a few lines of ASCII, copying the characters is faster than calling the encoder.
    const encoded = text.length > 5000 || /[^ -~\t\r\n]/.test(text) ? this.source.codec.encode(text) : undefined;
    const { length } = encoded ?? text;
    if (this.used + length > this.literal.length)
      this.literal = concatBytes([this.literal, new Uint8Array(this.used + length)]);
    if (encoded) this.literal.set(encoded, this.used);
    else for (let i = 0; i < length; i++) this.literal[this.used + i] = text.charCodeAt(i);
    this.used += length;
    this.ranges.push(LITERAL, length);
    this.text = '';
  }
}

/** The patched bytes, as views into `bytes` and the patch. Nothing is copied. */
export function patchChunks(bytes: Uint8Array, { ranges, literal }: Patch): Uint8Array[] {
  const chunks: Uint8Array[] = [];
  for (let i = 0, used = 0; i < ranges.length; i += 2) {
    const [start, length] = [ranges[i]!, ranges[i + 1]!];
    chunks.push(start === LITERAL ? literal.subarray(used, (used += length)) : bytes.subarray(start, start + length));
  }
  return chunks;
}

/** The edited file, in chunks. */
export function applyPatch(fileBytes: Uint8Array, patch: Patch | undefined): Uint8Array[] {
  if (!patch) return [fileBytes];
  if (!patch.isTranscoded) return patchChunks(fileBytes, patch);
  const source = readSource(fileBytes);
  return [source.toFileBytes(concatBytes(patchChunks(source.bytes, patch)))];
}
