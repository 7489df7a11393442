import { minBy, pairs, sum } from '../lists';
import { isSamePoint, clamp, distance, mix, nearestBetween, subtract, unit, type Vector, type Vector2 } from './vector';

/** A line through at least two points. A place on it is given as a fraction of its length. */
export type Polyline<P extends Vector = Vector2> = readonly P[];

function legLengths(line: Polyline<Vector>): number[] {
  const lengths: number[] = [];
  for (let i = 1; i < line.length; i++) lengths.push(distance(line[i - 1]!, line[i]!));
  return lengths;
}

export function polylineLength(line: Polyline<Vector>): number {
  let total = 0;
  for (let i = 1; i < line.length; i++) total += distance(line[i - 1]!, line[i]!);
  return total;
}

/** Lays the lengths end to end, and finds the one that holds that fraction of their sum. `t` says where in it. */
export function locate(lengths: readonly number[], fraction: number): { leg: number; t: number } {
  let left = clamp(fraction, 0, 1) * sum(lengths);
  const last = Math.max(lengths.findLastIndex(Boolean), 0);
  let leg = 0;
  while (leg < last && (left > lengths[leg]! || lengths[leg] === 0)) left -= lengths[leg++]!;
  return { leg, t: clamp(left / (lengths[leg] || 1), 0, 1) };
}

export function along<P extends Vector>(line: Polyline<P>, fraction: number): { point: P; direction: P } {
  const { leg, t } = locate(legLengths(line), fraction);
  const a = line[leg]!;
  const b = line[leg + 1]!;
  return { point: mix(a, b, t), direction: unit(subtract(b, a)) };
}

/** The part between two fractions. It runs backwards if `to` is less than `from`. */
export function slice<P extends Vector>(line: Polyline<P>, from: number, to: number): Polyline<P> {
  if (to < from) return [...slice(line, to, from)].reverse();
  const lengths = legLengths(line);
  const first = locate(lengths, from);
  const last = locate(lengths, to);
  const pointAt = ({ leg, t }: typeof first): P => mix(line[leg]!, line[leg + 1]!, t);
  return [pointAt(first), ...line.slice(first.leg + 1, last.leg + 1), pointAt(last)];
}

export function nearestOn<P extends Vector>(line: Polyline<P>, point: P): { fraction: number; distance: number } {
  const lengths = legLengths(line);
  const total = sum(lengths) || 1;
  let before = 0;
  const candidates = pairs(line).map(([a, b], leg) => {
    const t = nearestBetween(a, b, point);
    const fraction = (before + t * lengths[leg]!) / total;
    before += lengths[leg]!;
    return { fraction, distance: distance(mix(a, b, t), point) };
  });
  return minBy(candidates, (candidate) => candidate.distance)!;
}

export function withoutRepeats<P extends Vector>(line: Polyline<P>): Polyline<P> {
  const distinct = line.filter((point, i) => i === 0 || !isSamePoint(point, line[i - 1]!));
  return distinct.length > 1 ? distinct : [line[0]!, line[0]!];
}

/** Whether the line leaves its start and comes back to it. */
export const isRing = (line: Polyline<Vector>): boolean => line.length > 2 && isSamePoint(line[0]!, line.at(-1)!);
