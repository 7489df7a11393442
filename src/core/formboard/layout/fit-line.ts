// Reshapes a line that starts at the origin so that it ends elsewhere. Its length stays, and its shape as far as it can.
import { bow } from '../../drawing/layout/graph-layout';
import { polylineLength, type Polyline } from '../../geometry/polyline';
import { add, cross, distance, dot, norm, rotated, subtract, type Vector2 } from '../../geometry/vector';
import { minBy, pairs, sum } from '../../lists';

const TOLERANCE_MM = 1e-6;
const MAX_TURN_AT_ONCE = 0.1;
const PASSES = 100;

export function lineOfLegs(legs: readonly Vector2[]): Polyline {
  const points: Vector2[] = [[0, 0]];
  for (const leg of legs) points.push(add(points.at(-1)!, leg));
  return points;
}

export const legsOfLine = (line: Polyline): Vector2[] => pairs(line).map(([a, b]) => subtract(b, a));

/** Turns each leg as little as Newton's method finds. Returns nothing if straight legs cannot end there. */
function withTurnedLegs(line: Polyline, end: Vector2): Polyline | undefined {
  let legs = legsOfLine(line);
  for (let pass = 0; pass < PASSES; pass++) {
    const turned = lineOfLegs(legs);
    const [gapX, gapY] = subtract(end, turned.at(-1)!);
    if (Math.hypot(gapX, gapY) < TOLERANCE_MM) return turned;
    // Turning a leg (x, y) moves the end along (-y, x).
    const xx = sum(legs.map(([, y]) => y * y));
    const xy = sum(legs.map(([x, y]) => -x * y));
    const yy = sum(legs.map(([x]) => x * x));
    const determinant = xx * yy - xy * xy;
    if (determinant <= 1e-12 * (xx + yy) ** 2) return undefined;
    const pull: Vector2 = [(yy * gapX - xy * gapY) / determinant, (xx * gapY - xy * gapX) / determinant];
    const turns = legs.map((leg) => cross(leg, pull));
    const damping = Math.min(1, MAX_TURN_AT_ONCE / norm(turns));
    legs = legs.map((leg, i) => rotated(leg, damping * turns[i]!));
  }
  return undefined;
}

/** An arc that bulges away from `inside`. */
function arcAround(inside: Vector2, a: Vector2, b: Vector2, length: number): Polyline {
  return bow(a, b, length, cross(subtract(b, a), subtract(inside, a)) > TOLERANCE_MM ? -1 : 1);
}

/** Bows the leg that makes up most of the line, if there is one and it reaches. The other legs keep their directions. */
function withBowedLeg(line: Polyline, end: Vector2, inside: Vector2): Polyline | undefined {
  const lengths = legsOfLine(line).map(norm);
  const leg = minBy(lengths.keys(), (i) => -lengths[i]!)!;
  const gap = subtract(end, line.at(-1)!);
  const after = line.slice(leg + 1).map((point) => add(point, gap));
  if (lengths[leg]! <= sum(lengths) / 2 || distance(line[leg]!, after[0]!) > lengths[leg]!) return undefined;
  return [...line.slice(0, leg), ...arcAround(inside, line[leg]!, after[0]!, lengths[leg]!), ...after.slice(1)];
}

/** `end` must be within the line's reach. `inside` is a point inside the loop that the line is part of. */
export function fitLine(line: Polyline, end: Vector2, inside: Vector2): Polyline {
  const [chord, length] = [line.at(-1)!, polylineLength(line)];
  if (distance(chord, end) < TOLERANCE_MM) return line;
  if (Math.abs(norm(chord) - norm(end)) < TOLERANCE_MM) {
    const angle = Math.atan2(cross(chord, end), dot(chord, end));
    return line.map((point) => rotated(point, angle));
  }
  if (norm(end) > length - TOLERANCE_MM) return [[0, 0], end];
  const isBent = norm(chord) < length - TOLERANCE_MM;
  const reshaped = isBent ? (withTurnedLegs(line, end) ?? withBowedLeg(line, end, inside)) : undefined;
  return reshaped ?? arcAround(inside, [0, 0], end, length);
}
