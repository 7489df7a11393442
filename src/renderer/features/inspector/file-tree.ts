// The rows of the tree of all elements. Only the children of open rows are read.
import { groupBy } from '../../../core/lists';
import { ownersOf } from '../../../core/model/address';
import type { Vec, VecFile } from '../../../core/model/vec';

/** More elements than this in one field fold into a group. */
const MAX_UNGROUPED = 6;

export interface FileTreeRow {
  element: Vec<unknown>;
  depth: number;
  /** Present on a row that stands for all the elements in one field of `element`. */
  group?: { field: string; count: number };
}

/**
 * For each element, the names of the fields whose groups are open. The empty name means that the element itself is
 * open.
 */
export type OpenRows = Map<Vec<unknown>, Set<string>>;

export const isOpen = (opened: OpenRows, { element, group }: FileTreeRow): boolean =>
  opened.get(element)?.has(group?.field ?? '') ?? false;

export function setOpen(opened: OpenRows, element: Vec<unknown>, field: string, open: boolean): void {
  const fields = opened.get(element) ?? new Set();
  if (open) fields.add(field);
  else fields.delete(field);
  opened.set(element, fields);
}

export function openDownTo(opened: OpenRows, element: Vec<unknown>): void {
  for (const each of [...ownersOf(element), element].slice(1))
    for (const field of ['', each.field]) setOpen(opened, each.parent!, field, true);
}

/** The XML rows of the owned and the unknown children. Values and references are left to the inspector. */
export function childRowsOf({ file: { tree }, row, vecClass }: Vec<unknown>): number[] {
  return tree.children(row).filter((child) => (vecClass?.fields.get(tree.name(child))?.kind ?? 'owned') === 'owned');
}

export function fileTreeRows(files: readonly VecFile[], opened: OpenRows): FileTreeRow[] {
  const rows: FileTreeRow[] = [];
  const visit = (element: Vec<unknown>, depth: number): void => {
    const elementRow = { element, depth };
    rows.push(elementRow);
    if (!isOpen(opened, elementRow)) return;
    const { file } = element;
    for (const [field, children] of groupBy(childRowsOf(element), (row) => file.tree.name(row))) {
      const isGroup = children.length > MAX_UNGROUPED;
      if (isGroup) {
        const groupRow = { element, depth: depth + 1, group: { field, count: children.length } };
        rows.push(groupRow);
        if (!isOpen(opened, groupRow)) continue;
      }
      for (const row of children) visit(file.at(row), depth + (isGroup ? 2 : 1));
    }
  };
  for (const file of files) visit(file.root, 0);
  return rows;
}
