// The class of each XML element, in typed arrays.
import { pushTo } from '../lists';
import { ROOT, type XmlTree } from '../xml/tree';
import type { Schema, VecClass } from './schema';

// The numbers for rows that have no class. Classes are numbered from 3 on.
const [UNSEEN, OTHER, REFERENCE] = [0, 1, 2];

export interface RowClassesData {
  /** The class names, in the order of their numbers. */
  names: string[];
  scanned: Uint16Array;
  sorted: { rows: Int32Array; starts: Int32Array };
}

export class RowClasses {
  private readonly classByNumber: (VecClass | undefined)[] = [undefined, undefined, undefined];
  private readonly numbers = new Map<VecClass, number>();
  private readonly scanned: Uint16Array;
  private readonly created: number[] = [];
  private readonly createdByClass = new Map<number, number[]>();
  /** The scanned rows, sorted by class, and where each class starts among them. */
  private sorted?: RowClassesData['sorted'];

  constructor(
    private readonly tree: XmlTree,
    private readonly schema: Schema,
    data?: RowClassesData,
  ) {
    if (data) {
      for (const name of data.names) this.classNumber(name);
      this.scanned = data.scanned;
      this.sorted = data.sorted;
      return;
    }
    const { count, name, type, parent, symbols } = tree.index;
    const scanned = (this.scanned = new Uint16Array(count));
    // A class and a field name always give the same class, as does an xsi:type, so each is looked up once.
    const byField: (Uint16Array | undefined)[] = [];
    const byType = new Uint16Array(symbols.length);
    scanned[ROOT] = this.numberOf(ROOT);
    for (let row = 1; row < count; row++) {
      const fields = (byField[scanned[parent[row]!]!] ??= new Uint16Array(symbols.length));
      const declared = (fields[name[row]!] ||= this.declaredOf(row));
      const stated = type[row]! < 0 ? OTHER : (byType[type[row]!] ||= this.classNumber(tree.typeName(row)));
      scanned[row] = stated === OTHER || declared === REFERENCE ? declared : stated;
    }
  }

  /** The file must have no edits. */
  toData(): RowClassesData {
    const names = [...this.numbers.keys()].map(({ name }) => name);
    return { names, scanned: this.scanned, sorted: (this.sorted ??= this.sort()) };
  }

  of(row: number): VecClass | undefined {
    return this.classByNumber[this.at(row)];
  }

  isReference(row: number): boolean {
    return this.at(row) === REFERENCE;
  }

  /** Classifies the rows that were created since the last call, and returns them. */
  classifyNewRows(): number[] {
    const rows: number[] = [];
    for (let row = this.scanned.length + this.created.length; row < this.tree.size; row++) {
      pushTo(this.createdByClass, this.created[this.created.push(this.numberOf(row)) - 1]!, row);
      rows.push(row);
    }
    return rows;
  }

  /** The rows of that class and its subclasses, in order. Removed rows are included. */
  rowsOf(className: string): Int32Array {
    const { rows, starts } = (this.sorted ??= this.sort());
    const lists = this.classByNumber.flatMap((vecClass, number): ArrayLike<number>[] => {
      if (!vecClass?.lineage.has(className)) return [];
      const own = number + 1 < starts.length ? rows.subarray(starts[number], starts[number + 1]) : [];
      return [own, this.createdByClass.get(number) ?? []].filter(({ length }) => length > 0);
    });
    const all = new Int32Array(lists.reduce((total, { length }) => total + length, 0));
    lists.reduce((at, list) => (all.set(list, at), at + list.length), 0);
    return lists.length > 1 ? all.sort() : all;
  }

  private sort(): RowClassesData['sorted'] {
    const { scanned } = this;
    const starts = new Int32Array(this.classByNumber.length + 1);
    for (let row = 0; row < scanned.length; row++) if (scanned[row]! > REFERENCE) starts[scanned[row]! + 1]!++;
    for (let i = 1; i < starts.length; i++) starts[i]! += starts[i - 1]!;
    const [rows, nextFree] = [new Int32Array(starts.at(-1)!), starts.slice()];
    for (let row = 0; row < scanned.length; row++)
      if (scanned[row]! > REFERENCE) rows[nextFree[scanned[row]!]!++] = row;
    return { rows, starts };
  }

  private at(row: number): number {
    const { scanned } = this;
    return (row < scanned.length ? scanned[row] : this.created[row - scanned.length]) ?? UNSEEN;
  }

  /** An unknown xsi:type is a company's extension, so the row gets the class that its field declares. */
  private numberOf(row: number): number {
    const [declared, stated] = [this.declaredOf(row), this.classNumber(this.tree.typeName(row))];
    return stated === OTHER || declared === REFERENCE ? declared : stated;
  }

  private declaredOf(row: number): number {
    if (row === ROOT) return this.classNumber('VecContent');
    const field = this.of(this.tree.parent(row))?.fields.get(this.tree.name(row));
    return field?.kind === 'reference' ? REFERENCE : this.classNumber(field?.kind === 'owned' ? field.type : undefined);
  }

  private classNumber(name: string | undefined): number {
    const vecClass = name ? this.schema.classNamed(name) : undefined;
    if (!vecClass) return OTHER;
    if (!this.numbers.has(vecClass)) this.numbers.set(vecClass, this.classByNumber.push(vecClass) - 1);
    return this.numbers.get(vecClass)!;
  }
}
