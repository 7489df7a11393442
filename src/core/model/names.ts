// The names that elements of any class state for themselves.
import { memoByElement, memoByFile, memoize, memoUntilEdit } from '../cache';
import { groupBy, present, unique } from '../lists';
import { runTask, type Task } from '../task';
import { ROOT } from '../xml/tree';
import type * as V from './classes.generated';
import { textsOf, wordsOf } from './value-text';
import type { Vec, VecFile } from './vec';

const NAME_FIELDS = new Set(['Identification', 'PartNumber', 'DocumentNumber', 'CavityNumber', 'SlotNumber']);
const ALIAS_FIELD = 'IdentificationValue';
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
  isAlias: boolean;
}

/** How far each file has been scanned for names. Rows are only ever added, so a scan continues where it stopped. */
const scanOf = memoize<VecFile, [], { size: number; names: StatedName[] }>(() => ({ size: ROOT + 1, names: [] }));

/** Scans the rows that have not been scanned yet. Running it ahead keeps `namesIn` from blocking the window. */
export function* scanNamesTask(file: VecFile): Task<StatedName[]> {
  const { tree } = file;
  const scan = scanOf(file);
  while (scan.size < tree.size) {
    const row = scan.size++;
    const field = tree.name(row);
    const isAlias = field === ALIAS_FIELD;
    if (isAlias || NAME_FIELDS.has(field)) {
      const holder = tree.parent(row);
      scan.names.push({ name: tree.text(row), row: isAlias ? tree.parent(holder) : holder, fieldRow: row, isAlias });
    }
    if (row % 4096 === 0) yield;
  }
  return scan.names;
}

/** Every stated name and alias, in the order of the file. */
export const namesIn = memoUntilEdit((file: VecFile): StatedName[] => {
  const { tree } = file;
  const names = runTask(scanNamesTask(file));
  for (const each of names) if (tree.isEdited(each.fieldRow)) each.name = tree.text(each.fieldRow);
  return names.filter(({ name, fieldRow }) => isName(name) && tree.isAttached(fieldRow));
});

/** `Vec.name`, cached for code that reads the names of a whole class after each edit. */
export const cachedName = memoByElement((element: Vec<unknown>): string => element.name);

/** The element's other names. Some tools repeat its own name as an alias, which is left out. */
export function aliasesOf(element: Vec<unknown>): string[] {
  if (!element.supports('AliasId')) return [];
  const values = (element as Vec<V.OccurrenceOrUsage>).children('AliasId').map((alias) => alias.text(ALIAS_FIELD));
  return unique(present(values)).filter((alias) => alias !== element.name);
}

/** Keys that a tool makes up: "ID_CON3", "id_316_4", "UID4a1f0c-…" or a UUID. */
const INTERNAL_NAME = /^(id_|uid[\da-f]{4}|[_{]?[\da-f]{8}(-[\da-f]{4}){3}-)/i;

/** The alias that people know the element by. */
export const aliasOf = (element: Vec<unknown>): string | undefined =>
  aliasesOf(element).find((alias) => !INTERNAL_NAME.test(alias));

/** What every view calls the element: its name, or its alias where the name is internal or missing. */
export const shownName = memoByElement((element: Vec<unknown>): string => {
  const { name } = element;
  const isInternal = INTERNAL_NAME.test(name) || (name === element.id && !statedName(element));
  return (isInternal && aliasOf(element)) || name;
});

const aliasesByValue = memoByFile((file: VecFile) =>
  groupBy(file.all('AliasIdentification'), (alias) => alias.text(ALIAS_FIELD)),
);

const aliasedByName = memoByFile((file: VecFile) =>
  groupBy(unique(present(file.all('AliasIdentification').map((each) => each.parent))), cachedName),
);

/** Turns each quoted internal name of a message into the alias that the views show: `"Lamp left" (ID_CON1)`. */
export const withAliases = (message: string, files: readonly VecFile[]): string =>
  message.replace(/"([^"]*)"/g, (quoted, name: string) => {
    if (!INTERNAL_NAME.test(name)) return quoted;
    const [alias, other] = unique(files.flatMap((file) => aliasedByName(file).get(name) ?? []).map(shownName));
    return alias && alias !== name && !other ? `"${alias}" (${name})` : quoted;
  });

export const elementsWithAlias = (file: VecFile, alias: string): Vec<unknown>[] =>
  unique(present((aliasesByValue(file).get(alias) ?? []).map((each) => each.parent)));

/** Whether an edit that gives this name could mean the element. */
export const answersTo = (element: Vec<unknown>, name: string): boolean =>
  cachedName(element) === name || element.id === name || elementsWithAlias(element.file, name).includes(element);
