import { minBy } from '../lists';
import type { ClassTables, EnumerationRow } from './table-format';
import generated from './tables.generated.json' with { type: 'json' };

const tables = generated as unknown as ClassTables;

export const VEC_NAMESPACE = 'http://www.prostep.org/ecad-if/2011/vec';

export const VERSIONS: readonly string[] = tables.versions;

export interface Field {
  name: string;
  kind: 'value' | 'reference' | 'owned';
  /** A class, an enumeration, or an XML Schema type. */
  type: string;
  required: boolean;
  /** Whether the XML element may be repeated. A list of references is one element. */
  repeats: boolean;
  min: number;
  /** Infinity where unbounded. */
  max: number;
  /** Whether a reference may name several elements. */
  isList: boolean;
  /** The class that a reference points to, where it is known. See `Schema.namesTargets`. */
  target?: string;
  /** Its place among the element's children, base class first. */
  order: number;
}

export interface VecClass {
  name: string;
  isAbstract: boolean;
  /** Itself and all its bases. */
  lineage: ReadonlySet<string>;
  fields: ReadonlyMap<string, Field>;
  /** Those that it may have besides `id`. */
  attributes: readonly string[];
}

/** The classes of one VEC version. */
export class Schema {
  private static readonly known = new Map<string, Schema>();
  private readonly classes = new Map<string, VecClass>();
  private readonly subclasses = new Map<string, VecClass[]>();
  private readonly bit: number;

  private constructor(readonly version: string) {
    this.bit = 1 << tables.versions.indexOf(version);
  }

  /** An unknown version is read as its nearest neighbour, a missing one as the newest. */
  static nearest(stated: string | undefined): Schema {
    const rank = (version: string): number => {
      const [major = 99, minor = 0, patch = 0] = (version.match(/\d+/g) ?? []).map(Number);
      return major * 1e6 + minor * 1e3 + patch;
    };
    const wanted = rank(stated ?? '');
    const line = (version: string): number => Math.floor(rank(version) / 1e3);
    const sameLine = tables.versions.filter((version) => line(version) === line(stated ?? ''));
    const version = minBy(sameLine.length ? sameLine : tables.versions, (known) => Math.abs(rank(known) - wanted))!;
    if (!Schema.known.has(version)) Schema.known.set(version, new Schema(version));
    return Schema.known.get(version)!;
  }

  private enumeration(name: string): EnumerationRow | undefined {
    return Object.hasOwn(tables.enumerations, name)
      ? tables.enumerations[name]!.find(([versions]) => versions & this.bit)
      : undefined;
  }

  /** Before 2.0.2 the schemas name no targets of references, and those of the next schema that does stand in. */
  get namesTargets(): boolean {
    return this.bit >= 1 << tables.versions.indexOf('2.0.2');
  }

  /** Empty where the type is no enumeration. An open one (see `isText`) allows others too. */
  literalsOf(type: string): readonly string[] {
    return this.enumeration(type)?.[2] ?? [];
  }

  /** What an element of that class can be in this version: the class and its descendants, but no abstract one. */
  subclassesOf(className: string): VecClass[] {
    let found = this.subclasses.get(className);
    if (!found) {
      const all = Object.keys(tables.classes).flatMap((name) => (this.defines(name) ? this.classNamed(name)! : []));
      this.subclasses.set(className, (found = all.filter((each) => !each.isAbstract && each.lineage.has(className))));
    }
    return [...found];
  }

  /** Whether any text is a value of the type. */
  isText(type: string): boolean {
    return type === 'string' || (this.enumeration(type)?.[1] ?? false);
  }

  /** False only for a literal that a closed enumeration lacks. */
  allows(type: string, literal: string): boolean {
    const [, isOpen = true, literals = []] = this.enumeration(type) ?? [];
    return isOpen || literals.includes(literal);
  }

  defines(className: string): boolean {
    return (
      Object.hasOwn(tables.classes, className) && tables.classes[className]!.some(([versions]) => versions & this.bit)
    );
  }

  /** A class that only other versions define is still found, so that a mislabelled file can be read. */
  classNamed(name: string): VecClass | undefined {
    const known = this.classes.get(name);
    if (known || !Object.hasOwn(tables.classes, name)) return known;
    const rows = tables.classes[name]!;
    const [, baseName, isAbstract, own, ownAttributes = []] =
      rows.find(([versions]) => versions & this.bit) ?? rows.at(-1)!;
    const base = this.classNamed(baseName);
    const fields = new Map(base?.fields);
    for (const [field, type, min, max, target] of own) {
      const kind = type.startsWith('IDREF') ? 'reference' : Object.hasOwn(tables.classes, type) ? 'owned' : 'value';
      const counts = { required: min > 0, repeats: max !== 1, min, max: max < 0 ? Infinity : max };
      fields.set(field, { name: field, kind, type, ...counts, isList: type === 'IDREFS', target, order: fields.size });
    }
    const attributes = [...(base?.attributes ?? []), ...ownAttributes];
    const made = { name, isAbstract, lineage: new Set([name, ...(base?.lineage ?? [])]), fields, attributes };
    this.classes.set(name, made);
    return made;
  }
}
