// The browser host's copy of what is open. A `File` is no copy: it cannot be read once the file has changed.
import type { Held, Opened } from '../../bridge/host';
import { within } from '../../core/errors';
import { checkFileSize } from '../../core/limits';

export const bytesOf = async (blob: Blob): Promise<Uint8Array<ArrayBuffer>> => new Uint8Array(await blob.arrayBuffer());
export const stampOf = ({ size, lastModified }: File): string => `${size} ${lastModified}`;

export class HeldBlobs {
  private readonly all = new Map<string, { pieces: Blob[]; from?: Blob }>();

  open(file: File): Opened {
    within(file.name, () => checkFileSize(file.size));
    return { ...this.take(crypto.randomUUID(), file), name: file.name, stamp: stampOf(file) };
  }

  take(id: string, from: Blob): Held {
    this.all.set(id, { pieces: [], from });
    return { id, size: from.size };
  }

  async read(id: string, start: number, end: number): Promise<Uint8Array> {
    const { pieces, from } = this.all.get(id)!;
    const bytes = await bytesOf(from!.slice(start, end));
    pieces.push(new Blob([bytes]));
    return bytes;
  }

  hold({ id }: Held, start: number, piece: Uint8Array): void {
    if (start === 0) this.all.set(id, { pieces: [] });
    this.all.get(id)!.pieces.push(new Blob([piece as Uint8Array<ArrayBuffer>]));
  }

  bases(ids: readonly string[]): Map<string, Blob> {
    return new Map(ids.map((id) => [id, new Blob(this.all.get(id)!.pieces)]));
  }

  release(ids: readonly string[]): void {
    for (const id of ids) this.all.delete(id);
  }
}
