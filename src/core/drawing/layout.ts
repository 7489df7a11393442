import { along, slice, withoutRepeats, type Polyline } from '../geometry/polyline';
import type { Vector } from '../geometry/vector';
import type { Position } from '../harness/topology/positions';
import { endsOf, extentOf, segmentsAt, type Node, type Segment } from '../harness/topology/topology';
import { stretchesOf, type Stretch, type Walk } from '../harness/topology/walks';

/** `file` is the file's own 2D geometry. */
export type LayoutMode = 'file' | 'trueLength' | 'schematic';

/** Where a topology is drawn, with y downwards. */
export interface Layout {
  points: Map<Node, Vector>;
  /** From each segment's start node to its end node. Offsets are spread evenly along it. */
  lines: Map<Segment, Polyline>;
  /** Segments that are not drawn as the mode promises: in a loop that cannot close, or missing from the geometry. */
  makeshift: Set<Segment>;
}

export interface Pose {
  point: Vector;
  /** Along the segment; at the end of a branch, outwards. */
  direction: Vector;
}

export function poseOf(layout: Layout, position: Position): Pose | undefined {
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

export function lineOfStretch(layout: Layout, { segment, fromMm, toMm }: Stretch): Polyline | undefined {
  const line = layout.lines.get(segment);
  return line && withoutRepeats(slice(line, fromMm / extentOf(segment), toMm / extentOf(segment)));
}

export function linesOfWalk(layout: Layout, walk: Walk): Polyline[] {
  return stretchesOf(walk).flatMap((stretch) => {
    const line = lineOfStretch(layout, stretch);
    return line ? [line] : [];
  });
}
