// A leg is the part of a wire between two neighbouring contacts. A wire without taps is one leg.
import { pairs } from '../../lists';
import { splicePartWithBody } from '../parts/parts-on-node';
import type { Position } from '../topology/positions';
import { extentOf, type Segment } from '../topology/topology';
import { entryOf, exitOf, extentOfWalk, type WalkStep } from '../topology/walks';
import type { Passing } from '../topology/waypoints';
import { isFree, outerEndsOf, partsAt, tapsOf, type Routing, type Wire, type WireEnd } from '../wires/wires';
import { hasEmptyPath, hasSeparateEnds, type Route } from './routes';
import { positionsNow, recordRoute } from './stops';

type LegEnds = [first: WireEnd | undefined, last: WireEnd | undefined];

export interface Leg {
  /** For each of its two ends, where it may be. */
  positions: [Position[], Position[]];
  /** The whole path, where the route does not tell which part of it is this leg's. */
  segments: readonly Segment[];
  lengthMm: number | undefined;
  /** How far the wire runs through a splice's body before the next leg starts. */
  throughBodyMm: number;
}

export function legEndsOf(wire: Wire): LegEnds[] {
  const [first, last] = outerEndsOf(wire);
  return pairs([first, ...tapsOf(wire).filter((tap) => !isFree(tap)), last]);
}

/** Where the route reaches a tap, and where it leaves it. The two differ where it runs through the tap's body. */
function arrivalAndDeparture({ steps }: Route, tap: WireEnd, at: Passing): [Passing, Passing] {
  const across = (step: WalkStep | undefined, sign: 1 | -1): Passing => {
    if (!step || !partsAt(tap).includes(splicePartWithBody(step.segment)!)) return at;
    return {
      position: { node: (sign > 0 ? exitOf(step) : entryOf(step))! },
      stepsBefore: at.stepsBefore + sign,
      distanceMm: at.distanceMm + sign * extentOf(step.segment),
    };
  };
  return [across(steps[at.stepsBefore - 1], -1), across(steps[at.stepsBefore], 1)];
}

/** In the order of `legEndsOf`. */
export function legsOf(wire: Wire, routing: Routing | undefined): Leg[] {
  const { route, segments, first, taps, last } = recordRoute(wire, routing);
  const start = route && { position: route.from, stepsBefore: 0, distanceMm: 0 };
  const finish = route && { position: route.to, stepsBefore: route.steps.length, distanceMm: extentOfWalk(route) };
  const middle = taps.flatMap((stop, i) => {
    const passing = route?.taps[i];
    const [arrival, departure] = passing ? arrivalAndDeparture(route, stop.end!, passing) : [];
    return isFree(stop.end) ? [] : { stop, arrival, departure };
  });
  const contacts = [
    { stop: first, arrival: start, departure: start },
    ...middle,
    { stop: last, arrival: finish, departure: finish },
  ];
  const hasNoLength = !!routing && hasEmptyPath(routing) && !hasSeparateEnds(wire);
  return pairs(contacts).map(([a, b]): Leg => {
    const [from, to] = [a.departure, b.arrival];
    const steps = from && to && route!.steps.slice(Math.floor(from.stepsBefore), Math.ceil(to.stepsBefore));
    return {
      positions: [
        from && a.stop !== first ? [from.position] : positionsNow(a.stop),
        to && b.stop !== last ? [to.position] : positionsNow(b.stop),
      ],
      segments: steps?.map(({ segment }) => segment) ?? segments,
      lengthMm: from && to ? to.distanceMm - from.distanceMm : hasNoLength ? 0 : undefined,
      throughBodyMm: to && b.departure ? b.departure.distanceMm - to.distanceMm : 0,
    };
  });
}
