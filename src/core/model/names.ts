// The names that elements of any class state for themselves.
import { memoByElement, memoize, memoUntilEdit } from '../cache';
import { runTask, type Task } from '../task';
import { ROOT } from '../xml/tree';
import { textsOf, wordsOf } from './value-text';
import type { Vec, VecFile } from './vec';

const NAME_FIELDS = new Set(['Identification', 'PartNumber', 'DocumentNumber', 'CavityNumber', 'SlotNumber']);
const isName = (text: string): boolean => text !== '' && text !== '/NULL';

export const statedName = (element: Vec<unknown>): string | undefined =>
  [...NAME_FIELDS].flatMap((field) => (element.supports(field) ? textsOf(element, field) : [])).find(isName);

/** The element's class in words, such as "Segment location". */
export const classWords = (element: Vec<unknown>): string =>
  element.vecClass ? wordsOf(element.vecClass.name) : 'Unknown content';

interface StatedName {
  name: string;
  /** The row of the element that has the name. `fieldRow` is the row of the field that holds it. */
  row: number;
  fieldRow: number;
}

/** How far each file has been scanned for names. Rows are only ever added, so a scan continues where it stopped. */
const scanOf = memoize<VecFile, [], { size: number; names: StatedName[] }>(() => ({ size: ROOT + 1, names: [] }));

/** Scans the rows that have not been scanned yet. Running it ahead keeps `namesIn` from blocking the window. */
export function* scanNamesTask(file: VecFile): Task<StatedName[]> {
  const { tree } = file;
  const scan = scanOf(file);
  while (scan.size < tree.size) {
    const row = scan.size++;
    if (NAME_FIELDS.has(tree.name(row)))
      scan.names.push({ name: tree.text(row), row: tree.parent(row), fieldRow: row });
    if (row % 4096 === 0) yield;
  }
  return scan.names;
}

/** Every stated name, in the order of the file. */
export const namesIn = memoUntilEdit((file: VecFile): StatedName[] => {
  const { tree } = file;
  const names = runTask(scanNamesTask(file));
  for (const each of names) if (tree.isEdited(each.fieldRow)) each.name = tree.text(each.fieldRow);
  return names.filter(({ name, fieldRow }) => isName(name) && tree.isAttached(fieldRow));
});

/** `Vec.name`, cached for code that reads the names of a whole class after each edit. */
export const cachedName = memoByElement((element: Vec<unknown>): string => element.name);
