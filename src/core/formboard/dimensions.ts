// A dimension line follows the harness, on the side and at the distance where it crosses least.
import type { DimensionLine } from '../drawing/dimension-lines';
import { along, type Polyline } from '../geometry/polyline';
import { add, scale, subtract, unit, type Vector2 } from '../geometry/vector';
import { minBy } from '../lists';
import type { Task } from '../task';
import { label, type Callouts } from './callouts';
import { beside } from './harness-shapes';
import { boxAt, INK, path, polygon, type SheetShape } from './sheet';

const LEVEL_MM = 11;
const PEN = { stroke: INK.blue, width: 0.25 };

function arrow(tip: Vector2, from: Vector2): SheetShape {
  const [x, y] = unit(subtract(from, tip));
  const base = add(tip, scale([x, y], 3.5));
  return polygon('dimensions', [tip, add(base, [-0.7 * y, 0.7 * x]), add(base, [0.7 * y, -0.7 * x])], {
    fill: INK.blue,
  });
}

/** `clear` is the distance from the centre line at which symbols end. */
export function* drawDimensionsTask(dimensions: readonly DimensionLine[], clear: number, callouts: Callouts): Task {
  const { occupied, shapes } = callouts;
  const drawn = dimensions.map((dimension) => {
    const blocked = (line: Polyline): number =>
      [0.1, 0.3, 0.5, 0.7, 0.9].filter(
        (at) => !occupied.isFree(boxAt(add(along(line, at).point, [-2, -2]), { width: 4, height: 4 })),
      ).length;
    const levels = Array.from({ length: dimension.level + 4 }, (_, level) =>
      [1, -1].map((side) => ({ level, line: beside(dimension.line, side * (clear + level * LEVEL_MM)) })),
    );
    const { line } = minBy(
      levels.flat(),
      ({ level, line }) => level + 3 * occupied.linesCrossing(line).size + 10 * blocked(line),
    )!;
    const extensions = [0, -1].map((end) => {
      const [foot, tip] = [dimension.line.at(end)!, line.at(end)!];
      return [foot, add(tip, scale(unit(subtract(tip, foot)), 2))];
    });
    for (const each of [line, ...extensions]) {
      shapes.push(path('dimensions', each, PEN));
      occupied.addLine(each);
    }
    shapes.push(arrow(line[0]!, line[1]!), arrow(line.at(-1)!, line.at(-2)!));
    return { ...dimension, line };
  });
  for (const { line, text, holds } of drawn)
    yield* callouts.placeTask(label([text, 4, holds ? INK.blue : INK.red]), {
      anchors: [0.5, 0.35, 0.65].map((at) => along(line, at).point),
      gap: 1.5,
      direction: [0, -1],
    });
}
