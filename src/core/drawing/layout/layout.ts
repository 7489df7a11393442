import { along, slice, withoutRepeats, type Polyline } from '../../geometry/polyline';
import type { Vector, Vector2 } from '../../geometry/vector';
import type { Position } from '../../harness/topology/positions';
import { endsOf, extentOf, segmentsAt, type Node, type Segment } from '../../harness/topology/topology';
import { stretchesOf, type Stretch, type Walk } from '../../harness/topology/walks';

export type AutomaticMode = 'trueLength' | 'schematic';

/** `file` is the file's own 2D geometry. */
export type LayoutMode = 'file' | AutomaticMode;

/** Where a topology is drawn, with y downwards. */
export interface Layout<P extends Vector = Vector2> {
  points: Map<Node, P>;
  /** From each segment's start node to its end node. Offsets are spread evenly along it. */
  lines: Map<Segment, Polyline<P>>;
  /**
   * The segments whose line is a guess, because they lie in a loop that cannot close or have no geometry in the file.
   */
  makeshift: Set<Segment>;
}

export interface Pose<P extends Vector = Vector2> {
  point: P;
  /**
   * The direction of the segment, or outwards at the end of a branch. A node without segments has [1, 0], even in 3D.
   */
  direction: P | Vector2;
}

export function poseOf<P extends Vector>(layout: Layout<P>, position: Position): Pose<P> | undefined {
  if (position.segment) {
    const line = layout.lines.get(position.segment);
    return line && along(line, position.offsetMm / extentOf(position.segment));
  }
  const point = layout.points.get(position.node);
  const segment = segmentsAt(position.node).find((each) => layout.lines.has(each));
  if (!point || !segment) return point && { point, direction: [1, 0] };
  const line = layout.lines.get(segment)!;
  return {
    point,
    direction: along(endsOf(segment)[1] === position.node ? line : [...line].reverse(), 1).direction,
  };
}

export function lineOfStretch<P extends Vector>(
  layout: Layout<P>,
  { segment, fromMm, toMm }: Stretch,
): Polyline<P> | undefined {
  const line = layout.lines.get(segment);
  return line && withoutRepeats(slice(line, fromMm / extentOf(segment), toMm / extentOf(segment)));
}

export function linesOfWalk<P extends Vector>(layout: Layout<P>, walk: Walk): Polyline<P>[] {
  return stretchesOf(walk).flatMap((stretch) => {
    const line = lineOfStretch(layout, stretch);
    return line ? [line] : [];
  });
}
