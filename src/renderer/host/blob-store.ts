// The browser host's copy of what is open. A `File` is no copy: it cannot be read once the file has changed.
import type { Held, Opened, UnpackUpdate } from '../../bridge/host';
import { Unpacking, type StartUnpackWorker } from '../../bridge/unpacking';
import { within } from '../../core/errors';
import { checkFileSize } from '../../core/limits';

export const bytesOf = async (blob: Blob): Promise<Uint8Array<ArrayBuffer>> => new Uint8Array(await blob.arrayBuffer());
export const stampOf = ({ size, lastModified }: File): string => `${size} ${lastModified}`;

export class HeldBlobs {
  private readonly all = new Map<string, { pieces: Blob[]; from?: Blob; unpacking?: Unpacking }>();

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
    // The start of a file is read twice: first alone, to tell its format.
    if (start === 0) pieces.length = 0;
    pieces.push(new Blob([bytes]));
    return bytes;
  }

  unpack(id: string, name: string | undefined, startWorker: StartUnpackWorker): Promise<UnpackUpdate> {
    const file = this.all.get(id)!;
    const read = (start: number, end: number) => this.read(id, start, end);
    file.unpacking ??= new Unpacking({ name, size: file.from!.size, read }, startWorker);
    return file.unpacking.next();
  }

  hold({ id }: Held, start: number, piece: Uint8Array): void {
    if (start === 0) this.all.set(id, { pieces: [] });
    this.all.get(id)!.pieces.push(new Blob([piece as Uint8Array<ArrayBuffer>]));
  }

  bases(ids: readonly string[]): Map<string, Blob> {
    return new Map(ids.map((id) => [id, new Blob(this.all.get(id)!.pieces)]));
  }

  release(ids: readonly string[]): void {
    for (const id of ids) {
      this.all.get(id)?.unpacking?.stop();
      this.all.delete(id);
    }
  }
}
