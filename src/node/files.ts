// File I/O for the command line and for Electron's main process.
import { randomBytes } from 'node:crypto';
import type { Stats } from 'node:fs';
import { access, constants, open, realpath, rename, rm, stat, type FileHandle } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { concatBytes } from '../core/bytes';
import { messageOf, refuse, withContext } from '../core/errors';
import { checkFileSize } from '../core/limits';
import { unpack, type Unpacked } from '../core/package/archive/archive';
import { refuseIfKbl } from '../core/package/kbl-guard';

/** With more chunks than this, joining them is quicker than writing each. */
const MAX_CHUNKS = 256;

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or another program has it open',
  EBUSY: 'another program has it open',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
};

/** Refuses with the cause of a system error in plain words. */
export function refuseFileError(verb: string, path: string, error: unknown): never {
  return refuse(`cannot ${verb} ${path}: ${CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error)}`);
}

/** `readFile` comes back to the event loop for each half megabyte, which doubles the time. */
function readWhole(path: string): Promise<Buffer> {
  return withFile(path, 'r', async (handle) => {
    const { size } = await handle.stat();
    checkFileSize(size);
    const { buffer, bytesRead } = await handle.read(Buffer.allocUnsafeSlow(size), 0, size, null);
    // A pipe has no size, and a file may have grown.
    const rest = await handle.readFile();
    return rest.length > 0 || bytesRead < size ? Buffer.concat([buffer.subarray(0, bytesRead), rest]) : buffer;
  });
}

export async function readBytes(path: string): Promise<Uint8Array> {
  const buffer = await readWhole(path).catch((error: unknown) => refuseFileError('read', path, error));
  return new Uint8Array(buffer.buffer, buffer.byteOffset, buffer.length);
}

export async function readUnpacked(path: string): Promise<Unpacked> {
  const bytes = await readBytes(path);
  return withContext(basename(path), () => unpack(basename(path), bytes));
}

/** A file's stamp changes whenever anybody writes to the file. */
export const stampOf = ({ size, mtimeMs }: Stats): string => `${size} ${mtimeMs}`;

export async function withFile<T>(path: string, flags: string, use: (handle: FileHandle) => Promise<T>): Promise<T> {
  const handle = await open(path, flags);
  try {
    return await use(handle);
  } finally {
    await handle.close();
  }
}

/** Fills all of `bytes`, although one read may return less than it was asked for. */
export async function readInto(handle: FileHandle, bytes: Uint8Array, position: number): Promise<Uint8Array> {
  for (let done = 0; done < bytes.length;) {
    const { bytesRead } = await handle.read(bytes, done, bytes.length - done, position + done);
    done += bytesRead || refuse('it is shorter than it was a moment ago');
  }
  return bytes;
}

/**
 * Writes beside the target and renames, so that a failure at any point leaves the old file whole. Returns the new file's
 * stamp. If the old file's stamp is not the `expected` one, nothing is written or returned.
 */
export async function replaceFile(path: string, chunks: Uint8Array[], expected?: string): Promise<string | undefined> {
  // Replacing the file that a symbolic link points to leaves the link in place.
  const target = await realpath(path).catch(() => path);
  const temporary = join(dirname(target), `.vecloom-${randomBytes(6).toString('hex')}.tmp`);
  const statTarget = (): Promise<Stats | undefined> => stat(target).catch(() => undefined);
  const isChanged = (now?: Stats): boolean => !!now && expected !== undefined && stampOf(now) !== expected;
  try {
    const old = await statTarget();
    // Renaming would replace a file that the user has write-protected.
    if (old) await access(target, constants.W_OK);
    if (old && !old.isFile()) throw new Error('it is not a regular file');
    if (isChanged(old)) return undefined;
    // A file with the expected stamp was opened or saved as VEC, so it cannot be KBL.
    if (old && expected === undefined)
      await withFile(target, 'r', (handle) =>
        refuseIfKbl(old.size, (length) => readInto(handle, new Uint8Array(length), 0)),
      );
    await withFile(temporary, 'wx', async (handle) => {
      // Some network drives have no modes.
      if (old) await handle.chmod(old.mode).catch(() => undefined);
      for (const chunk of chunks.length > MAX_CHUNKS ? [concatBytes(chunks)] : chunks) await handle.writeFile(chunk);
      await handle.sync();
    });
    const stamp = stampOf(await stat(temporary));
    // Another program may have changed the file while the temporary one was written.
    if (isChanged(await statTarget())) return undefined;
    await rename(temporary, target);
    return stamp;
  } catch (error) {
    return refuseFileError('write', path, error);
  } finally {
    await rm(temporary, { force: true }).catch(() => undefined);
  }
}

export async function writeAtomically(path: string, bytes: Uint8Array): Promise<void> {
  await replaceFile(path, [bytes]);
}
