import type { Draft } from '../document/draft';
import { getOrCreate, pushTo } from '../lists';
import type * as V from '../model/classes.generated';
import type { ClassName } from '../model/vec';
import { listed } from '../wording';
import type { Kbl, KblSource } from './source/source';

/** The id of the VEC element of that class that stands for a KBL element. It can be used before the element is made. */
export function idOf(className: ClassName, element: Kbl, suffix = ''): string {
  return `${className}_${element.key}${suffix && `..${suffix}`}`;
}

export function refTo(className: ClassName, element: Kbl | undefined): string | undefined {
  return element && idOf(className, element);
}

const OCCURRENCE_TAGS = [
  'Connector_occurrence',
  'Special_terminal_occurrence',
  'Component_box_occurrence',
  'Component_occurrence',
  'General_wire_occurrence',
  'Terminal_occurrence',
  'Cavity_seal_occurrence',
  'Cavity_plug_occurrence',
  'Fixing_occurrence',
  'Wire_protection_occurrence',
  'Accessory_occurrence',
  'Co_pack_occurrence',
  'Assembly_part_occurrence',
];

/** The state of one conversion. Drafts refer to each other by id, so most of them can be made in any order. */
export class Conversion {
  readonly root: Kbl;
  readonly harness: Kbl | undefined;
  readonly documents: Draft<V.DocumentVersion>[] = [];
  readonly partVersions: Draft<V.PartVersion>[] = [];
  readonly projects: Draft<V.Project>[] = [];
  readonly copyrights: Draft<V.CopyrightInformation>[] = [];
  /** Notes for the user on what was carried, but not exactly. */
  readonly notes = new Set<string>();
  private readonly documentNumbers: Set<string | undefined>;
  private readonly namesByNote = new Map<string, Set<string>>();
  private readonly origins = new Map<string, Kbl>();
  private readonly referrersByField = new Map<string, Map<Kbl, Kbl[]>>();
  private readonly cachedResults = new Map<object, Map<Kbl, unknown>>();

  constructor(readonly source: KblSource) {
    this.root = source.root;
    this.harness = this.root.child('Harness');
    this.documentNumbers = new Set(
      this.root.children('External_reference').map((each) => each.peek('Document_number')),
    );
  }

  /** The number for a document that the conversion makes. It gives way to the documents that the file itself names. */
  newDocumentNumber(partNumber: string, suffix: string): string {
    let number = partNumber;
    for (let n = 1; this.documentNumbers.has(number); n++) number = `${partNumber}-${suffix}${n > 1 ? `-${n}` : ''}`;
    this.documentNumbers.add(number);
    return number;
  }

  /**
   * Marks the element as carried, and returns the id for its main VEC counterpart. If that counterpart is left out of
   * the file, the element counts as not carried.
   */
  carry(className: ClassName, element: Kbl): string {
    const id = idOf(className, element);
    this.origins.set(id, element.markCarried());
    return id;
  }

  /** Adds the name to a note. All elements with the same text share one note, since a file may have hundreds. */
  noteOn(name: string | undefined, text: string): void {
    getOrCreate(this.namesByNote, text, () => new Set<string>()).add(`"${name ?? 'unnamed'}"`);
  }

  get allNotes(): string[] {
    return [...this.notes, ...[...this.namesByNote].map(([text, names]) => `${text}: ${listed([...names])}.`)];
  }

  originOf(id: string): Kbl | undefined {
    return this.origins.get(id);
  }

  /** The elements whose field of that name points to `target`. Nothing is marked as carried. */
  referrers(target: Kbl, field: string): readonly Kbl[] {
    const byTarget = getOrCreate(this.referrersByField, field, () => {
      const inverse = new Map<Kbl, Kbl[]>();
      const owners = new Set(
        this.source.elements.filter((element) => element.tag === field).map((element) => element.parent!),
      );
      for (const owner of owners) for (const each of new Set(owner.peekRefs(field))) pushTo(inverse, each, owner);
      return inverse;
    });
    return byTarget.get(target) ?? [];
  }

  /** Calls `compute` once for each element, so that its notes and losses are counted once too. */
  cached<T>(compute: (c: Conversion, element: Kbl) => T, element: Kbl): T {
    const results = getOrCreate(this.cachedResults, compute, () => new Map<Kbl, unknown>());
    return getOrCreate(results, element, () => compute(this, element)) as T;
  }

  occurrencesOf(part: Kbl): Kbl[] {
    return this.referrers(part, 'Part').filter((each) => OCCURRENCE_TAGS.includes(each.tag));
  }
}

/** The occurrences of a harness or an assembly. */
export function occurrencesIn(owner: Kbl): Kbl[] {
  return OCCURRENCE_TAGS.flatMap((tag) => owner.children(tag));
}

/** The occurrence that a slot, cavity, core or contact point is part of. */
export function enclosingOccurrence(element: Kbl | undefined): Kbl | undefined {
  return !element || OCCURRENCE_TAGS.includes(element.tag) ? element : enclosingOccurrence(element.parent);
}
