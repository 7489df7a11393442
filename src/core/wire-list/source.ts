import { hasAscii } from '../bytes';
import { refuse } from '../errors';
import { decodeTextFile } from '../xml/encoding';
import type { ListSource } from './types';

const MAX_LIST_BYTES = 64 * 2 ** 20;

/** Reads a file that holds a wire list. Its format is told by its content. */
export async function loadWireList(bytes: Uint8Array): Promise<ListSource> {
  if (bytes.length > MAX_LIST_BYTES) refuse('the file is larger than 64 MiB, which is too large for a wire list');
  if (hasAscii(bytes, 0, 'PK\x03\x04')) return (await import('./workbook')).readWorkbook(bytes);
  if (hasAscii(bytes, 0, '\xd0\xcf\x11\xe0'))
    refuse('the file is an old .xls workbook, or has a password; save it as .xlsx without one, or as CSV');
  const { text, notice } = decodeTextFile(bytes);
  if (/^\s*(?:<[?!a-z][^,;\t\n]*>|%PDF)/i.test(text) || /\0[^\0]/.test(text))
    refuse('the file is no wire list in CSV, TSV or XLSX');
  return { text, notices: notice ? [notice] : [] };
}
