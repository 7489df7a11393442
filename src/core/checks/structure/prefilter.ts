// One fast pass over the bytes as they were opened, which picks out the few elements that may be faulty. It may pick a
// sound element, but never misses a faulty one. The structure rules then check only the elements picked.
import { VEC_NAMESPACE, type Field, type VecClass } from '../../model/schema';
import { isValidValue } from '../../model/simple-types';
import type { VecFile } from '../../model/vec';
import { forEachTask, type Task } from '../../task';
import { bindingsAt, declaredAt } from '../../xml/namespaces';
import { SPACE, XSI_NAMESPACE, type XmlIndex } from '../../xml/scanner';
import { ROOT } from '../../xml/tree';
import { CONTENT, EVERYTHING, ID, REFERENCES, TAGS, VALUES } from './element-rule';
import { ByteIdTable } from './id-table';

/** The length of ` a=""`. A tag with fewer extra bytes than this has no attribute besides its id and its type. */
const SHORTEST_ATTRIBUTE = 5;

interface FieldInfo {
  field: Field;
  isText: boolean;
  /** How many required fields come before this one. */
  requiredBefore: number;
}

interface ClassInfo {
  /** Indexed by the symbol of a child's name. */
  fieldsBySymbol: (FieldInfo | undefined)[];
  required: number;
}

/** Returns, for each row that may be faulty, the aspects that the rules must check. */
export function prefilterTask(file: VecFile): Task<Map<number, number>> {
  return new Prefilter(file).scanTask();
}

class Prefilter {
  private readonly rowsToRecheck = new Map([[ROOT, EVERYTHING]]);
  private readonly classInfos = new Map<VecClass, ClassInfo>();
  /** The top three levels (documents, specifications and their children) are queued, so that the task can pause. */
  private readonly queue: [row: number, inherited: number, aspects: number][] = [];
  private readonly index: XmlIndex;
  private readonly bytes: Uint8Array;
  private readonly ids: ByteIdTable;
  private readonly rootBindings: Map<string, string>;
  /** For each symbol, whether as an xsi:type it names a class of this VEC version through the root's prefixes. */
  private readonly isValidType: boolean[];

  constructor(private readonly file: VecFile) {
    const { tree, schema } = file;
    this.index = tree.index;
    this.bytes = tree.source.bytes;
    this.ids = new ByteIdTable(tree);
    const bindings = (this.rootBindings = bindingsAt(tree, ROOT));
    const isXsiBound = [...this.index.prefixes].every(([name, uri]) => uri !== XSI_NAMESPACE || bindings.has(name));
    this.isValidType = this.index.symbols.map((symbol) => {
      const [, prefix, name] = /^([^:]+):(\w+)$/.exec(symbol) ?? [];
      return isXsiBound && !!name && bindings.get(prefix!) === VEC_NAMESPACE && schema.defines(name);
    });
  }

  *scanTask(): Task<Map<number, number>> {
    yield* this.ids.fillTask();
    this.visit(ROOT, 0);
    yield* forEachTask(this.queue, (next) => this.visit(...next));
    return this.rowsToRecheck;
  }

  /** `inherited` is TAGS below an element that binds one of the root's prefixes to another namespace, and else 0. */
  private visit(row: number, inherited: number, aspects = 0): void {
    const { index, file } = this;
    const { parent, next, start, contentStart, contentEnd } = index;
    const vecClass = file.classOf(row)!;
    const classInfo = this.classInfoOf(vecClass);
    let [order, count, required, at] = [-1, 0, 0, contentStart[row]!];
    aspects |= inherited;
    if (this.ids.lengths[row] === 0 || this.ids.possibleDuplicates.has(row)) aspects |= ID;
    if (vecClass.fields.size === 0) aspects |= CONTENT;

    for (
      let child = row + 1 < index.count && parent[row + 1] === row ? row + 1 : -1;
      child >= 0;
      child = next[child]!
    ) {
      if (!this.isBlank(at, start[child]!)) aspects |= CONTENT;
      at = this.endOf(child);
      const info = classInfo.fieldsBySymbol[index.name[child]!] ?? this.addFieldInfo(classInfo, vecClass, child);
      if (!info) {
        aspects |= CONTENT;
        continue;
      }
      const { field } = info;
      count = field.order === order ? count + 1 : 1;
      if (field.order < order || count > field.max || info.requiredBefore > required) aspects |= CONTENT;
      if (count === field.min) required++;
      order = field.order;
      const isPlain = this.isPlainTag(child);
      if (!isPlain) aspects |= TAGS;
      if (field.kind === 'owned') this.visitChild(child, field, isPlain, inherited);
      else aspects |= this.aspectsOfLeaf(child, info);
    }
    if (required !== classInfo.required || !this.isBlank(at, contentEnd[row]!)) aspects |= CONTENT;
    if (aspects !== 0 && row !== ROOT) this.rowsToRecheck.set(row, aspects);
  }

  private visitChild(row: number, field: Field, isPlain: boolean, inherited: number): void {
    const vecClass = this.file.classOf(row)!;
    const type = this.index.type[row]!;
    const fits = !vecClass.isAbstract && (type < 0 || (this.isValidType[type]! && vecClass.lineage.has(field.type)));
    const rebinds = !isPlain && this.rebinds(row);
    const below = rebinds ? TAGS : inherited;
    const aspects = isPlain && fits ? 0 : TAGS;
    const { parent } = this.index;
    const isShallow = (parent[parent[parent[row]!]!] ?? ROOT) <= ROOT;
    if (isShallow) this.queue.push([row, below, aspects]);
    else this.visit(row, below, aspects);
  }

  private rebinds(row: number): boolean {
    return declaredAt(this.file.tree, row).some(([name, uri]) => name && (this.rootBindings.get(name) ?? uri) !== uri);
  }

  private classInfoOf(vecClass: VecClass): ClassInfo {
    let classInfo = this.classInfos.get(vecClass);
    if (!classInfo) {
      const required = [...vecClass.fields.values()].filter((field) => field.required).length;
      this.classInfos.set(vecClass, (classInfo = { fieldsBySymbol: [], required }));
    }
    return classInfo;
  }

  private addFieldInfo(classInfo: ClassInfo, { fields }: VecClass, row: number): FieldInfo | undefined {
    const { tree, schema } = this.file;
    const field = fields.get(tree.name(row));
    if (!field) return undefined;
    const requiredBefore = [...fields.values()].filter((other) => other.required && other.order < field.order).length;
    return (classInfo.fieldsBySymbol[this.index.name[row]!] = {
      field,
      isText: schema.isText(field.type),
      requiredBefore,
    });
  }

  /** Whether the tag has no prefix and, judging by its length, no attribute besides an id and a type. */
  private isPlainTag(row: number): boolean {
    const { start, contentStart, name, type, idStart, symbols } = this.index;
    const tagName = symbols[name[row]!]!;
    let extraBytes = contentStart[row]! - start[row]! - tagName.length - '<>'.length;
    if (idStart[row]! >= 0) extraBytes -= ' id=""'.length + this.ids.lengths[row]!;
    if (type[row]! >= 0) extraBytes -= ' x:type=""'.length + symbols[type[row]!]!.length;
    return extraBytes < SHORTEST_ATTRIBUTE && tagName.length === this.file.tree.name(row).length;
  }

  private aspectsOfLeaf(row: number, { field, isText }: FieldInfo): number {
    const { index, file } = this;
    if (index.idStart[row]! >= 0 || index.type[row]! >= 0) return EVERYTHING;
    if (row + 1 < index.count && index.parent[row + 1] === row) return EVERYTHING;
    if (isText) return 0;
    if (field.kind === 'reference') return this.isValidReference(row, field) ? 0 : REFERENCES | CONTENT;
    if (field.type === 'double' && this.isDecimal(index.contentStart[row]!, index.contentEnd[row]!)) return 0;
    return isValidValue(file.schema, field.type, file.tree.paddedText(row)) ? 0 : VALUES;
  }

  private isValidReference(row: number, { isList, target }: Field): boolean {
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

  /** Whether the bytes are digits (48 to 57), with at most a leading minus (45) and one point (46). */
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

  /** The offset just past the ">" (62) that closes the element. */
  private endOf(row: number): number {
    const { contentStart, contentEnd, name, symbols } = this.index;
    if (contentEnd[row]! < 0) return contentStart[row]!;
    let at = contentEnd[row]! + 2 + symbols[name[row]!]!.length;
    while (this.bytes[at] !== 62) at++;
    return at + 1;
  }
}
