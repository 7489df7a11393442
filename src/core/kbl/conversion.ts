import type { Draft } from '../document/draft';
import { pushTo } from '../lists';
import type * as V from '../model/classes.generated';
import type { ClassName } from '../model/vec';
import { listed } from '../wording';
import type { Kbl, KblSource } from './source/source';

/** The id of the VEC element of that class that stands for a KBL element. Anything may name it before it is made. */
export function idOf(className: ClassName, element: Kbl, suffix = ''): string {
  return `${className}_${element.key}${suffix && `..${suffix}`}`;
}

export function refTo(className: ClassName, element: Kbl | undefined): string | undefined {
  return element && idOf(className, element);
}

export const OCCURRENCE_TAGS = [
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

/** What the steps of one conversion share. Drafts refer to each other by id, so most steps can run in any order. */
export class Conversion {
  readonly root: Kbl;
  readonly harness: Kbl | undefined;
  readonly documents: Draft<V.DocumentVersion>[] = [];
  readonly partVersions: Draft<V.PartVersion>[] = [];
  readonly projects: Draft<V.Project>[] = [];
  readonly copyrights: Draft<V.CopyrightInformation>[] = [];
  /** What was carried, but not exactly. */
  readonly notes = new Set<string>();
  private readonly subjects = new Map<string, Set<string>>();
  private readonly origins = new Map<string, Kbl>();
  private readonly inverses = new Map<string, Map<Kbl, Kbl[]>>();
  private readonly answers = new Map<object, Map<Kbl, unknown>>();

  constructor(readonly source: KblSource) {
    this.root = source.root;
    this.harness = this.root.child('Harness');
  }

  /** The id for an element's main counterpart. If that cannot be written, the element counts as not carried. */
  carry(className: ClassName, element: Kbl): string {
    const id = idOf(className, element);
    this.origins.set(id, element.take());
    return id;
  }

  /** One note for all the elements that it holds for, since a file may have hundreds. */
  noteOn(name: string | undefined, text: string): void {
    this.subjects.set(text, (this.subjects.get(text) ?? new Set<string>()).add(`"${name ?? 'unnamed'}"`));
  }

  get allNotes(): string[] {
    return [...this.notes, ...[...this.subjects].map(([text, names]) => `${text}: ${listed([...names])}.`)];
  }

  originOf(id: string): Kbl | undefined {
    return this.origins.get(id);
  }

  /** The elements whose field of that name points to `target`. Takes nothing. */
  referrers(target: Kbl, field: string): readonly Kbl[] {
    if (!this.inverses.has(field)) {
      const inverse = new Map<Kbl, Kbl[]>();
      const owners = new Set(
        this.source.elements.filter((element) => element.tag === field).map((element) => element.parent!),
      );
      for (const owner of owners) for (const each of new Set(owner.peekRefs(field))) pushTo(inverse, each, owner);
      this.inverses.set(field, inverse);
    }
    return this.inverses.get(field)!.get(target) ?? [];
  }

  /** Remembers an answer that is asked for many times. */
  once<T>(answer: (c: Conversion, element: Kbl) => T, element: Kbl): T {
    const known = this.answers.get(answer) ?? new Map<Kbl, unknown>();
    this.answers.set(answer, known);
    if (!known.has(element)) known.set(element, answer(this, element));
    return known.get(element) as T;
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
export function occurrenceAround(element: Kbl | undefined): Kbl | undefined {
  return !element || OCCURRENCE_TAGS.includes(element.tag) ? element : occurrenceAround(element.parent);
}
