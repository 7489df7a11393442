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
const scanOf = memoize<VecFile, [], { size: number; names: Name[] }>(() => ({ size: ROOT + 1, names: [] }));

/** Looks through the rows that `namesIn` has not seen yet. */
export function* readingNames(file: VecFile): Task<Name[]> {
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
export const namesIn = memoUntilEdit((file: VecFile): Name[] => {
  const { tree } = file;
  const names = runTask(readingNames(file));
  for (const each of names) if (tree.isEdited(each.fieldRow)) each.name = tree.text(each.fieldRow);
  return names.filter(({ name, fieldRow }) => isName(name) && tree.isAttached(fieldRow));
});

/** An element's name, for code that looks through all elements of a class after each edit. */
export const cachedName = memoByElement((element: Vec<unknown>): string => element.name);
