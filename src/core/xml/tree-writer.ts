import { concatBytes } from '../bytes';
import { ROOT, type OpenedTree, type ContentPiece } from './opened-tree';
import { patchChunks, PatchWriter, type Patch } from './patch';

interface Edits {
  contents: ReadonlyMap<number, readonly ContentPiece[]>;
  touched: ReadonlySet<number>;
  textOfNew(element: number): string | undefined;
}

/** Writes the edited elements, and copies everything else from the opened file. Use each writer for one call only. */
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
    return concatBytes(patchChunks(this.opened.source.bytes, this.out.finish()));
  }

  private write(element: number): void {
    const { opened, edits, out } = this;
    const { start, contentStart, contentEnd } = opened.index;
    const text = edits.textOfNew(element);
    if (text !== undefined) return out.add(text);
    if (!edits.touched.has(element)) return out.copy(start[element]!, opened.end(element));
    const content = edits.contents.get(element);
    if (!content) return this.writeAncestor(element);
    const wasSelfClosing = contentEnd[element]! < 0 && content.length > 0;
    if (wasSelfClosing) out.add(opened.startTag(element).replace(/\s*\/>$/, '>'));
    else out.copy(start[element]!, contentStart[element]!);
    for (const piece of content) {
      if (typeof piece === 'number') this.write(piece);
      else out.add(piece);
    }
    if (wasSelfClosing) out.add(`</${opened.tagName(element)}>`);
    else if (contentEnd[element]! >= 0) out.copy(contentEnd[element]!, opened.end(element));
  }

  /** Writes an element whose own content is unchanged, but which has an edited descendant. */
  private writeAncestor(element: number): void {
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
