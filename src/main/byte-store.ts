// Main's copy of what the window has open. Saving and the journal start from this copy, whatever becomes of the file.
import { randomUUID } from 'node:crypto';
import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import type { StoredBytes, OpenedFile, UnpackUpdate } from '../bridge/host';
import { Unpacking, type StartUnpackWorker } from '../bridge/unpacking';
import { refuse } from '../core/errors';
import { checkFileSize } from '../core/limits';
import type { Bases } from '../core/package/snapshot';
import { refuseFileError, readInto, stampOf, withFile } from '../node/files';

interface StoreEntry {
  bytes: Uint8Array;
  /** How many of the bytes have been read or received. */
  filled: number;
  /** Absent for bytes that the renderer sent. */
  from?: { path: string; stamp: string };
  unpacking?: Unpacking;
}

export class ByteStore {
  private readonly entries = new Map<string, StoreEntry>();

  /** Only reserves memory for the file. `read` and `unpack` fill it. */
  async open(path: string, id: string = randomUUID()): Promise<OpenedFile> {
    try {
      const kind = await stat(path);
      if (!kind.isFile()) refuse(kind.isDirectory() ? 'it is a folder' : 'it is not a regular file');
      // Inside Electron's own archive, where the sample may lie, a path and its handle give different times.
      const stats = await withFile(path, 'r', (handle) => handle.stat());
      const [{ size }, stamp] = [stats, stampOf(stats)];
      checkFileSize(size);
      this.entries.set(id, { bytes: new Uint8Array(size), filled: 0, from: { path, stamp } });
      return { id, size, stamp, name: basename(path) };
    } catch (error) {
      return refuseFileError('read', path, error);
    }
  }

  async read(id: string, start: number, end: number): Promise<Uint8Array> {
    const entry = this.entryFor(id);
    const { path, stamp } = entry.from ?? refuse('that file is not open');
    await withFile(path, 'r', async (handle) => {
      await readInto(handle, entry.bytes.subarray(start, end), start);
      if (stampOf(await handle.stat()) !== stamp) refuse('another program is writing to it');
    }).catch((error: unknown) => refuseFileError('read', path, error));
    entry.filled = end;
    // A view would take its whole buffer along to the other process or thread.
    return entry.bytes.slice(start, end);
  }

  unpack(id: string, name: string | undefined, startWorker: StartUnpackWorker): Promise<UnpackUpdate> {
    const entry = this.entryFor(id);
    const read = (start: number, end: number) => this.read(id, start, end);
    entry.unpacking ??= new Unpacking({ name, size: entry.bytes.length, read }, startWorker);
    return entry.unpacking.next();
  }

  store({ id, size }: StoredBytes, start: number, chunk: Uint8Array): void {
    // The id becomes a file's name in the journal's folder.
    if (!/^[\da-f-]{36}$/.test(id)) refuse('that is no id');
    if (start === 0) this.entries.set(id, { bytes: new Uint8Array(size), filled: 0 });
    const entry = this.entryFor(id);
    entry.bytes.set(chunk, start);
    entry.filled = start + chunk.length;
  }

  bases(ids: readonly string[]): Bases {
    return new Map(
      ids.map((id) => {
        const { bytes, filled } = this.entryFor(id);
        return [id, filled === bytes.length ? bytes : refuse('the file was not read to its end')];
      }),
    );
  }

  release(ids: readonly string[]): void {
    for (const id of ids) {
      this.entries.get(id)?.unpacking?.stop();
      this.entries.delete(id);
    }
  }

  clear(): void {
    this.release([...this.entries.keys()]);
  }

  private entryFor(id: string): StoreEntry {
    return this.entries.get(id) ?? refuse('that file is not open');
  }
}
