// A wire end may have one contact point for each variant. These are the ones of a choice, or of a routing.
import type * as V from '../../model/classes.generated';
import type { Vec } from '../../model/vec';
import type { Part } from '../parts/parts';
import {
  cavityReferencesAt,
  contactPointsOf,
  partsAt,
  partsAtContactPoint,
  type Routing,
  type WireEnd,
} from '../wires/wires';
import { conditionsOf } from './conditions';
import { isPresent, isPresentWhenever } from './presence';

/** An end whose contacts are all left out keeps them, so that it can still say where it would go. */
export function chosenContactPointsOf(end: WireEnd): Vec<V.ContactPoint>[] {
  const points = contactPointsOf(end);
  if (points.length < 2) return points;
  const chosen = points.filter((point) => isPresent(point) && partsAtContactPoint(point).every(isPresent));
  return chosen.length > 0 ? chosen : points;
}

/** The contact points that the routing must reach. These are all of them, unless the file ties some to its variant. */
export function contactPointsFor(end: WireEnd, routing: Routing | undefined): Vec<V.ContactPoint>[] {
  const points = contactPointsOf(end);
  if (!routing || points.length < 2) return points;
  const own = points.filter((point) => conditionsOf(point).length > 0 && isPresentWhenever(point, routing));
  return own.length > 0 ? own : points;
}

export const chosenCavitiesOf = (end: WireEnd): Vec<V.CavityReference>[] =>
  chosenContactPointsOf(end).flatMap(cavityReferencesAt);

/** Like `partsAt`, the connector comes first. */
export function chosenPartsAt(end: WireEnd): Part[] {
  const parts = partsAt(end);
  if (parts.length < 2) return parts;
  const chosen = chosenContactPointsOf(end).flatMap(partsAtContactPoint);
  return parts.filter((part) => chosen.includes(part));
}
