// The names that elements of any class state for themselves.
import { runTask, type Task } from '../task';
import { ROOT } from '../xml/tree';
import type { Vec } from './element';
import type { VecFile } from './file';
import { textsOf, wordsOf } from './value-text';

const NAME_FIELDS = new Set(['Identification', 'PartNumber', 'DocumentNumber', 'CavityNumber', 'SlotNumber']);
const isName = (text: string): boolean => text !== '' && text !== '/NULL';

export const statedName = (element: Vec<unknown>): string | undefined =>
  [...NAME_FIELDS].flatMap((field) => (element.supports(field) ? textsOf(element, field) : [])).find(isName);

/** Such as "Segment location". */
export const classWords = (element: Vec<unknown>): string =>
  element.vecClass ? wordsOf(element.vecClass.name) : 'Unknown content';

interface Name {
  name: string;
  /** The element that states it, and the field in which it does. */
  row: number;
  fieldRow: number;
}

/** Rows are only ever added, so after an edit only the new ones need to be looked through. */
const scans = new WeakMap<VecFile, { size: number; names: Name[] }>();

/** Looks through the rows that `namesIn` has not seen yet. */
export function* readingNames(file: VecFile): Task<Name[]> {
  const { tree } = file;
  const scan = scans.get(file) ?? { size: ROOT + 1, names: [] };
  scans.set(file, scan);
  while (scan.size < tree.size) {
    const row = scan.size++;
    if (NAME_FIELDS.has(tree.name(row)))
      scan.names.push({ name: tree.text(row), row: tree.parent(row), fieldRow: row });
    if (row % 4096 === 0) yield;
  }
  return scan.names;
}

/** Every stated name, in the order of the file. For `VecFile.memo`. */
export function namesIn(file: VecFile): Name[] {
  const { tree } = file;
  const names = runTask(readingNames(file));
  for (const each of names) if (tree.isEdited(each.fieldRow)) each.name = tree.text(each.fieldRow);
  return names.filter(({ name, fieldRow }) => isName(name) && tree.isAttached(fieldRow));
}
