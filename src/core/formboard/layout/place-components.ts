// Places the unconnected parts of a harness as they stand to each other in the drawing. Those that are apart there stay
// apart, however they have grown.
import type { Bounds } from '../../geometry/bounds';
import { add, clamp, mapVector, scale, subtract, type Vector2 } from '../../geometry/vector';
import { minBy, sum } from '../../lists';
import { forEachTask, type Task } from '../../task';
import { boxAt, boxesOverlap, grown, sizeOf } from '../sheet';

export interface ComponentBounds {
  inDrawing: Bounds;
  onBoard: Bounds;
}

/** The space for the symbols at two facing ends. */
const BETWEEN_MM = 100;
/** Keeps a part that is drawn absurdly far away from making the sheet as large. */
const MAX_DISTANCE_MM = 10_000;

/** How far `a` lies beyond `b`, on each of the sides of `b`. */
const SIDES: { direction: Vector2; gap: (a: Bounds, b: Bounds) => number }[] = [
  { direction: [0, 1], gap: (a, b) => a.top - b.bottom },
  { direction: [0, -1], gap: (a, b) => b.top - a.bottom },
  { direction: [1, 0], gap: (a, b) => a.left - b.right },
  { direction: [-1, 0], gap: (a, b) => b.left - a.right },
];

const centreOf = ({ left, top, right, bottom }: Bounds): Vector2 => [(left + right) / 2, (top + bottom) / 2];
const girthOf = ({ left, top, right, bottom }: Bounds): number => right - left + bottom - top;

/** Returns the shift of each component. `mmPerUnit` is the drawing's average scale. */
export function* placeComponentsTask(components: readonly ComponentBounds[], mmPerUnit: number): Task<Vector2[]> {
  const largestFirst = [...components].sort((a, b) => girthOf(b.onBoard) - girthOf(a.onBoard));
  const limit = MAX_DISTANCE_MM + sum(components.map(({ onBoard }) => girthOf(onBoard)));
  const placed: ComponentBounds[] = [];
  const shifts = new Map<ComponentBounds, Vector2>();
  yield* forEachTask(largestFirst, (component) => {
    const { inDrawing, onBoard } = component;
    const offset = scale(subtract(centreOf(inDrawing), centreOf(largestFirst[0]!.inDrawing)), mmPerUnit);
    let shift = subtract(
      mapVector(offset, (value) => clamp(value || 0, -limit, limit)),
      centreOf(onBoard),
    );
    const box = (): Bounds => boxAt(add([onBoard.left, onBoard.top], shift), sizeOf(onBoard));
    const obstacle = (): ComponentBounds | undefined => {
      const needed = grown(box(), BETWEEN_MM / 2);
      return placed.find((other) => boxesOverlap(needed, other.onBoard) && !boxesOverlap(inDrawing, other.inDrawing));
    };
    let side: (typeof SIDES)[number] | undefined;
    for (let other = obstacle(); other; other = obstacle()) {
      // Always moving the same way passes each obstacle only once.
      side ??= minBy(SIDES, ({ gap }) => -gap(inDrawing, other.inDrawing) || 0)!;
      shift = add(shift, scale(side.direction, BETWEEN_MM - side.gap(box(), other.onBoard)));
    }
    placed.push({ inDrawing, onBoard: box() });
    shifts.set(component, shift);
  });
  return components.map((component) => shifts.get(component)!);
}
