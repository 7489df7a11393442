import { concatBytes } from '../bytes';
import { ROOT, type OpenedTree, type Piece } from './opened-tree';
import { chunksOf, PatchWriter, type Patch } from './patch';

interface Edits {
  contents: ReadonlyMap<number, readonly Piece[]>;
  touched: ReadonlySet<number>;
  textOfNew(element: number): string | undefined;
}

/** Writes what was edited, and copies all else from the opened file. Each writer serves one call. */
export class TreeWriter {
  private readonly out: PatchWriter;

  constructor(
    private readonly opened: OpenedTree,
    private readonly edits: Edits,
  ) {
    this.out = new PatchWriter(opened.source);
  }

  patch(isTranscoded: boolean): Patch {
    const { opened, out } = this;
    out.copy(0, opened.index.start[ROOT]!);
    this.write(ROOT);
    out.copy(opened.end(ROOT), opened.source.bytes.length);
    return out.finish(isTranscoded);
  }

  bytesOf(element: number): Uint8Array {
    this.write(element);
    return concatBytes(chunksOf(this.opened.source.bytes, this.out.finish()));
  }

  private write(element: number): void {
    const { opened, edits, out } = this;
    const { start, contentStart, contentEnd } = opened.index;
    const text = edits.textOfNew(element);
    if (text !== undefined) return out.add(text);
    if (!edits.touched.has(element)) return out.copy(start[element]!, opened.end(element));
    const content = edits.contents.get(element);
    if (!content) return this.writeAround(element);
    const wasEmpty = contentEnd[element]! < 0 && content.length > 0;
    if (wasEmpty) out.add(opened.startTag(element).replace(/\s*\/>$/, '>'));
    else out.copy(start[element]!, contentStart[element]!);
    for (const piece of content) {
      if (typeof piece === 'number') this.write(piece);
      else out.add(piece);
    }
    if (wasEmpty) out.add(`</${opened.tagName(element)}>`);
    else if (contentEnd[element]! >= 0) out.copy(contentEnd[element]!, opened.end(element));
  }

  /** For an element that was edited only further down. */
  private writeAround(element: number): void {
    const { opened, edits, out } = this;
    const { start, next } = opened.index;
    let at = start[element]!;
    for (let child = element + 1; child >= 0; child = next[child]!) {
      if (!edits.touched.has(child)) continue;
      out.copy(at, start[child]!);
      this.write(child);
      at = opened.end(child);
    }
    out.copy(at, opened.end(element));
  }
}
