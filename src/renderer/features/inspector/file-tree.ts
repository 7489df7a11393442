// The rows of the tree of all elements. Only what is open is read.
import { groupBy } from '../../../core/lists';
import { ownersOf } from '../../../core/model/address';
import type { Vec, VecFile } from '../../../core/model/vec';

/** More elements than this in one field fold into a group. */
const FEW = 6;

export interface TreeRow {
  element: Vec<unknown>;
  depth: number;
  /** On the row that stands for the many elements of one field of `element`. */
  group?: { field: string; count: number };
}

/** For each open element, '' and the fields whose groups are open. */
export type Opened = Map<Vec<unknown>, Set<string>>;

export const isOpen = (opened: Opened, { element, group }: TreeRow): boolean =>
  opened.get(element)?.has(group?.field ?? '') ?? false;

export function setOpen(opened: Opened, element: Vec<unknown>, field: string, open: boolean): void {
  const fields = opened.get(element) ?? new Set();
  if (open) fields.add(field);
  else fields.delete(field);
  opened.set(element, fields);
}

export function openDownTo(opened: Opened, element: Vec<unknown>): void {
  for (const step of [...ownersOf(element), element].slice(1))
    for (const field of ['', step.field]) setOpen(opened, step.parent!, field, true);
}

/** Owned elements and unknown ones. Values and references are the inspector's. */
export function branchesOf({ file: { tree }, row, vecClass }: Vec<unknown>): number[] {
  return tree.children(row).filter((child) => (vecClass?.fields.get(tree.name(child))?.kind ?? 'owned') === 'owned');
}

export function treeRows(files: readonly VecFile[], opened: Opened): TreeRow[] {
  const rows: TreeRow[] = [];
  const visit = (element: Vec<unknown>, depth: number): void => {
    rows.push({ element, depth });
    if (!isOpen(opened, rows.at(-1)!)) return;
    const { file } = element;
    for (const [field, children] of groupBy(branchesOf(element), (row) => file.tree.name(row))) {
      const isGroup = children.length > FEW;
      if (isGroup) rows.push({ element, depth: depth + 1, group: { field, count: children.length } });
      if (isGroup && !isOpen(opened, rows.at(-1)!)) continue;
      for (const row of children) visit(file.at(row), depth + (isGroup ? 2 : 1));
    }
  };
  for (const file of files) visit(file.root, 0);
  return rows;
}
