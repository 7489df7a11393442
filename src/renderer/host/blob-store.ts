// The browser host's copy of what is open. A `File` is not such a copy: it cannot be read once the file has changed.
import type { OpenedFile, StoredBytes, UnpackUpdate } from '../../bridge/host';
import { Unpacking, type StartUnpackWorker } from '../../bridge/unpacking';
import { refuse, withContext } from '../../core/errors';
import { checkFileSize } from '../../core/limits';

export const bytesOf = async (blob: Blob): Promise<Uint8Array<ArrayBuffer>> => new Uint8Array(await blob.arrayBuffer());
export const stampOf = ({ size, lastModified }: File): string => `${size} ${lastModified}`;

interface StoreEntry {
  /** What has been read or received so far. */
  chunks: Blob[];
  /** Absent for bytes that the renderer sent. */
  from?: Blob;
  unpacking?: Unpacking;
}

const notOpen = (): never => refuse('that file is not open');

export class BlobStore {
  private readonly entries = new Map<string, StoreEntry>();

  open(file: File): OpenedFile {
    withContext(file.name, () => checkFileSize(file.size));
    return { ...this.add(crypto.randomUUID(), file), name: file.name, stamp: stampOf(file) };
  }

  /** Reads nothing of the blob yet. */
  add(id: string, from: Blob): StoredBytes {
    this.entries.set(id, { chunks: [], from });
    return { id, size: from.size };
  }

  async read(id: string, start: number, end: number): Promise<Uint8Array> {
    const { chunks, from = notOpen() } = this.entryFor(id);
    const bytes = await bytesOf(from.slice(start, end));
    // The start of a file is read twice: first alone, to tell its format.
    if (start === 0) chunks.length = 0;
    chunks.push(new Blob([bytes]));
    return bytes;
  }

  unpack(id: string, name: string | undefined, startWorker: StartUnpackWorker): Promise<UnpackUpdate> {
    const entry = this.entryFor(id);
    const { size } = entry.from ?? notOpen();
    entry.unpacking ??= new Unpacking({ name, size, read: (start, end) => this.read(id, start, end) }, startWorker);
    return entry.unpacking.next();
  }

  store({ id }: StoredBytes, start: number, chunk: Uint8Array): void {
    if (start === 0) this.entries.set(id, { chunks: [] });
    this.entryFor(id).chunks.push(new Blob([chunk as Uint8Array<ArrayBuffer>]));
  }

  bases(ids: readonly string[]): Map<string, Blob> {
    return new Map(ids.map((id) => [id, new Blob(this.entryFor(id).chunks)]));
  }

  release(ids: readonly string[]): void {
    for (const id of ids) {
      this.entries.get(id)?.unpacking?.stop();
      this.entries.delete(id);
    }
  }

  private entryFor(id: string): StoreEntry {
    return this.entries.get(id) ?? notOpen();
  }
}
