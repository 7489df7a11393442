// Wires that are too short to be made.
import { present } from '../../lists';
import { EPSILON } from '../topology/topology';
import { walkLengthMm } from '../topology/walks';
import { chosenRoutingsOf } from '../variants/presence';
import { outerEndsOf, partsAt, type Wire } from '../wires/wires';
import { hasEmptyPath, hasSeparateEnds, routedLengthMm, routesOf } from './routes';

/** The length of the shortest of the wire's routes whose length is known. */
export function shortestRouteMm(wire: Wire): number | undefined {
  const routings = chosenRoutingsOf(wire);
  if (routings.length < 2) return routedLengthMm(wire);
  if (routings.some(hasEmptyPath) && !hasSeparateEnds(wire)) return 0;
  const lengths = present(routesOf(wire).map(walkLengthMm));
  return lengths.length > 0 ? Math.min(...lengths) : undefined;
}

export const isNoLength = (lengthMm: number | undefined): boolean =>
  lengthMm !== undefined && Math.abs(lengthMm) < EPSILON;

export const isShorterThan = (lengthMm: number | undefined, limitMm: number | undefined): boolean =>
  lengthMm !== undefined && limitMm !== undefined && lengthMm < limitMm - 10 * EPSILON;

/** The part that holds both ends of the wire. Such a bridge passes no segment, so its route does not give its length. */
export function partBridgedBy(wire: Wire) {
  const [first, last] = outerEndsOf(wire).map((end) => (end ? partsAt(end) : []));
  return first!.find((part) => last!.includes(part));
}
