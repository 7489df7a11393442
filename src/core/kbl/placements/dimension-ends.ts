// KBL's dimensions name a part, and VEC's a location. A protection or a long fixing has several.
import { minBy, present, pushTo } from '../../lists';
import type { Conversion } from '../conversion';
import type { Kbl } from '../source/source';
import { segmentLengthOf } from '../topology/curves';
import type { Anchor } from './placing';
import type { Spot } from './spots';

/** Two readings that are this close, in mm, fit equally well. */
const TIE = 0.01;

const nodesOf = (segment: Kbl): Kbl[] => present([segment.peekRef('Start_node'), segment.peekRef('End_node')]);
const touches = (spot: Spot, segment: Kbl): boolean =>
  spot.node ? nodesOf(segment).includes(spot.node) : spot.segment === segment;

/** Measures from one spot along the given segments. Infinity where they do not lead. */
function rulerFrom(c: Conversion, from: Spot, segments: readonly Kbl[]): (to: Spot) => number {
  const lengthOf = (segment: Kbl): number => Math.abs(c.once(segmentLengthOf, segment) ?? Infinity);
  const exits = (spot: Spot): [Kbl, number][] => {
    if (spot.node) return [[spot.node, 0]];
    const nodes = segments.includes(spot.segment) ? nodesOf(spot.segment) : [];
    return nodes.map((node, i) => [node, i === 0 ? spot.offsetMm : lengthOf(spot.segment) - spot.offsetMm]);
  };
  const steps = new Map<Kbl, [Kbl, number][]>();
  for (const segment of segments) {
    const nodes = nodesOf(segment);
    nodes.forEach((node, i) => pushTo(steps, node, [nodes[1 - i] ?? node, lengthOf(segment)]));
  }
  const reached = new Map<Kbl, number>();
  const queue = exits(from);
  for (const [node, mm] of queue) {
    if (mm >= (reached.get(node) ?? Infinity)) continue;
    reached.set(node, mm);
    for (const [next, step] of steps.get(node) ?? []) queue.push([next, mm + step]);
  }
  return (to) =>
    from.segment && from.segment === to.segment
      ? Math.abs(from.offsetMm - to.offsetMm)
      : Math.min(...exits(to).map(([node, mm]) => mm + (reached.get(node) ?? Infinity)));
}

/** The pair at the ends of the dimension's path whose distance is nearest to its value; with no value, the closest. */
export function endsOfDimension(
  c: Conversion,
  name: string,
  [origins, targets]: Anchor[][],
  path: readonly Kbl[],
  mm: number | undefined,
): (Anchor | undefined)[] {
  if (origins!.length * targets!.length <= 1) return [origins![0], targets![0]];
  const all = origins!.flatMap((origin) => {
    const distanceTo = rulerFrom(c, origin.spot, path.length > 0 ? path : c.root.children('Segment'));
    return (
      targets!
        // From a part to itself, each pair counts once.
        .filter((_target, i) => origins !== targets || i > targets!.indexOf(origin))
        .map((target) => ({ ends: [origin, target], off: Math.abs(distanceTo(target.spot) - (mm ?? 0)) }))
    );
  });
  const spans = ([a, b]: Anchor[]): boolean => touches(a!.spot, path[0]!) && touches(b!.spot, path.at(-1)!);
  const onPath = all.filter(({ ends }) => path.length > 0 && (spans(ends) || spans([...ends].reverse())));
  const options = onPath.length > 0 ? onPath : all;
  const best = minBy(options, ({ off }) => off)!;
  if (options.some((other) => other !== best && (mm === undefined || other.off <= best.off + TIE)))
    c.noteOn(name, "A dimension does not tell which of a part's locations it ends at, so one was chosen");
  return best.ends;
}
