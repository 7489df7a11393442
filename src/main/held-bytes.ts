// Main's copy of what the window has open. Saving and the journal start from it, whatever becomes of the file.
import { randomUUID } from 'node:crypto';
import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import type { Held, Opened, UnpackUpdate } from '../bridge/host';
import { Unpacking, type StartUnpackWorker } from '../bridge/unpacking';
import { refuse } from '../core/errors';
import { checkFileSize } from '../core/limits';
import type { Bases } from '../core/package/snapshot';
import { failed, readInto, stampOf, withFile } from '../node/files';

interface Holding {
  bytes: Uint8Array;
  /** How many of them have come. */
  filled: number;
  from?: { path: string; stamp: string };
  unpacking?: Unpacking;
}

export class HeldBytes {
  private readonly all = new Map<string, Holding>();

  /** Reads nothing yet. */
  async open(path: string, id: string = randomUUID()): Promise<Opened> {
    try {
      const kind = await stat(path);
      if (!kind.isFile()) refuse(kind.isDirectory() ? 'it is a folder' : 'it is not a regular file');
      // Inside Electron's own archive, where the sample may lie, a path and its handle give different times.
      const stats = await withFile(path, 'r', (handle) => handle.stat());
      const [{ size }, stamp] = [stats, stampOf(stats)];
      checkFileSize(size);
      this.all.set(id, { bytes: new Uint8Array(size), filled: 0, from: { path, stamp } });
      return { id, size, stamp, name: basename(path) };
    } catch (error) {
      return failed('read', path, error);
    }
  }

  async read(id: string, start: number, end: number): Promise<Uint8Array> {
    const holding = this.holding(id);
    const { path, stamp } = holding.from!;
    await withFile(path, 'r', async (handle) => {
      await readInto(handle, holding.bytes.subarray(start, end), start);
      if (stampOf(await handle.stat()) !== stamp) refuse('another program is writing to it');
    }).catch((error: unknown) => failed('read', path, error));
    holding.filled = end;
    // A view would take its whole buffer along.
    return holding.bytes.slice(start, end);
  }

  unpack(id: string, name: string | undefined, startWorker: StartUnpackWorker): Promise<UnpackUpdate> {
    const holding = this.holding(id);
    const read = (start: number, end: number) => this.read(id, start, end);
    holding.unpacking ??= new Unpacking({ name, size: holding.bytes.length, read }, startWorker);
    return holding.unpacking.next();
  }

  hold({ id, size }: Held, start: number, piece: Uint8Array): void {
    // It becomes a file's name in the journal.
    if (!/^[\da-f-]{36}$/.test(id)) refuse('that is no id');
    if (start === 0) this.all.set(id, { bytes: new Uint8Array(size), filled: 0 });
    const holding = this.holding(id);
    holding.bytes.set(piece, start);
    holding.filled = start + piece.length;
  }

  bases(ids: readonly string[]): Bases {
    return new Map(
      ids.map((id) => {
        const { bytes, filled } = this.holding(id);
        return [id, filled === bytes.length ? bytes : refuse('the file was not read to its end')];
      }),
    );
  }

  release(ids: readonly string[]): void {
    for (const id of ids) {
      this.all.get(id)?.unpacking?.stop();
      this.all.delete(id);
    }
  }

  clear(): void {
    this.release([...this.all.keys()]);
  }

  private holding(id: string): Holding {
    return this.all.get(id) ?? refuse('that file is not open');
  }
}
