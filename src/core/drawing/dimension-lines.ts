// Dimension lines run beside the harness. Those that overlap lie at different levels.
import { withoutRepeats, type Polyline } from '../geometry/polyline';
import {
  add,
  cross,
  dot,
  perpendicular,
  scale,
  subtract,
  unit,
  type Vector,
  type Vector2,
  type Vector3,
} from '../geometry/vector';
import { dimensionText, dimensionValuesOf, type Dimension } from '../harness/placements/dimensions';
import { walksOverlap } from '../harness/topology/path-measures';
import { spanWalk } from '../harness/topology/spans';
import { extentOfWalk, type Walk } from '../harness/topology/walks';
import { isPresent } from '../harness/variants/presence';
import { pairs, sum } from '../lists';
import type { VecFile } from '../model/vec';
import { linesOfWalk, type Layout } from './layout/layout';
import type { Sizing } from './scene-items';

export interface DimensionLine<P extends Vector = Vector2> {
  /** Missing for a measurement that is not stored in the file. */
  dimension?: Dimension;
  /** The measured path, on the harness. */
  line: Polyline<P>;
  text: string;
  holds: boolean;
  /** How far out the dimension line lies. Level 0 is the nearest to the bundle. */
  level: number;
}

/** The line's direction decides the side of its dimension line: the outside of a bend, or else below. */
export function lineOfWalk<P extends Vector2 | Vector3>(layout: Layout<P>, walk: Walk): Polyline<P> {
  const line = withoutRepeats(linesOfWalk(layout, walk).flat());
  const legs = pairs(line).map(([a, b]) => unit(subtract(b, a)));
  const turning = sum(pairs(legs).map(([a, b]) => Math.atan2(cross(a, b), dot(a, b))));
  const isBackwards =
    Math.abs(turning) > 0.6 ? turning > 0 : line.length > 1 && dot(subtract(line.at(-1)!, line[0]!), [1, 1e-3]) < 0;
  return isBackwards ? [...line].reverse() : line;
}

export function dimensionLines<P extends Vector2 | Vector3>(file: VecFile, layout: Layout<P>): DimensionLine<P>[] {
  const spans = file
    .all('Dimension')
    .filter(isPresent)
    .flatMap((dimension) => {
      const walk = spanWalk(dimension);
      const line = walk?.steps.length ? lineOfWalk(layout, walk) : [];
      return walk && line.length > 1 ? { dimension, walk, line, level: -1 } : [];
    });
  return spans
    .sort((a, b) => extentOfWalk(a.walk) - extentOfWalk(b.walk))
    .map((span) => {
      const taken = spans.filter((other) => other.level >= 0 && walksOverlap(other.walk, span.walk));
      span.level = Math.max(-1, ...taken.map((other) => other.level)) + 1;
      const values = dimensionValuesOf(span.dimension);
      return {
        dimension: span.dimension,
        line: span.line,
        level: span.level,
        text: dimensionText(values),
        holds: values.holds,
      };
    });
}

/** The dimension line itself, in the layout's units. */
export function besideHarness(
  { line, level }: Pick<DimensionLine, 'line' | 'level'>,
  { zoom, size }: Sizing,
): Polyline {
  const away = (14 + 18 * size + 19 * level) / zoom;
  const normal = (i: number) => {
    const at = Math.max(0, Math.min(i, line.length - 2));
    return perpendicular(unit(subtract(line[at + 1]!, line[at]!)));
  };
  return line.flatMap((point, i) => {
    const [before, after] = [normal(i - 1), normal(i)];
    const mitre = unit(add(before, after));
    // Round a sharp corner a mitre would reach far out.
    if (dot(mitre, after) < 0.7 && cross(before, after) < 0)
      return [before, mitre, after].map((each) => add(point, scale(each, away)));
    return [add(point, scale(mitre, away / Math.max(dot(mitre, after), 0.5)))];
  });
}
