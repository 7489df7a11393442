// Everything that is on one potential.
import { present, unique } from '../../lists';
import type { Vec } from '../../model/vec';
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
  type Wire,
} from '../wires/wires';
import {
  cavitiesAt,
  distinctPlaces,
  isContactPresent,
  placesOfContact,
  placeText,
  presentEndsAt,
  type Place,
} from './contacts';
import { withInserts } from './inserts';
import { acrossMating, builtInto, otherSideOf, type Touch } from './other-side';
import { areOnePotential, faceOf, peersOf, pointsOn, poleOf, type ContactPoint, type Face } from './poles';

export interface Potential {
  wires: Wire[];
  /** Its cavities, pins, splices and ring terminals. */
  places: Place[];
  /** The wires that end in nothing. */
  loose: Wire[];
  /** It crosses a coupling that does not say which cavities face each other. */
  isAssumed: boolean;
}

export type TraceStart = Wire | ContactPoint;

/** Undefined for what has no potential, or several: a sheath, a cable, a connector with several wires. */
export function traceStartFor(element: Vec<unknown>): TraceStart | undefined {
  const [wire, part] = [element.as('WireElementReference'), element.as('OccurrenceOrUsage')];
  if (!part) return wire && !isWrapper(wire) ? wire : element.as('ContactPoint');
  const cores = roleOf(part, 'WireRole')?.children('WireElementReference');
  if (cores) return cores.length === 1 ? cores[0] : undefined;
  const terminal = spliceRoleOf(part) ?? roleOf(part, 'TerminalRole');
  const held = (): ContactPoint[] => unique(withInserts(part).flatMap(wireEndsIn).flatMap(contactPointsOf));
  const points = (terminal && pointsOn(terminal).length > 0 ? pointsOn(terminal) : held()).filter(isContactPresent);
  const peers = points[0] ? peersOf(points[0]) : [];
  return points.every((point) => peers.includes(point) && !poleOf(point)) ? points[0] : undefined;
}

export function potentialOf(start: TraceStart): Potential {
  const reached = new Set<TraceStart>([start]);
  const places: Place[] = [];
  const passed = new Set<string>();
  let isAssumed = false;

  function touch(touches: Touch[], face: Face): void {
    for (const { point, bare, places: own, ...how } of touches) {
      places.push(...own);
      isAssumed ||= !!how.isAssumed;
      if (point) reached.add(point);
      const key = `${bare?.terminal.id} ${bare?.circuit?.id}`;
      if (!bare || passed.has(key)) continue;
      passed.add(key);
      touches.push(...acrossMating(bare.terminal, face, bare.circuit));
    }
  }

  for (const each of reached) {
    const [wire, point] = [each.as('WireElementReference'), each.as('ContactPoint')];
    const atEnds = wire ? wireEndsOf(wire).flatMap(contactPointsOf) : [];
    for (const next of atEnds.filter(isContactPresent)) reached.add(next);
    if (!point) continue;
    const [cavities, face] = [cavitiesAt(point), faceOf(point)];
    const beside = [...peersOf(point), ...cavities.flatMap((cavity) => cavity.contactPoints)];
    for (const next of beside) if (isContactPresent(next) && areOnePotential(point, next)) reached.add(next);
    for (const end of presentEndsAt(point)) reached.add(wireOf(end));
    places.push(...placesOfContact(point));
    touch([...cavities.flatMap((cavity) => builtInto(cavity, face)), ...otherSideOf(point, cavities)], face);
  }

  const wires = present([...reached].map((each) => each.as('WireElementReference')))
    .filter((wire) => isPresent(wire))
    .sort((a, b) => compareNames(wireName(a), wireName(b)));
  const withPins = new Set(places.flatMap((place) => (place.pin ? placeText({ ...place, pin: undefined }) : [])));
  return {
    wires,
    places: distinctPlaces(places)
      .filter((place) => place.pin || !withPins.has(placeText(place)))
      .sort((a, b) => compareNames(placeText(a), placeText(b))),
    loose: wires.filter((wire) => outerEndsOf(wire).some(isFree)),
    isAssumed,
  };
}
