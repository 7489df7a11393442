// KBL is only ever read: saving over it would lose what the conversion did not carry.
import { InputError, refuse } from '../errors';
import { isKblFile } from '../kbl/source/recognition';
import { peekRootName } from '../xml/encoding';
import { unpack } from './archive/archive';
import { baseName, INDEX_PATH, samePath } from './member-paths';

const HEAD_BYTES = 1 << 16;

/** Whether the archive would be opened as KBL. Beside a VEC file, a KBL file is only an attachment. */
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

/** Refuses if the file that is about to be replaced is KBL. Only the start of a VEC file is read. */
export async function refuseIfKbl(size: number, readStart: (length: number) => Promise<Uint8Array>): Promise<void> {
  const head = await readStart(Math.min(size, HEAD_BYTES));
  if (peekRootName(head) === 'VecContent') return;
  const bytes = size > HEAD_BYTES ? await readStart(size) : head;
  const kind = isKblFile(bytes) ? 'a KBL file' : isKblArchive(bytes) ? 'an archive of KBL files' : undefined;
  if (kind) refuse(`it is ${kind}, which is never overwritten; choose a VEC name`);
}
