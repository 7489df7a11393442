// File I/O for the command line and for Electron's main process.
import { randomBytes } from 'node:crypto';
import { access, constants, open, readFile, realpath, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { InputError, messageOf, refuse, within } from '../core/errors';
import { isKblFile } from '../core/kbl/recognition';
import { unpack, type Unpacked } from '../core/package/archive';
import { baseName, INDEX_PATH, samePath } from '../core/package/member-paths';
import { peekRootName } from '../core/xml/encoding';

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

function failed(verb: string, path: string, error: unknown): never {
  return refuse(`cannot ${verb} ${path}: ${CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error)}`);
}

/** `readFile` comes back to the event loop for each half megabyte, which doubles the time. */
async function readWhole(path: string): Promise<Buffer> {
  const handle = await open(path);
  try {
    const { size } = await handle.stat();
    const { buffer, bytesRead } = await handle.read(Buffer.allocUnsafeSlow(size), 0, size, null);
    // A pipe has no size, and a file may have grown.
    const rest = await handle.readFile();
    return rest.length > 0 || bytesRead < size ? Buffer.concat([buffer.subarray(0, bytesRead), rest]) : buffer;
  } finally {
    await handle.close();
  }
}

export async function readBytes(path: string): Promise<Uint8Array> {
  const buffer = await readWhole(path).catch((error: unknown) => failed('read', path, error));
  return new Uint8Array(buffer.buffer, buffer.byteOffset, buffer.length);
}

export async function readUnpacked(path: string): Promise<Unpacked> {
  const bytes = await readBytes(path);
  return within(basename(path), () => unpack(basename(path), bytes));
}

/** An archive that opens as KBL. Beside a VEC file, a KBL file is only an attachment. */
function isKblArchive(bytes: Uint8Array): boolean {
  try {
    const files = unpack('', bytes).entries.filter((entry) => entry.isFile);
    const hasVec = files.some(
      (file) => !samePath(baseName(file.name), INDEX_PATH) && peekRootName(file.bytes) === 'VecContent',
    );
    return !hasVec && files.some((file) => isKblFile(file.bytes));
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

async function spareKbl(path: string): Promise<void> {
  const bytes = await readFile(path);
  const kind = isKblFile(bytes) ? 'a KBL file' : isKblArchive(bytes) ? 'an archive of KBL files' : undefined;
  if (kind) throw new Error(`it is ${kind}, which is never overwritten; choose a VEC name`);
}

/** Writes beside the target and renames, so that a failure at any point leaves the old file whole. */
export async function writeAtomically(path: string, bytes: Uint8Array): Promise<void> {
  // A link stays a link.
  const target = await realpath(path).catch(() => path);
  const temporary = join(dirname(target), `.vecloom-${randomBytes(6).toString('hex')}.tmp`);
  try {
    const old = await stat(target).catch(() => undefined);
    // Renaming would replace a file that the user has write-protected.
    if (old) await access(target, constants.W_OK);
    if (old && !old.isFile()) throw new Error('it is not a regular file');
    if (old) await spareKbl(target);
    const handle = await open(temporary, 'wx');
    try {
      // Some network drives have no modes.
      if (old) await handle.chmod(old.mode).catch(() => undefined);
      await handle.writeFile(bytes);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined);
    failed('write', path, error);
  }
}
