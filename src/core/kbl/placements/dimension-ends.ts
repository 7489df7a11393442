// A KBL dimension ends at a part, and a VEC dimension at a location. A protection or a long fixing has several
// locations, so one must be chosen.
import { minBy, present, pushTo } from '../../lists';
import { findShortestPaths } from '../../shortest-paths';
import type { Conversion } from '../conversion';
import type { Kbl } from '../source/source';
import { segmentLengthOf } from '../topology/curves';
import type { Anchor } from './placer';
import type { KblPosition } from './positions';

/** Two distances that differ by no more than this fit equally well. */
const TOLERANCE_MM = 0.01;
const CENTRE_TOLERANCE_MM = 0.5;

const nodesOf = (segment: Kbl): Kbl[] => present([segment.peekRef('Start_node'), segment.peekRef('End_node')]);
const touches = (position: KblPosition, segment: Kbl): boolean =>
  position.node ? nodesOf(segment).includes(position.node) : position.segment === segment;

/** Returns a function that measures from `from` along the segments. It gives `Infinity` where they do not lead. */
function distancesFrom(c: Conversion, from: KblPosition, segments: readonly Kbl[]): (to: KblPosition) => number {
  const lengthOf = (segment: Kbl): number => Math.abs(c.cached(segmentLengthOf, segment) ?? Infinity);
  const adjacentNodes = (position: KblPosition): [Kbl, number][] => {
    if (position.node) return [[position.node, 0]];
    const nodes = segments.includes(position.segment) ? nodesOf(position.segment) : [];
    return nodes.map((node, i) => [node, i === 0 ? position.offsetMm : lengthOf(position.segment) - position.offsetMm]);
  };
  const neighbours = new Map<Kbl, [Kbl, number][]>();
  for (const segment of segments) {
    const nodes = nodesOf(segment);
    nodes.forEach((node, i) => pushTo(neighbours, node, [nodes[1 - i] ?? node, lengthOf(segment)]));
  }
  const { paths } = findShortestPaths({
    starts: adjacentNodes(from).map(([node, cost]) => ({ node, cost, passed: 0 })),
    extend({ node, cost }, add) {
      for (const [next, lengthMm] of neighbours.get(node) ?? []) add({ node: next, cost: cost + lengthMm, passed: 0 });
    },
  });
  return (to) =>
    from.segment && from.segment === to.segment
      ? Math.abs(from.offsetMm - to.offsetMm)
      : Math.min(...adjacentNodes(to).map(([node, mm]) => mm + (paths.get(0)?.get(node)?.cost ?? Infinity)));
}

/**
 * Chooses the two anchors, preferably at the ends of the dimension's path, whose distance is nearest to its value.
 * Without a value, it chooses the closest two.
 */
export function endsOfDimension(
  c: Conversion,
  name: string,
  [origins, targets]: [Anchor[], Anchor[]],
  path: readonly Kbl[],
  mm: number | undefined,
): readonly [Anchor | undefined, Anchor | undefined] {
  if (origins.length * targets.length <= 1) return [origins[0], targets[0]];
  const all = origins.flatMap((origin) => {
    const distanceTo = distancesFrom(c, origin.position, path.length > 0 ? path : c.root.children('Segment'));
    return (
      targets
        // In a dimension from a part to itself, each pair counts once.
        .filter((_target, i) => origins !== targets || i > targets.indexOf(origin))
        .map((target) => ({
          ends: [origin, target] as const,
          errorMm: Math.abs(distanceTo(target.position) - (mm ?? 0)),
        }))
    );
  });
  // A centre is meant only if the value says so. KBL's fractions of a segment are often rounded.
  const plausible = all.filter(
    ({ ends, errorMm }) => ends.every((end) => !end.centreOf) || (mm !== undefined && errorMm <= CENTRE_TOLERANCE_MM),
  );
  const [first, last] = [path[0], path.at(-1)];
  const spans = (a: Anchor, b: Anchor): boolean =>
    !!first && !!last && touches(a.position, first) && touches(b.position, last);
  const onPath = plausible.filter(({ ends: [a, b] }) => spans(a, b) || spans(b, a));
  const options = onPath.length > 0 ? onPath : plausible;
  const best = minBy(options, ({ errorMm }) => errorMm)!;
  if (options.some((other) => other !== best && (mm === undefined || other.errorMm <= best.errorMm + TOLERANCE_MM)))
    c.noteOn(name, "A dimension does not tell which of a part's locations it ends at, so one was chosen");
  return best.ends;
}
