// Turns a skeleton's headings into lines of exactly the links' lengths, with rounded bends and closed loops.
import { bow } from '../../drawing/layout/graph-layout';
import { polylineLength, type Polyline } from '../../geometry/polyline';
import { add, distance, mix, scale, subtract, unit, type Vector2 } from '../../geometry/vector';
import { RADIANS, turnBetween, type SkeletonLink, type BranchSkeleton } from './branch-skeleton';

const BEND_RADIUS_MM = 30;

/** The link's line, starting at the origin. A bend takes the length of its arc from the sticks beside it. */
function roundedLineOf({ first, count, length }: SkeletonLink, headings: Int32Array, keepsJoints: boolean): Polyline {
  const stick = length / count;
  const points: Vector2[] = [[0, 0]];
  const go = (heading: number, far: number): void =>
    void points.push(add(points.at(-1)!, [far * Math.cos(heading * RADIANS), far * Math.sin(heading * RADIANS)]));
  let ahead = 0;
  for (let i = first; i < first + count; i++) {
    const isLast = i === first + count - 1;
    const turn = isLast ? 0 : turnBetween(headings[i]!, headings[i + 1]!);
    ahead += stick;
    if (turn === 0 && !isLast && !keepsJoints) continue;
    const legs = Math.abs(turn);
    const arc = Math.min(BEND_RADIUS_MM * legs * RADIANS, 0.8 * stick);
    go(headings[i]!, ahead - arc / 2);
    for (let leg = 0; leg < legs; leg++) go(headings[i]! + Math.sign(turn) * (leg + 0.5), arc / legs);
    ahead = -arc / 2;
  }
  return points;
}

/**
 * Drags the line's ends to `from` and `to` in turn, while each leg keeps its length. Returns a plain arc if that does
 * not converge.
 */
function spanned(line: Polyline, from: Vector2, to: Vector2, length: number): Polyline {
  const points = line.map((point) => add(point, from));
  const legs = line.slice(1).map((point, i) => distance(point, line[i]!));
  // Sharing the gap out first leaves no kink at the end.
  const gap = subtract(to, points.at(-1)!);
  points.forEach((point, i) => (points[i] = add(point, scale(gap, i / legs.length))));
  const pull = (i: number, anchor: number, far: number): void =>
    void (points[i] = add(points[anchor]!, scale(unit(subtract(points[i]!, points[anchor]!)), far)));
  for (let pass = 0; pass < 300; pass++) {
    points[legs.length] = to;
    for (let i = legs.length - 1; i >= 0; i--) pull(i, i + 1, legs[i]!);
    points[0] = from;
    legs.forEach((far, i) => pull(i + 1, i, far));
    const closed = [...points.slice(0, -1), to];
    if (distance(points.at(-1)!, to) < 1e-4 && Math.abs(polylineLength(closed) - length) < 1e-3) return closed;
  }
  return bow(from, to, length, 1);
}

export interface SkeletonLines {
  points: Map<number, Vector2>;
  /** Each link's line, from its `from` to its `to`. */
  lines: Map<SkeletonLink, Polyline>;
}

export function linesOfSkeleton({ root, links }: BranchSkeleton, headings: Int32Array): SkeletonLines {
  const roundedLines = new Map(links.map((link) => [link, roundedLineOf(link, headings, link.closesLoop)]));
  const [stems, loops] = [links.filter((link) => !link.closesLoop), links.filter((link) => link.closesLoop)];
  const stemTo = new Map(stems.map((link) => [link.to, link]));
  const inLoop = new Set<SkeletonLink>();
  for (const { from, to } of loops) {
    for (let [a, b] = [stemTo.get(from), stemTo.get(to)]; a !== b;) {
      if ((a?.first ?? -1) < (b?.first ?? -1)) [a, b] = [b, a];
      inLoop.add(a!);
      a = stemTo.get(a!.from);
    }
  }
  const points = new Map<number, Vector2>([[root, [0, 0]]]);
  const place = (factor: number): void => {
    for (const link of stems)
      points.set(
        link.to,
        add(points.get(link.from)!, mix([0, 0], roundedLines.get(link)!.at(-1)!, inLoop.has(link) ? factor : 1)),
      );
  };
  place(1);
  // If a closing link cannot reach, the other links of all loops are slackened equally until its ends are near enough.
  const factor = loops.reduce(
    (least, { from, to, length }) => Math.min(least, length / distance(points.get(from)!, points.get(to)!)),
    1,
  );
  place(factor);
  const lineOf = (link: SkeletonLink): Polyline => {
    const [from, to, line] = [points.get(link.from)!, points.get(link.to)!, roundedLines.get(link)!];
    const isPulled = link.closesLoop || (factor < 1 && inLoop.has(link));
    return isPulled ? spanned(line, from, to, link.length) : line.map((point) => add(point, from));
  };
  return { points, lines: new Map(links.map((link) => [link, lineOf(link)])) };
}
