// Which row has an id, and which rows name it. Both indexes only grow: a look-up drops what is no longer true.
import { pushTo } from '../lists';
import { SPACE } from '../xml/scanner';
import type { XmlTree } from '../xml/tree';
import { IdTable, type IdTableData } from './id-table';
import type { RowClasses } from './row-classes';

export const splitIds = (text: string): string[] => (!text ? [] : /\s/.test(text) ? text.split(/\s+/) : [text]);

export interface LinksData {
  ids: IdTableData;
  references: IdTableData;
  otherIds: Map<string, number[]>;
  otherReferences: Map<string, number[]>;
}

export class Links {
  private scannedIds?: IdTable;
  private scannedReferences?: IdTable;
  /** Those that are new, or not plain. */
  private readonly otherIds: Map<string, number[]>;
  private readonly otherReferences: Map<string, number[]>;
  private readonly isAttached = (row: number): boolean => this.tree.isAttached(row);

  constructor(
    private readonly tree: XmlTree,
    private readonly classes: RowClasses,
    data?: LinksData,
  ) {
    this.scannedIds = data && new IdTable(tree.source.bytes, data.ids);
    this.scannedReferences = data && new IdTable(tree.source.bytes, data.references);
    this.otherIds = data?.otherIds ?? new Map<string, number[]>();
    this.otherReferences = data?.otherReferences ?? new Map<string, number[]>();
  }

  /** Of a file with no edits. Builds the tables that are otherwise built on first use. */
  toData(): LinksData {
    const ids = (this.scannedIds ??= this.readIds()).toData();
    const references = (this.scannedReferences ??= this.readReferences()).toData();
    return { ids, references, otherIds: this.otherIds, otherReferences: this.otherReferences };
  }

  noteNew(row: number, uses: readonly string[]): void {
    for (const each of uses) this.noteUse(each, row);
    const id = this.tree.id(row);
    if (id !== undefined) pushTo(this.otherIds, id, row);
  }

  noteUse(id: string, row: number): void {
    pushTo(this.otherReferences, id, row);
  }

  /** Where a faulty file repeats an id, the first element has it. */
  rowWith(id: string): number | undefined {
    const plain = (this.scannedIds ??= this.readIds()).find(id, this.isAttached);
    const other = this.otherIds.size > 0 ? this.otherIds.get(id)?.find(this.isAttached) : undefined;
    return plain < 0 ? other : Math.min(plain, other ?? plain);
  }

  /** More than one only in a faulty file. */
  rowsWith(id: string): number[] {
    const rows: number[] = [];
    (this.scannedIds ??= this.readIds()).find(id, (row) => rows.push(row) < 0);
    return rows.concat(this.otherIds.get(id) ?? []).filter(this.isAttached);
  }

  /** Every field that names the id, or ever did. A row may be listed more than once. */
  rowsNaming(id: string): number[] {
    const rows: number[] = [];
    (this.scannedReferences ??= this.readReferences()).find(id, (row) => rows.push(row) < 0);
    const others = this.otherReferences.get(id);
    return others ? rows.concat(others) : rows;
  }

  private readIds(): IdTable {
    const { tree } = this;
    const [{ bytes }, { count, idStart }] = [tree.source, tree.index];
    const table = new IdTable(bytes);
    const odd: number[] = [];
    for (let row = 0; row < count; row++) {
      const start = idStart[row]!;
      if (start < 0 || bytes[table.add(start, row)] === bytes[start - 1]) continue;
      table.drop(row);
      odd.push(row);
    }
    for (const row of odd) pushTo(this.otherIds, tree.id(row)!, row);
    if (odd.length > 0) for (const rows of this.otherIds.values()) rows.sort((a, b) => a - b);
    return table.seal();
  }

  private readReferences(): IdTable {
    const { tree, classes } = this;
    const [{ bytes }, { count, contentStart, contentEnd }] = [tree.source, tree.index];
    const table = new IdTable(bytes);
    for (let row = 0; row < count; row++) {
      if (!classes.isReference(row)) continue;
      const end = contentEnd[row]!;
      for (let at = contentStart[row]!; at < end; at++) {
        if (SPACE[bytes[at]!] === 1) continue;
        at = table.add(at, row);
        if (at === end || SPACE[bytes[at]!] === 1) continue;
        table.drop(row);
        for (const id of splitIds(tree.scannedText(row).trim())) pushTo(this.otherReferences, id, row);
        break;
      }
    }
    return table.seal();
  }
}
