import { memoByElement, memoByFile } from '../../cache';
import { groupBy, present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { lengthTypeOf, type LengthType } from '../../model/length-types';
import { shownName } from '../../model/names';
import { lengthMm } from '../../model/units';
import type { Vec, VecFile } from '../../model/vec';
import { isTemplate, partOf, type Part } from '../parts/parts';
import type { Segment } from '../topology/topology';

/** A single wire, or one core or shield of a multi-core. */
export type Wire = Vec<V.WireElementReference>;
export type WireEnd = Vec<V.WireEnd>;
export type Routing = Vec<V.Routing>;

/** All elements of the cable that the wire is part of, itself included. */
export function siblingsOf(wire: Wire): Wire[] {
  return wire.parent?.as('WireRole')?.children('WireElementReference') ?? [wire];
}

export function elementSpecificationOf(wire: Wire): Vec<V.WireElementSpecification> | undefined {
  return wire.ref('ReferencedWireElement')?.ref('WireElementSpecification');
}

/** A sheath or a twist holds other elements and conducts nothing. */
export const isWrapper = memoByElement((wire: Wire): boolean => {
  const specification = elementSpecificationOf(wire);
  const holdsOthers =
    !!wire.ref('ReferencedWireElement')?.child('SubWireElement') || !!specification?.ref('SubWireElementSpecification');
  return holdsOthers && !specification?.ref('ConductorSpecification') && siblingsOf(wire).length > 1;
});

/** Whether `wiresOf` lists the element, which leaves out sheaths, twists and an assembly's master data. */
export const isListedWire = memoByElement((wire: Wire): boolean => {
  const part = partOf(wire);
  return !!part && !isTemplate(part) && !isWrapper(wire);
});

const wiresIn = memoByFile((file: VecFile) => file.all('WireElementReference').filter(isListedWire));

export function wiresOf(file: VecFile): Wire[] {
  return [...wiresIn(file)];
}

const wiresByIdentification = memoByFile((file: VecFile) => groupBy(wiresIn(file), (wire) => wire.name));

/**
 * A single wire has its occurrence's name. A core has its own name, with its cable's in front if that is not unique.
 */
export const wireName = memoByElement((wire: Wire): string => {
  const cable = partOf(wire)?.name ?? wire.name;
  if (siblingsOf(wire).length === 1) return cable;
  const own = wire.text('Identification');
  const isUnique = own !== undefined && (wiresByIdentification(wire.file).get(own)?.length ?? 0) <= 1;
  return isUnique ? own : `${cable}/${own ?? wire.ref('ReferencedWireElement')?.name ?? wire.id}`;
});

/** `wireName` for people, with the alias of a wire or cable whose name is internal. */
export function shownWireName(wire: Wire): string {
  const [name, part] = [wireName(wire), partOf(wire)];
  const startsWithPart = part && `${name}/`.startsWith(`${part.name}/`);
  return startsWithPart ? shownName(part) + name.slice(part.name.length) : name;
}

/** The ends are in order along the wire. */
export function wireEndsOf(wire: Wire): WireEnd[] {
  return wire.children('WireEnd').sort((a, b) => (a.number('PositionOnWire') ?? 0) - (b.number('PositionOnWire') ?? 0));
}

type OuterEnds = [first: WireEnd | undefined, last: WireEnd | undefined];

const outerEnds = memoByElement((wire: Wire): OuterEnds => {
  const ends = wireEndsOf(wire);
  if (ends.length !== 1) return [ends[0], ends.at(-1)];
  return ends[0]?.number('PositionOnWire') === 1 ? [undefined, ends[0]] : [ends[0], undefined];
});

/** The first and the last end, without the taps between them. A file may give only one of them, or none. */
export const outerEndsOf = (wire: Wire): OuterEnds => outerEnds(wire).slice() as OuterEnds;

/** The ends between the first and the last, in order. Each is a contact in mid-wire, or is free. */
export const tapsOf = memoByElement((wire: Wire): readonly WireEnd[] => wireEndsOf(wire).slice(1, -1));

export const isTap = (end: WireEnd): boolean => tapsOf(wireOf(end)).includes(end);

export function wireOf(end: WireEnd): Wire {
  return end.parent as Wire;
}

export function contactPointsOf(end: WireEnd): Vec<V.ContactPoint>[] {
  const mountings = end.usedBy('WireMounting', 'ReferencedWireEnd');
  return unique(present(mountings.map((mounting) => mounting.closest('ContactPoint'))));
}

export function isFree(end: WireEnd | undefined): boolean {
  return !end || contactPointsOf(end).length === 0;
}

export const cavityReferencesAt = (point: Vec<V.ContactPoint>): Vec<V.CavityReference>[] =>
  unique(point.children('CavityMounting').flatMap((mounting) => mounting.refs('EquippedCavityRef')));

export function cavitiesOf(end: WireEnd): Vec<V.CavityReference>[] {
  return contactPointsOf(end).flatMap(cavityReferencesAt);
}

/** The connector first, then the terminal or splice. */
export const partsAtContactPoint = (point: Vec<V.ContactPoint>): Part[] =>
  unique(present([...cavityReferencesAt(point), point.ref('MountedTerminal')].map(partOf)));

/** The parts that a wire end is in: its connector first, then its terminal or splice. */
export const partsAt = memoByElement((end: WireEnd): Part[] => {
  const terminals = contactPointsOf(end).map((point) => point.ref('MountedTerminal'));
  return unique(present([...cavitiesOf(end), ...terminals].map(partOf)));
});

/** All wire ends that are in the connector, terminal or splice. */
export const wireEndsIn = memoByElement((part: Part): WireEnd[] => {
  const points = part.subtree().flatMap((element) => {
    if (element.is('TerminalRole')) return element.usedBy('ContactPoint', 'MountedTerminal');
    const mountings = element.as('CavityReference')?.usedBy('CavityMounting', 'EquippedCavityRef') ?? [];
    return present(mountings.map((mounting) => mounting.closest('ContactPoint')));
  });
  return unique(points.flatMap(endsAtContactPoint));
});

export function endsAtContactPoint(point: Vec<V.ContactPoint>): WireEnd[] {
  const ends = point.children('WireMounting').flatMap((mounting) => mounting.refs('ReferencedWireEnd'));
  return unique(ends).filter((end) => end.is('WireEnd') && end.parent?.is('WireElementReference'));
}

/** The wire's own routings, or else those of its connection, or else those of the cable around it. */
export const routingsOf = memoByElement((wire: Wire): readonly Routing[] => {
  const routed = (elements: Vec<unknown>[]): Routing[] =>
    elements.flatMap((element) => element.usedBy('Routing', 'RoutedElement'));
  const own = routed([wire]);
  if (own.length > 0) return own;
  const byConnection = routed(wire.refs('Connection'));
  return byConnection.length > 0 ? byConnection : routed(siblingsOf(wire).filter(isWrapper).slice(0, 1));
});

export function routingsThrough(segments: readonly Segment[]): Routing[] {
  const paths = segments.flatMap((segment) => segment.usedBy('Path', 'Segment'));
  return unique(paths.flatMap((path) => path.parent?.as('Routing') ?? []));
}

export function wiresRoutedBy(routing: Routing): Wire[] {
  const routed = routing.ref('RoutedElement');
  const wire = routed?.as('WireElementReference');
  const candidates = wire ? siblingsOf(wire) : (routed?.usedBy('WireElementReference', 'Connection') ?? []);
  return candidates.filter((each) => routingsOf(each).includes(routing));
}

export const typeOfLength = (length: Vec<V.WireLength>): LengthType | undefined =>
  lengthTypeOf(length.text('LengthType'));

export const isDmu = (length: Vec<V.WireLength>): boolean => typeOfLength(length) === 'DMU';

export const valueMmOf = (length: Vec<V.WireLength> | undefined): number | undefined =>
  lengthMm(length?.child('LengthValue'));

/** The entry of that type. If there are several, the one in the standard's spelling counts. */
export function statedLengthOf(wire: Wire, type: LengthType): Vec<V.WireLength> | undefined {
  const entries = wire.children('WireLength').filter((each) => typeOfLength(each) === type);
  return entries.find((each) => each.text('LengthType') === type) ?? entries[0];
}

export const dmuLengthMm = (wire: Wire): number | undefined => valueMmOf(statedLengthOf(wire, 'DMU'));

/** The entries that say how long the wire is, which a supplement does not. */
export const wholeLengthsOf = (wire: Wire): Vec<V.WireLength>[] =>
  wire.children('WireLength').filter((each) => typeOfLength(each) !== 'Supplement');
