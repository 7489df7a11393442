// The class of each XML element, in typed arrays.
import { pushTo } from '../lists';
import { ROOT, type XmlTree } from '../xml/tree';
import type { Schema, VecClass } from './schema';

// Beside the numbers of classes, which start after these.
const [UNSEEN, OTHER, REFERENCE] = [0, 1, 2];

export interface RowClassesData {
  /** In the order of their numbers. */
  names: string[];
  scanned: Uint16Array;
  sorted: { rows: Int32Array; starts: Int32Array };
}

export class RowClasses {
  private readonly known: (VecClass | undefined)[] = [undefined, undefined, undefined];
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
    // A field of one class has one answer, and so has an xsi:type.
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

  /** Of a file with no edits. */
  toData(): RowClassesData {
    const names = [...this.numbers.keys()].map(({ name }) => name);
    return { names, scanned: this.scanned, sorted: (this.sorted ??= this.sort()) };
  }

  of(row: number): VecClass | undefined {
    return this.known[this.at(row)];
  }

  isReference(row: number): boolean {
    return this.at(row) === REFERENCE;
  }

  /** Takes in the rows that were made since, and returns them. */
  catchUp(): number[] {
    const rows: number[] = [];
    for (let row = this.scanned.length + this.created.length; row < this.tree.size; row++) {
      pushTo(this.createdByClass, this.created[this.created.push(this.numberOf(row)) - 1]!, row);
      rows.push(row);
    }
    return rows;
  }

  /** Of that class or a subclass, in order, removed ones too. */
  rowsOf(className: string): Int32Array {
    const { rows, starts } = (this.sorted ??= this.sort());
    const lists = this.known.flatMap((vecClass, number): ArrayLike<number>[] => {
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
    const starts = new Int32Array(this.known.length + 1);
    for (let row = 0; row < scanned.length; row++) if (scanned[row]! > REFERENCE) starts[scanned[row]! + 1]!++;
    for (let i = 1; i < starts.length; i++) starts[i]! += starts[i - 1]!;
    const [rows, free] = [new Int32Array(starts.at(-1)!), starts.slice()];
    for (let row = 0; row < scanned.length; row++) if (scanned[row]! > REFERENCE) rows[free[scanned[row]!]!++] = row;
    return { rows, starts };
  }

  private at(row: number): number {
    const { scanned } = this;
    return (row < scanned.length ? scanned[row] : this.created[row - scanned.length]) ?? UNSEEN;
  }

  /** An unknown xsi:type is a company's extension of the declared class. */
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
    if (!this.numbers.has(vecClass)) this.numbers.set(vecClass, this.known.push(vecClass) - 1);
    return this.numbers.get(vecClass)!;
  }
}
