// One pass over the bytes as they were opened, which sets aside the few elements that may be wrong.
// It may doubt a sound element, but never passes a faulty one. The rules then judge only those set aside.
import { VEC_NAMESPACE, type Field, type VecClass } from '../../model/schema';
import { isValidValue } from '../../model/simple-types';
import type { VecFile } from '../../model/vec';
import { forEachTask, type Task } from '../../task';
import { bindingsAt, declaredAt } from '../../xml/namespaces';
import { SPACE, XSI_NAMESPACE, type XmlIndex } from '../../xml/scanner';
import { ROOT } from '../../xml/tree';
import { IdTable } from './id-table';
import { CONTENT, EVERYTHING, ID, REFERENCES, TAGS, VALUES } from './subject';

/** The shortest attribute, ` a=""`. A tag with less to spare than this has none but its id and its type. */
const LEAST_ATTRIBUTE = 5;

interface Slot {
  field: Field;
  isText: boolean;
  /** How many required fields come before it. */
  requiredBefore: number;
}

interface Plan {
  /** By the symbol of the child's name. */
  slots: (Slot | undefined)[];
  required: number;
}

/** The aspects in doubt, by row. */
export function sifting(file: VecFile): Task<Map<number, number>> {
  return new Sieve(file).run();
}

class Sieve {
  private readonly doubts = new Map([[ROOT, EVERYTHING]]);
  private readonly plans = new Map<VecClass, Plan>();
  /** Documents, their specifications and what those hold are each visited in a step of their own. */
  private readonly waiting: [row: number, inherited: number, doubt: number][] = [];
  private readonly index: XmlIndex;
  private readonly bytes: Uint8Array;
  private readonly ids: IdTable;
  private readonly rootBindings: Map<string, string>;
  /** By symbol: whether, as an xsi:type, it names a class of this version through the root's prefixes. */
  private readonly soundTypes: boolean[];

  constructor(private readonly file: VecFile) {
    const { tree, schema } = file;
    this.index = tree.index;
    this.bytes = tree.source.bytes;
    this.ids = new IdTable(tree);
    const bindings = (this.rootBindings = bindingsAt(tree, ROOT));
    const isXsiBound = [...this.index.prefixes].every(([name, uri]) => uri !== XSI_NAMESPACE || bindings.has(name));
    this.soundTypes = this.index.symbols.map((symbol) => {
      const [, prefix, name] = /^([^:]+):(\w+)$/.exec(symbol) ?? [];
      return isXsiBound && !!name && bindings.get(prefix!) === VEC_NAMESPACE && schema.defines(name);
    });
  }

  *run(): Task<Map<number, number>> {
    yield* this.ids.filling();
    this.visit(ROOT, 0);
    yield* forEachTask(this.waiting, (next) => this.visit(...next));
    return this.doubts;
  }

  /** `inherited` is TAGS below an element that binds one of the root's prefixes anew. */
  private visit(row: number, inherited: number, doubt = 0): void {
    const { index, file } = this;
    const { parent, next, start, contentStart, contentEnd } = index;
    const vecClass = file.classOf(row)!;
    const plan = this.planOf(vecClass);
    let [order, count, required, at] = [-1, 0, 0, contentStart[row]!];
    doubt |= inherited;
    if (this.ids.lengths[row] === 0 || this.ids.doubtful.has(row)) doubt |= ID;
    if (vecClass.fields.size === 0) doubt |= CONTENT;

    for (
      let child = row + 1 < index.count && parent[row + 1] === row ? row + 1 : -1;
      child >= 0;
      child = next[child]!
    ) {
      if (!this.isBlank(at, start[child]!)) doubt |= CONTENT;
      at = this.endOf(child);
      const slot = plan.slots[index.name[child]!] ?? this.slotOf(plan, vecClass, child);
      if (!slot) {
        doubt |= CONTENT;
        continue;
      }
      const { field } = slot;
      count = field.order === order ? count + 1 : 1;
      if (field.order < order || count > field.max || slot.requiredBefore > required) doubt |= CONTENT;
      if (count === field.min) required++;
      order = field.order;
      const isPlain = this.isPlainTag(child);
      if (!isPlain) doubt |= TAGS;
      if (field.kind === 'owned') this.visitChild(child, field, isPlain, inherited);
      else doubt |= this.leafDoubts(child, slot);
    }
    if (required !== plan.required || !this.isBlank(at, contentEnd[row]!)) doubt |= CONTENT;
    if (doubt !== 0 && row !== ROOT) this.doubts.set(row, doubt);
  }

  private visitChild(row: number, field: Field, isPlain: boolean, inherited: number): void {
    const vecClass = this.file.classOf(row)!;
    const type = this.index.type[row]!;
    const fits = !vecClass.isAbstract && (type < 0 || (this.soundTypes[type]! && vecClass.lineage.has(field.type)));
    const rebinds = !isPlain && this.rebinds(row);
    const below = rebinds ? TAGS : inherited;
    const doubt = isPlain && fits ? 0 : TAGS;
    const { parent } = this.index;
    const isShallow = (parent[parent[parent[row]!]!] ?? ROOT) <= ROOT;
    if (isShallow) this.waiting.push([row, below, doubt]);
    else this.visit(row, below, doubt);
  }

  private rebinds(row: number): boolean {
    return declaredAt(this.file.tree, row).some(([name, uri]) => name && (this.rootBindings.get(name) ?? uri) !== uri);
  }

  private planOf(vecClass: VecClass): Plan {
    let plan = this.plans.get(vecClass);
    if (!plan) {
      const required = [...vecClass.fields.values()].filter((field) => field.required).length;
      this.plans.set(vecClass, (plan = { slots: [], required }));
    }
    return plan;
  }

  private slotOf(plan: Plan, { fields }: VecClass, row: number): Slot | undefined {
    const { tree, schema } = this.file;
    const field = fields.get(tree.name(row));
    if (!field) return undefined;
    const requiredBefore = [...fields.values()].filter((other) => other.required && other.order < field.order).length;
    return (plan.slots[this.index.name[row]!] = { field, isText: schema.isText(field.type), requiredBefore });
  }

  /** Whether it has no prefix, and by its length no attribute but an id and a type. */
  private isPlainTag(row: number): boolean {
    const { start, contentStart, name, type, idStart, symbols } = this.index;
    const tagName = symbols[name[row]!]!;
    let spare = contentStart[row]! - start[row]! - tagName.length - '<>'.length;
    if (idStart[row]! >= 0) spare -= ' id=""'.length + this.ids.lengths[row]!;
    if (type[row]! >= 0) spare -= ' x:type=""'.length + symbols[type[row]!]!.length;
    return spare < LEAST_ATTRIBUTE && tagName.length === this.file.tree.name(row).length;
  }

  private leafDoubts(row: number, { field, isText }: Slot): number {
    const { index, file } = this;
    if (index.idStart[row]! >= 0 || index.type[row]! >= 0) return EVERYTHING;
    if (row + 1 < index.count && index.parent[row + 1] === row) return EVERYTHING;
    if (isText) return 0;
    if (field.kind === 'reference') return this.leadsWell(row, field) ? 0 : REFERENCES | CONTENT;
    if (field.type === 'double' && this.isDecimal(index.contentStart[row]!, index.contentEnd[row]!)) return 0;
    return isValidValue(file.schema, field.type, file.tree.paddedText(row)) ? 0 : VALUES;
  }

  private leadsWell(row: number, { isList, target }: Field): boolean {
    const { bytes } = this;
    const end = this.index.contentEnd[row]!;
    let count = 0;
    for (let at = this.index.contentStart[row]!; at < end; at++) {
      if (SPACE[bytes[at]!] === 1) continue;
      const start = at;
      while (at < end && SPACE[bytes[at]!] !== 1) at++;
      const found = this.ids.find(start, at);
      if (found < 0 || (target !== undefined && !this.file.classOf(found)?.lineage.has(target))) return false;
      count++;
    }
    return count === 1 || (isList && count > 1);
  }

  private isDecimal(start: number, end: number): boolean {
    const { bytes } = this;
    let [digits, points] = [0, 0];
    for (let at = bytes[start] === 45 ? start + 1 : start; at < end; at++) {
      if (bytes[at]! >= 48 && bytes[at]! <= 57) digits++;
      else if (bytes[at] !== 46 || ++points > 1) return false;
    }
    return digits > 0;
  }

  private isBlank(start: number, end: number): boolean {
    const { bytes } = this;
    for (let at = start; at < end; at++) if (bytes[at]! > 32) return false;
    return true;
  }

  private endOf(row: number): number {
    const { contentStart, contentEnd, name, symbols } = this.index;
    if (contentEnd[row]! < 0) return contentStart[row]!;
    let at = contentEnd[row]! + 2 + symbols[name[row]!]!.length;
    while (this.bytes[at] !== 62) at++;
    return at + 1;
  }
}
