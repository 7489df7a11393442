// The descriptions and abbreviations of elements of any class, in every language of the file.
import { memoize } from '../../../core/cache';
import type { Vec, VecFile } from '../../../core/model/vec';
import { forEachTask, type Task } from '../../../core/task';
import { ROOT, type XmlTree } from '../../../core/xml/tree';

const FIELDS = new Set(['Description', 'Abbreviation']);

interface DescriptionField {
  row: number;
  /** Remembered only of a field that no edit has touched. */
  original?: { valueRow: number; lowerCase: string };
}

/** Rows are only ever added, so a scan continues where it stopped. */
const scanOf = memoize<VecFile, [], { size: number; fields: DescriptionField[] }>(() => ({
  size: ROOT + 1,
  fields: [],
}));

function* scanTask(file: VecFile): Task<DescriptionField[]> {
  const [{ tree }, scan] = [file, scanOf(file)];
  while (scan.size < tree.size) {
    const row = scan.size++;
    if (FIELDS.has(tree.name(row))) scan.fields.push({ row });
    if (row % 4096 === 0) yield;
  }
  return scan.fields;
}

/** Some classes have a plain text where most have a localised string. */
const valueRowOf = (tree: XmlTree, row: number): number => tree.firstChild(row, 'Value') ?? row;

function lowerCaseOf(tree: XmlTree, field: DescriptionField): string {
  const { row, original } = field;
  const isUntouched = (valueRow: number): boolean => !tree.isEdited(row) && !tree.isEdited(valueRow);
  if (original && isUntouched(original.valueRow)) return original.lowerCase;
  const valueRow = valueRowOf(tree, row);
  const lowerCase = tree.text(valueRow).toLowerCase();
  if (isUntouched(valueRow)) field.original = { valueRow, lowerCase };
  return lowerCase;
}

export interface Described {
  element: Vec<unknown>;
  field: string;
  text: string;
}

/** The elements with a description that holds all of the lower-case words, in any order. */
export function* findDescribedTask(file: VecFile, words: readonly string[]): Task<Described[]> {
  const { tree } = file;
  const found: Described[] = [];
  function test(field: DescriptionField): void {
    const [{ row }, text] = [field, lowerCaseOf(tree, field)];
    if (text !== '/null' && words.every((word) => text.includes(word)) && tree.isAttached(row))
      found.push({ element: file.at(tree.parent(row)), field: tree.name(row), text: tree.text(valueRowOf(tree, row)) });
  }
  yield* forEachTask(yield* scanTask(file), test, 256);
  return found;
}
