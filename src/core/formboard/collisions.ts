// Finds where bundles cross, or overlap by their widths. Bundles that meet at a node always overlap there, so two points
// collide only if the path between them along the harness is much longer than the distance across.
import { memoize } from '../cache';
import type { Bundle } from '../drawing/scene-items';
import { slice, type Polyline } from '../geometry/polyline';
import { cross, distance, mix, nearestBetween, subtract, type Vector2 } from '../geometry/vector';
import { endsOf, type Node } from '../harness/topology/topology';
import { getOrCreate, minBy, pairs, pushTo } from '../lists';
import { findShortestPaths } from '../shortest-paths';
import { forEachTask, type Task } from '../task';
import { radiusOf } from './harness-shapes';
import { OccupiedSpace } from './occupied-space';

export interface Collision {
  /** The same bundle twice if it runs into itself. */
  bundles: [Bundle, Bundle];
  isCrossing: boolean;
  /** The stretch of the first bundle's centre line that collides. */
  line: Polyline;
}

/** One straight part of a bundle's centre line. */
interface Leg {
  bundle: Bundle;
  a: Vector2;
  b: Vector2;
  length: number;
  /** How far along the bundle `a` lies. */
  offset: number;
}

/** A colliding point, as a distance along the first bundle. */
interface Contact {
  offset: number;
  isCrossing: boolean;
}

/** The length of the path between two points of bundles, each given by its distance along its bundle. */
type PathLength = (first: Bundle, firstMm: number, second: Bundle, secondMm: number) => number;

/** The path between two points of a fork's branches, up to which they may overlap: 15 mm and two `reach` on each. */
const forkPathMm = (reach: number): number => 30 + 4 * reach;
/** Within a fork, branches collide only if the path is this many times the distance, which is at less than about 10°. */
const FOLDED = 12;
const SAME_POINT_MM = 0.5;
/** Contacts that are nearer to each other than this, or than the bundles are wide, make one collision. */
const SAME_PLACE_MM = 20;

/** A path that is longer than `limit` may come out as infinite. */
function pathLengths(lengths: ReadonlyMap<Bundle, number>, limit: number): PathLength {
  const neighbours = new Map<Node, [Node, number][]>();
  for (const [{ segment }, length] of lengths) {
    const [start, end] = endsOf(segment);
    pushTo(neighbours, start!, [end!, length]);
    pushTo(neighbours, end!, [start!, length]);
  }
  const pathsFrom = memoize((start: Node) =>
    findShortestPaths({
      starts: [{ node: start, cost: 0, passed: 0 }],
      extend({ node, cost }, add) {
        for (const [next, length] of neighbours.get(node)!)
          if (cost + length < limit) add({ node: next, cost: cost + length, passed: 0 });
      },
    }).paths.get(0)!,
  );
  const toEnd = (bundle: Bundle, mm: number, end: number): number => (end === 0 ? mm : lengths.get(bundle)! - mm);
  return (first, firstMm, second, secondMm) => {
    let least = first === second ? Math.abs(firstMm - secondMm) : Infinity;
    endsOf(first.segment).forEach((from, i) =>
      endsOf(second.segment).forEach((to, k) => {
        const between = pathsFrom(from!).get(to!)?.cost ?? Infinity;
        least = Math.min(least, toEnd(first, firstMm, i) + between + toEnd(second, secondMm, k));
      }),
    );
    return least;
  };
}

/** The fraction of `leg` at which the other meets it, unless they are parallel. */
function intersection(leg: Leg, other: Leg): number | undefined {
  const [u, v, w] = [subtract(leg.b, leg.a), subtract(other.b, other.a), subtract(other.a, leg.a)];
  const divisor = cross(u, v);
  if (Math.abs(divisor) <= 1e-6 * leg.length * other.length) return undefined;
  const [own, others] = [cross(w, v) / divisor, cross(w, u) / divisor];
  return [own, others].every((t) => t > -1e-9 && t < 1 + 1e-9) ? own : undefined;
}

/** Walks along `leg` both ways from where it is nearest to the other, for as long as the two overlap. */
function contactsOf(leg: Leg, other: Leg, pathLength: PathLength): Contact[] {
  const reach = radiusOf(leg.bundle) + radiusOf(other.bundle);
  const probe = (t: number) => {
    const point = mix(leg.a, leg.b, t);
    const across = nearestBetween(other.a, other.b, point);
    return { t, across, gap: distance(point, mix(other.a, other.b, across)) };
  };
  const contacts: Contact[] = [];
  const overlapsAt = (t: number, isIntersection = false): boolean => {
    const { across, gap } = probe(t);
    if (gap >= reach - 1e-6) return false;
    const [offset, otherOffset] = [leg.offset + t * leg.length, other.offset + across * other.length];
    const path = pathLength(leg.bundle, offset, other.bundle, otherOffset);
    if (path > Math.min(forkPathMm(reach), FOLDED * gap + SAME_POINT_MM))
      contacts.push({ offset, isCrossing: isIntersection });
    return true;
  };
  const crossing = intersection(leg, other);
  const candidates = [0, 1, ...[other.a, other.b].map((end) => nearestBetween(leg.a, leg.b, end))];
  const nearest = crossing ?? minBy(candidates, (t) => probe(t).gap)!;
  if (!overlapsAt(nearest, crossing !== undefined)) return contacts;
  for (const t of candidates) overlapsAt(t);
  const step = reach / 4 / leg.length;
  for (const direction of [-1, 1])
    for (let t = nearest + direction * step; t > 0 && t < 1 && overlapsAt(t);) t += direction * step;
  return contacts;
}

function collisionsOf(bundles: [Bundle, Bundle], contacts: Contact[], length: number): Collision[] {
  const apart = Math.max(SAME_PLACE_MM, radiusOf(bundles[0]) + radiusOf(bundles[1]));
  const places: Contact[][] = [];
  contacts
    .sort((a, b) => a.offset - b.offset)
    .forEach((contact, i) => {
      if (i === 0 || contact.offset - contacts[i - 1]!.offset > apart) places.push([]);
      places.at(-1)!.push(contact);
    });
  return places.map((place) => ({
    bundles,
    isCrossing: place.some(({ isCrossing }) => isCrossing),
    line: slice(bundles[0].line, place[0]!.offset / length, place.at(-1)!.offset / length),
  }));
}

export function* collisionsTask(bundles: readonly Bundle[]): Task<Collision[]> {
  const legs = new Map<Polyline, Leg>();
  const lengths = new Map<Bundle, number>();
  yield* forEachTask(bundles, (bundle) => {
    let offset = 0;
    for (const [a, b] of pairs(bundle.line)) {
      const length = distance(a, b);
      if (length > 0) legs.set([a, b], { bundle, a, b, length, offset });
      offset += length;
    }
    lengths.set(bundle, offset);
  });
  const widest = bundles.reduce((most, bundle) => Math.max(most, radiusOf(bundle)), 0);
  const pathLength = pathLengths(lengths, forkPathMm(2 * widest));

  const occupied = new OccupiedSpace();
  const contacts = new Map<Bundle, Map<Bundle, Contact[]>>();
  for (const [line, leg] of legs) {
    for (const near of occupied.linesNear(line, radiusOf(leg.bundle))) {
      const earlier = legs.get(near)!;
      for (const contact of contactsOf(earlier, leg, pathLength))
        pushTo(
          getOrCreate(contacts, earlier.bundle, () => new Map<Bundle, Contact[]>()),
          leg.bundle,
          contact,
        );
    }
    occupied.addLine(line, radiusOf(leg.bundle));
    yield;
  }
  const collisions: Collision[] = [];
  yield* forEachTask(contacts, ([first, others]) => {
    for (const [second, own] of others) collisions.push(...collisionsOf([first, second], own, lengths.get(first)!));
  });
  return collisions;
}
