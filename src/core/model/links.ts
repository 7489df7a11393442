// Finds the row that has an id, and the rows that refer to it. Both indexes only grow, so the results of a look-up are
// filtered for what is still true.
import { pushTo } from '../lists';
import { SPACE } from '../xml/scanner';
import type { XmlTree } from '../xml/tree';
import { ScannedIdTable, type ScannedIdTableData } from './id-table';
import type { RowClasses } from './row-classes';

export const splitIds = (text: string): string[] => (!text ? [] : /\s/.test(text) ? text.split(/\s+/) : [text]);

export interface LinksData {
  ids: ScannedIdTableData;
  references: ScannedIdTableData;
  otherIds: Map<string, number[]>;
  otherReferences: Map<string, number[]>;
}

export class Links {
  private scannedIds?: ScannedIdTable;
  private scannedReferences?: ScannedIdTable;
  /** The ids that `ScannedIdTable` cannot hold, because an edit added them or they are not plain ASCII. */
  private readonly otherIds: Map<string, number[]>;
  private readonly otherReferences: Map<string, number[]>;
  private readonly isAttached = (row: number): boolean => this.tree.isAttached(row);

  constructor(
    private readonly tree: XmlTree,
    private readonly classes: RowClasses,
    data?: LinksData,
  ) {
    this.scannedIds = data && new ScannedIdTable(tree.source.bytes, data.ids);
    this.scannedReferences = data && new ScannedIdTable(tree.source.bytes, data.references);
    this.otherIds = data?.otherIds ?? new Map<string, number[]>();
    this.otherReferences = data?.otherReferences ?? new Map<string, number[]>();
  }

  /** The file must have no edits. This builds the tables that are otherwise built on first use. */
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

  /** If a faulty file repeats an id, this finds the first element. */
  rowWith(id: string): number | undefined {
    const plain = (this.scannedIds ??= this.readIds()).find(id, this.isAttached);
    const other = this.otherIds.size > 0 ? this.otherIds.get(id)?.find(this.isAttached) : undefined;
    return plain < 0 ? other : Math.min(plain, other ?? plain);
  }

  /** Only a faulty file has more than one row with the same id. */
  rowsWith(id: string): number[] {
    const rows: number[] = [];
    (this.scannedIds ??= this.readIds()).find(id, (row) => rows.push(row) < 0);
    return rows.concat(this.otherIds.get(id) ?? []).filter(this.isAttached);
  }

  /** Every reference field that names the id, or ever did. A row may be listed more than once. */
  rowsNaming(id: string): number[] {
    const rows: number[] = [];
    (this.scannedReferences ??= this.readReferences()).find(id, (row) => rows.push(row) < 0);
    const others = this.otherReferences.get(id);
    return others ? rows.concat(others) : rows;
  }

  private readIds(): ScannedIdTable {
    const { tree } = this;
    const [{ bytes }, { count, idStart }] = [tree.source, tree.index];
    const table = new ScannedIdTable(bytes);
    const nonPlainRows: number[] = [];
    for (let row = 0; row < count; row++) {
      const start = idStart[row]!;
      if (start < 0 || bytes[table.add(start, row)] === bytes[start - 1]) continue;
      table.drop(row);
      nonPlainRows.push(row);
    }
    for (const row of nonPlainRows) pushTo(this.otherIds, tree.id(row)!, row);
    if (nonPlainRows.length > 0) for (const rows of this.otherIds.values()) rows.sort((a, b) => a - b);
    return table.finish();
  }

  private readReferences(): ScannedIdTable {
    const { tree, classes } = this;
    const [{ bytes }, { count, contentStart, contentEnd }] = [tree.source, tree.index];
    const table = new ScannedIdTable(bytes);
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
    return table.finish();
  }
}
