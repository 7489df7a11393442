// Dimensions run beside the harness, each in a lane where it crosses no other.
import { withoutRepeats, type Polyline } from '../geometry/polyline';
import { add, dot, scale, subtract, unit } from '../geometry/vector';
import { dimensionText, valuesOf, type Dimension } from '../harness/dimensions';
import { spanWalk } from '../harness/spans';
import { extentOfWalk, type Walk } from '../harness/walks';
import { overlap } from '../harness/ways';
import type { VecFile } from '../model/file';
import type { Sizing } from './glyphs';
import { linesOfWalk, type Layout } from './layout';

export interface DimensionLine {
  /** None for a measure that is not stored. */
  dimension?: Dimension;
  /** On the harness. */
  line: Polyline;
  text: string;
  holds: boolean;
  /** 0 is the nearest to the bundle. */
  lane: number;
}

/** It runs rightwards, so that all lanes of one stretch are on the same side. */
export function lineOfWalk(layout: Layout, walk: Walk): Polyline {
  const line = withoutRepeats(linesOfWalk(layout, walk).flat());
  return line.length > 1 && dot(subtract(line.at(-1)!, line[0]!), [1, 1e-3]) < 0 ? [...line].reverse() : line;
}

export function dimensionLines(file: VecFile, layout: Layout): DimensionLine[] {
  const spans = file.all('Dimension').flatMap((dimension) => {
    const walk = spanWalk(dimension);
    const line = walk?.steps.length ? lineOfWalk(layout, walk) : [];
    return line.length > 1 ? { dimension, walk: walk!, line, lane: -1 } : [];
  });
  return spans
    .sort((a, b) => extentOfWalk(a.walk) - extentOfWalk(b.walk))
    .map((span) => {
      const taken = spans.filter((other) => other.lane >= 0 && overlap(other.walk, span.walk));
      span.lane = Math.max(-1, ...taken.map((other) => other.lane)) + 1;
      const values = valuesOf(span.dimension);
      return {
        dimension: span.dimension,
        line: span.line,
        lane: span.lane,
        text: dimensionText(values),
        holds: values.holds,
      };
    });
}

/** The dimension line itself, in the layout's units: below a level bundle, since its length is written above. */
export function besideHarness({ line, lane }: Pick<DimensionLine, 'line' | 'lane'>, { zoom, size }: Sizing): Polyline {
  const away = (14 + 18 * size + 19 * lane) / zoom;
  const normal = (i: number) => {
    const at = Math.max(0, Math.min(i, line.length - 2));
    const [x, y] = unit(subtract(line[at + 1]!, line[at]!));
    return [-y!, x!];
  };
  return line.map((point, i) => {
    const mitre = unit(add(normal(i - 1), normal(i)));
    return add(point, scale(mitre, away / Math.max(dot(mitre, normal(i)), 0.5)));
  });
}
