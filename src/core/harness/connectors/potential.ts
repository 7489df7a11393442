// Traces a potential: everything that is electrically connected to a wire or a contact.
import { present, unique } from '../../lists';
import type { Vec, VecFile } from '../../model/vec';
import type { Task } from '../../task';
import { compareNames } from '../../wording';
import { roleOf, spliceRoleOf } from '../parts/parts';
import { isPresent } from '../variants/presence';
import {
  contactPointsOf,
  isFree,
  isWrapper,
  outerEndsOf,
  wireEndsIn,
  wireEndsOf,
  wireName,
  wireOf,
  wiresOf,
  type Wire,
} from '../wires/wires';
import {
  bridgeOf,
  cavitiesAt,
  distinctPlaces,
  isContactPresent,
  placesOfContact,
  placeSuffix,
  contactPlaceText,
  presentEndsAt,
  type ContactPlace,
} from './contacts';
import { acrossMating, builtInCounterparts, counterpartsOf, type Counterpart } from './counterparts';
import { withInserts } from './inserts';
import {
  areOnePotential,
  matingPoleOf,
  siblingPointsOf,
  contactPointsOn,
  poleOf,
  type ContactPoint,
  type MatingPole,
} from './terminal-poles';

export interface Potential {
  wires: Wire[];
  /** The cavities, pins, splices and ring terminals on the potential. */
  places: ContactPlace[];
  /** The wires that have a free end. */
  loose: Wire[];
  /** Whether the potential crosses a coupling that does not say which cavities face each other. */
  isAssumed: boolean;
}

export type TraceStart = Wire | ContactPoint;

/** Returns undefined for an element that has no potential or several, such as a sheath, a cable or most connectors. */
export function traceStartFor(element: Vec<unknown>): TraceStart | undefined {
  const [wire, part] = [element.as('WireElementReference'), element.as('OccurrenceOrUsage')];
  if (!part) return wire && !isWrapper(wire) ? wire : element.as('ContactPoint');
  const cores = roleOf(part, 'WireRole')?.children('WireElementReference');
  if (cores) return cores.length === 1 ? cores[0] : undefined;
  const terminal = spliceRoleOf(part) ?? roleOf(part, 'TerminalRole');
  const pointsInside = (): ContactPoint[] => unique(withInserts(part).flatMap(wireEndsIn).flatMap(contactPointsOf));
  const points = (terminal && contactPointsOn(terminal).length > 0 ? contactPointsOn(terminal) : pointsInside()).filter(
    isContactPresent,
  );
  const siblings = points[0] ? siblingPointsOf(points[0]) : [];
  return points.every((point) => siblings.includes(point) && !poleOf(point)) ? points[0] : undefined;
}

/** `isUnplugged` stops the trace at each contact, as on a test bench, where nothing is mated. */
export function potentialOf(start: TraceStart, { isUnplugged = false } = {}): Potential {
  const reached = new Set<TraceStart>([start]);
  const places: ContactPlace[] = [];
  const passed = new Set<string>();
  let isAssumed = false;

  function follow(counterparts: Counterpart[], pole: MatingPole): void {
    // The loop also visits the counterparts that it appends.
    for (const { point, bareTerminal, places: own, ...counterpart } of counterparts) {
      places.push(...own);
      isAssumed ||= !!counterpart.isAssumed;
      if (point) reached.add(point);
      const key = `${bareTerminal?.terminal.id} ${bareTerminal?.circuit?.id}`;
      if (!bareTerminal || passed.has(key)) continue;
      passed.add(key);
      counterparts.push(...acrossMating(bareTerminal.terminal, pole, bareTerminal.circuit));
    }
  }

  for (const each of reached) {
    const [wire, point] = [each.as('WireElementReference'), each.as('ContactPoint')];
    const atEnds = wire ? wireEndsOf(wire).flatMap(contactPointsOf) : [];
    for (const next of atEnds.filter(isContactPresent)) reached.add(next);
    if (!point) continue;
    const [cavities, pole] = [cavitiesAt(point), matingPoleOf(point)];
    const beside = [...siblingPointsOf(point), ...cavities.flatMap((cavity) => cavity.contactPoints)];
    for (const next of beside) if (isContactPresent(next) && areOnePotential(point, next)) reached.add(next);
    for (const end of presentEndsAt(point)) reached.add(wireOf(end));
    places.push(...placesOfContact(point));
    if (isUnplugged) continue;
    follow(
      [...cavities.flatMap((cavity) => builtInCounterparts(cavity, pole)), ...counterpartsOf(point, cavities)],
      pole,
    );
  }

  const wires = present([...reached].map((each) => each.as('WireElementReference')))
    .filter((wire) => isPresent(wire))
    .sort((a, b) => compareNames(wireName(a), wireName(b)));
  const withPins = new Set(
    places.flatMap((place) => (place.pin ? contactPlaceText({ ...place, pin: undefined }) : [])),
  );
  return {
    wires,
    places: distinctPlaces(places)
      .filter((place) => place.pin || !withPins.has(contactPlaceText(place)))
      .sort((a, b) => compareNames(contactPlaceText(a), contactPlaceText(b))),
    loose: wires.filter((wire) => outerEndsOf(wire).some(isFree)),
    isAssumed,
  };
}

/** Every potential of the chosen harness while nothing is plugged in. Each wire is traced once. */
export function* unpluggedPotentialsTask(file: VecFile): Task<Potential[]> {
  const bareBridges = file
    .all('ContactPoint')
    .filter((point) => bridgeOf(point) && isContactPresent(point) && presentEndsAt(point).length === 0);
  const [potentials, traced]: [Potential[], Set<unknown>] = [[], new Set()];
  const keyOf = (place: ContactPlace): string => place.part.id + placeSuffix(place);
  for (const start of [...wiresOf(file).filter(isPresent), ...bareBridges]) {
    const point = start.as('ContactPoint');
    if (point ? placesOfContact(point).some((place) => traced.has(keyOf(place))) : traced.has(start)) continue;
    const potential = potentialOf(start, { isUnplugged: true });
    for (const each of [...potential.wires, ...potential.places.map(keyOf)]) traced.add(each);
    potentials.push(potential);
    yield;
  }
  return potentials;
}
