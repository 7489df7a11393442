// Adding, dragging and removing the bends of a segment.
import { shallowRef } from 'vue';
import { along, nearestOn, polylineLength } from '../../../core/geometry/polyline';
import { distance, mix, type Vector2 } from '../../../core/geometry/vector';
import type { Segment } from '../../../core/harness/topology/topology';
import { minBy, pairs } from '../../../core/lists';
import { useDrawing } from '../store';
import { endTool } from './shared/aim';
import { useSheetEdits } from './shared/sheet-edits';
import { useTool } from './shared/store';
import type { Handle, Tool } from './tool';

/** A bend that is dropped within this many pixels of the straight line between its neighbours is removed. */
const STRAIGHT_PX = 4;

/** A bend, or the middle of a straight stretch. `before` and `after` are the corners to each side, with the nodes. */
interface BendHandle extends Handle {
  segment: Segment;
  before: Vector2[];
  after: Vector2[];
}

export function bendHandlesOf(segment: Segment | undefined): BendHandle[] {
  const drawing = useDrawing();
  const line = segment && drawing.scene?.layout.lines.get(segment);
  // An automatic layout cannot be arranged while the file has a drawing of its own.
  if (!line || drawing.isWorking || (drawing.hasOwnLayout && drawing.mode !== 'file')) return [];
  const bends = useSheetEdits().bendsOf(segment);
  const corners = [line[0]!, ...bends, line.at(-1)!];
  return [
    ...bends.map((point, i) => ({ segment, point, before: corners.slice(0, i + 1), after: corners.slice(i + 2) })),
    ...pairs(corners).map(([a, b], i) => ({
      segment,
      // A bow has no corners, and its middle is off the straight line.
      point: bends.length > 0 ? mix(a, b, 0.5) : along(line, 0.5).point,
      addsBendIn: (bends.length > 0 ? distance(a, b) : polylineLength(line)) || Number.MIN_VALUE,
      before: corners.slice(0, i + 1),
      after: corners.slice(i + 1),
    })),
  ];
}

function putBend({ segment, before, after }: BendHandle, ...bend: Vector2[]): void {
  useSheetEdits().setBends(segment, [...before.slice(1), ...bend, ...after.slice(0, -1)]);
}

export const removeBend = (handle: BendHandle): void => putBend(handle);

/** Adds a bend in the middle of the longest straight stretch, and leaves the line as it is. */
export function addBend(handles: readonly BendHandle[]): void {
  const longest = minBy(handles, ({ addsBendIn = 0 }) => -addsBendIn)!;
  putBend(longest, longest.point);
}

export function moveBend(handle: BendHandle): Tool {
  const { before, after } = handle;
  /** Undefined while the bend would be removed. */
  const point = shallowRef<Vector2 | undefined>(handle.point);
  const bend = (): Vector2[] => (point.value ? [point.value] : []);
  return {
    point(pointer) {
      if (!pointer) return;
      const gap = nearestOn([before.at(-1)!, after[0]!], pointer.point).distance * pointer.sizing.zoom;
      point.value = gap > STRAIGHT_PX ? pointer.point : undefined;
    },
    preview: () => ({
      hint: 'Drop the bend, or drop it on the straight line to remove it. No length changes. Esc cancels.',
      cursor: 'grabbing',
      showsSelection: true,
      dashedLine: [...before, ...bend(), ...after],
      handles: bend().map((each) => ({ point: each })),
    }),
    confirm() {
      useTool().forget();
      if (point.value || !handle.addsBendIn) putBend(handle, ...bend());
      return true;
    },
    cancel: endTool,
  };
}
