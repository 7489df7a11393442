import { getOrCreate, minBy } from '../lists';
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
  /** `Infinity` if the field is unbounded. */
  max: number;
  /** Whether a reference may name several elements. */
  isList: boolean;
  /** The class that a reference points to, if it is known. See `Schema.namesTargets`. */
  target?: string;
  /** The field's place among the element's children. The fields of base classes come first. */
  order: number;
}

export interface VecClass {
  name: string;
  isAbstract: boolean;
  /** The names of the class and of all its base classes. */
  lineage: ReadonlySet<string>;
  fields: ReadonlyMap<string, Field>;
  /** The XML attributes that the class allows besides `id`. */
  attributes: readonly string[];
}

/** The classes of one VEC version. */
export class Schema {
  private static readonly byVersion = new Map<string, Schema>();
  private readonly classes = new Map<string, VecClass>();
  private readonly subclasses = new Map<string, VecClass[]>();
  /** This version's bit in the `versions` masks of the tables. */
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
    const minorOf = (version: string): number => Math.floor(rank(version) / 1e3);
    const sameMinor = tables.versions.filter((version) => minorOf(version) === minorOf(stated ?? ''));
    const version = minBy(sameMinor.length ? sameMinor : tables.versions, (known) => Math.abs(rank(known) - wanted))!;
    return getOrCreate(Schema.byVersion, version, () => new Schema(version));
  }

  private enumeration(name: string): EnumerationRow | undefined {
    return Object.hasOwn(tables.enumerations, name)
      ? tables.enumerations[name]!.find(([versions]) => versions & this.bit)
      : undefined;
  }

  /**
   * Schemas before 2.0.2 do not name the targets of references. Their tables take them from the next schema that does.
   */
  get namesTargets(): boolean {
    return this.bit >= 1 << tables.versions.indexOf('2.0.2');
  }

  /**
   * An enumeration's literals; empty for any other type. An open enumeration (see `isText`) allows other values too.
   */
  literalsOf(type: string): readonly string[] {
    return this.enumeration(type)?.[2] ?? [];
  }

  /** The class and its descendants in this version, without the abstract classes. */
  subclassesOf(className: string): VecClass[] {
    const found = getOrCreate(this.subclasses, className, () =>
      Object.keys(tables.classes)
        .flatMap((name) => (this.defines(name) ? this.classNamed(name)! : []))
        .filter((each) => !each.isAbstract && each.lineage.has(className)),
    );
    return [...found];
  }

  /** Whether every text is a valid value of the type. */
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
    const vecClass = { name, isAbstract, lineage: new Set([name, ...(base?.lineage ?? [])]), fields, attributes };
    this.classes.set(name, vecClass);
    return vecClass;
  }
}
