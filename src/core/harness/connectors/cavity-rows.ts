// A connector's table: one row for each wire end in each cavity, and one for each cavity that holds none.
import { present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { ofClass, type Vec } from '../../model/vec';
import { partOf, partVersionOf, type Part } from '../parts/parts';
import { contactPointsOf, wireEndsOf, wireOf, type Wire, type WireEnd } from '../wires/wires';
import { cavityAt, connectorOf, pinsIn, plugsIn, type Cavity } from './cavities';
import {
  bridgeOf,
  distinctPlaces,
  isContactPresent,
  isPartPresent,
  kindsOfContact,
  mountingsHolding,
  placeOfTerminal,
  placesOfContact,
  presentEndsAt,
  type ContactKind,
  type ContactPlace,
} from './contacts';
import { acrossCoupling, acrossMating, builtInCounterparts, counterpartsOf, type Counterpart } from './counterparts';
import { allCavitiesIn } from './inserts';
import { contactPointsOn, poleOf, terminalAt, type ContactPoint } from './terminal-poles';

export interface CavityRow {
  /** The cavity's name, such as "A/2". It is empty for a ring terminal or a splice. */
  name: string;
  /** The connector itself, or the insert that has the cavity. */
  holder: Part;
  cavity?: Cavity;
  point?: ContactPoint;
  end?: WireEnd;
  wire?: Wire;
  /** An empty cavity has no kinds. */
  kinds: ContactKind[];
  /** "core" or "shield" for a coax contact. */
  pole?: string;
  /** The other cavities of a bridge. */
  bridged: string[];
  /** Whether the cavity has another contact for another variant. */
  isAlternative: boolean;
  terminal?: Part;
  seal?: Part;
  plugs: Part[];
  /** Whether the plugs are fitted only in a harness that lacks this contact. */
  isPlugReplaced: boolean;
  /** The names of an E/E component's pins in the cavity. */
  pins: string[];
  /** The segment connection points that lead to the cavity, where the connector has several. */
  outlets: string[];
  /** Where the wire's other ends are. The list is empty if they are free. */
  farEnds: ContactPlace[];
  /** What the contact touches once its connector is plugged in. */
  otherSides: (ContactPlace & { isAssumed: boolean })[];
}

const otherSidesOf = (counterparts: Counterpart[]): CavityRow['otherSides'] =>
  distinctPlaces(
    counterparts.flatMap(({ places, isAssumed = false }) => places.map((each) => ({ ...each, isAssumed }))),
  );

function outletsOf({ role, cavity }: Cavity): string[] {
  const points = role.ref('ConnectorHousingSpecification')?.children('SegmentConnectionPoint') ?? [];
  const reaching = points.filter((point) => point.refIds('ReachableCavities').includes(cavity.id));
  return points.length > 1 ? reaching.map((point) => point.name) : [];
}

function emptyRow(name: string, holder: Part, cavity?: Cavity): CavityRow {
  const plugs = cavity ? present(plugsIn(cavity).filter(isPartPresent).map(partOf)) : [];
  const [pins, outlets] = cavity ? [pinsIn(cavity).map((pin) => pin.name), outletsOf(cavity)] : [[], []];
  const blank = { kinds: [], bridged: [], isAlternative: false, isPlugReplaced: false, farEnds: [], otherSides: [] };
  return { name, holder, cavity, plugs, pins, outlets, ...blank };
}

export function farEndsOf(end: WireEnd): ContactPlace[] {
  const others = wireEndsOf(wireOf(end)).filter((each) => each !== end);
  return distinctPlaces(others.flatMap(contactPointsOf).filter(isContactPresent).flatMap(placesOfContact));
}

function contactRows(empty: CavityRow, point: ContactPoint): CavityRow[] {
  const { cavity } = empty;
  const pole = poleOf(point);
  const bridgedCavities = present((bridgeOf(point)?.refs('EquippedCavityRef') ?? []).map(cavityAt));
  const row: CavityRow = {
    ...empty,
    point,
    kinds: kindsOfContact(point),
    pole: pole && (pole.isShield ? 'shield' : 'core'),
    bridged: unique(bridgedCavities.filter((each) => each !== cavity)).map((each) => each.name),
    terminal: partOf(terminalAt(point)),
    isPlugReplaced: empty.plugs.length > 0,
    otherSides: otherSidesOf(counterpartsOf(point, present([cavity]))),
  };
  const rows = presentEndsAt(point).map((end) => {
    const [seal] = present(mountingsHolding(point, end).map((each) => partOf(each.ref('MountedCavitySeal'))));
    return { ...row, end, wire: wireOf(end), seal, farEnds: farEndsOf(end) };
  });
  return rows.length > 0 ? rows : [row];
}

function rowsOfCavity(name: string, cavity: Cavity): CavityRow[] {
  const empty = emptyRow(name, connectorOf(cavity), cavity);
  const points = cavity.contactPoints.filter(isContactPresent);
  const isAlternative = unique(points.map(terminalAt)).length > 1;
  if (points.length > 0) return points.flatMap((point) => contactRows({ ...empty, isAlternative }, point));
  const mated = builtInCounterparts(cavity).flatMap(({ bareTerminal }) =>
    bareTerminal ? acrossMating(bareTerminal.terminal) : [],
  );
  return [{ ...empty, otherSides: otherSidesOf([...acrossCoupling(cavity), ...mated]) }];
}

/** Contacts outside any cavity: those of a ring terminal, a splice or a pin, and those whose cavity is not described. */
function rowsWithoutCavity(part: Part, shown: readonly CavityRow[]): CavityRow[] {
  const cavities = unique(present(shown.map((row) => row.cavity)));
  const known = new Set<Vec<unknown> | undefined>([
    ...cavities.flatMap((cavity) => [...cavity.contactPoints, cavity.reference]),
    ...cavities.flatMap((cavity) => builtInCounterparts(cavity)).map(({ bareTerminal }) => bareTerminal?.terminal),
  ]);
  const rowsOf = (name: string, points: ContactPoint[]): CavityRow[] =>
    points
      .filter((point) => !known.has(point) && isContactPresent(point))
      .flatMap((point) => contactRows(emptyRow(name, part), point));
  const inside = part.subtree().filter((each) => !known.has(each));
  const inUndescribedCavities = ofClass(inside, 'CavityReference').flatMap((reference: Vec<V.CavityReference>) => {
    const mountings = reference.usedBy('CavityMounting', 'EquippedCavityRef');
    return rowsOf(reference.name, present(mountings.map((each) => each.closest('ContactPoint'))));
  });
  const terminals = ofClass(inside, 'TerminalRole').flatMap((terminal) => {
    const pin = placeOfTerminal(terminal)[0]?.pin;
    if (contactPointsOn(terminal).length > 0) return rowsOf(pin ?? '', contactPointsOn(terminal));
    const otherSides = otherSidesOf(acrossMating(terminal));
    // Some files give a ring terminal a housing as well, and hang its wires on that.
    return otherSides.length > 0 || (!pin && shown.length === 0) ? { ...emptyRow(pin ?? '', part), otherSides } : [];
  });
  return [...inUndescribedCavities, ...terminals];
}

/** Includes the cavities of the part's inserts, and leaves out what the chosen harness lacks. */
export function cavityRows(part: Part): CavityRow[] {
  const cavities = allCavitiesIn(part).filter(
    ({ cavity }) => connectorOf(cavity) === part || isPartPresent(cavity.role),
  );
  const rows = cavities.flatMap(({ name, cavity }) => rowsOfCavity(name, cavity));
  return [...rows, ...rowsWithoutCavity(part, rows)];
}

/** A quick test for whether the part can have any `cavityRows`. */
export const hasContacts = (part: Part): boolean =>
  part
    .children('Role')
    .some((role) => role.is('ConnectorHousingRole') || role.is('TerminalRole') || role.is('EEComponentRole'));

/** A terminal, seal or plug is named by its part number. */
export const fittingName = (part: Part): string => partVersionOf(part)?.text('PartNumber') ?? part.name;

/** Says what is special about a row's contact. The text is empty for a standard contact. */
export function contactText({ kinds, pole, bridged, isAlternative, point, wire, pins, cavity }: CavityRow): string {
  const words: Record<string, string | undefined> = { coax: `coax ${pole}`, bridge: `bridge to ${bridged.join(', ')}` };
  return present([
    ...kinds.filter((kind) => kind !== 'standard').map((kind) => words[kind] ?? kind),
    isAlternative ? 'alternative' : undefined,
    point && !wire ? 'no wire' : undefined,
    pins.length > 1 ? 'coax cavity' : undefined,
    cavity && isBlocked(cavity) ? 'not available' : undefined,
  ]).join(', ');
}

export const isBlocked = ({ cavity }: Pick<Cavity, 'cavity'>): boolean =>
  !!cavity.text('Available') && !cavity.flag('Available');
