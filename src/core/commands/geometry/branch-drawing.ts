// The 2D drawing of a branch, read so that it can be drawn again elsewhere.
import { copyOf, draft, type Draft } from '../../document/draft';
import type { Transaction } from '../../document/transaction';
import { clearestTurn, radiansOf } from '../../geometry/clearest-turn';
import type { Polyline } from '../../geometry/polyline';
import { add, isSamePoint, mapVector, rotated, subtract, type Vector2 } from '../../geometry/vector';
import { sheetGeometryOf, sheetNodeOf, sheetPointOf, sheetTransformOf } from '../../harness/geometry/sheet';
import type { TopologyBranch } from '../../harness/topology/branches';
import { coordinates2dOf, type BuildingBlock } from '../../harness/topology/geometry-elements';
import { joinedSegments } from '../../harness/topology/joined-topologies';
import { endsOf, topologyOf, type Node, type Segment } from '../../harness/topology/topology';
import { present } from '../../lists';
import type * as V from '../../model/classes.generated';
import { roundOff } from '../../model/units';
import type { Vec } from '../../model/vec';
import { addPoint } from './points';
import { blockFor, drawNode, drawSegment, fitBoundingBox } from './sheet';

interface Course {
  /** The ids of the topology's nodes, in the direction in which the course is drawn. */
  ends: string[];
  tangents: (Vector2 | undefined)[];
  paths: { points: Vector2[]; radius: Draft<V.NumericalValue> | undefined }[];
}

/** By the ids of the original nodes and segments. Points are on the sheet, and relative to the branch's root. */
export interface BranchDrawing {
  points: Map<string, Vector2>;
  courses: Map<string, Course>;
  chords: Polyline[];
}

const chordsOf = (segments: readonly Segment[]): Polyline[] =>
  segments.map((segment) => present(present(endsOf(segment)).map(sheetPointOf))).filter((line) => line.length === 2);

export function readBranchDrawing({ root, nodes, segments }: TopologyBranch): BranchDrawing | undefined {
  const origin = sheetPointOf(root);
  if (!origin) return undefined;
  const relative = (point: Vector2): Vector2 => subtract(point, origin);
  const courses = segments.flatMap((segment): [string, Course][] => {
    const geometry = sheetGeometryOf(segment);
    const ends = present(
      [geometry?.ref('StartNode'), geometry?.ref('EndNode')].map((end) => end?.ref('ReferenceNode')),
    );
    if (!geometry || ends.length < 2) return [];
    const sheet = sheetTransformOf(geometry.parent!);
    const paths = geometry.children('PathSegment').map((path) => ({
      points: present(path.refs('ControlPoint').map(coordinates2dOf)).map((point) => relative(sheet.toSheet(point))),
      radius: path.children('CurveRadius').map((each) => copyOf(each))[0],
    }));
    const tangents = [geometry.child('StartVector'), geometry.child('EndVector')].map(coordinates2dOf);
    return [[segment.id, { ends: ends.map(({ id }) => id), tangents, paths: paths.filter(({ points }) => points[1]) }]];
  });
  return {
    points: new Map(nodes.filter(sheetPointOf).map((node) => [node.id, relative(sheetPointOf(node)!)])),
    courses: new Map(courses),
    chords: chordsOf(segments).map((line) => line.map(relative)),
  };
}

/** Draws the copies from `root`, turned anticlockwise. Without `degrees`, they take a direction that is clear. */
export function drawBranch(
  tx: Transaction,
  { points, courses, chords }: BranchDrawing,
  root: Node,
  copyOfId: (id: string) => Vec<unknown> | undefined,
  degrees: number | undefined,
): void {
  const [origin, topology] = [sheetPointOf(root), topologyOf(root)];
  if (!origin) return;
  const angle = radiansOf(degrees ?? clearestTurn(chords, origin, chordsOf(joinedSegments(topology))));
  const turned = (vector: Vector2): Vector2 => mapVector(rotated(vector, angle), (value) => roundOff(value, 6));
  const block = blockFor(tx, topology, [root]);
  const sheet = sheetTransformOf(block);
  for (const [id, point] of points) drawNode(tx, block, copyOfId(id) as Node, add(origin, turned(point)));

  for (const [id, { ends, tangents, paths }] of courses) {
    const segment = copyOfId(id) as Segment;
    const [StartNode, EndNode] = present(ends.map((end) => copyOfId(end)?.as('TopologyNode'))).map(sheetNodeOf);
    const [StartVector, EndVector] = present(tangents)
      .map(turned)
      .map(([X, Y]) => draft('CartesianVector2D', { X, Y }));
    if (!StartNode || !EndNode || !EndVector) {
      drawSegment(tx, segment);
      continue;
    }
    const known = present([StartNode, EndNode].map((end) => end.ref('CartesianPoint')));
    function pointAt(point: Vector2): Vec<V.CartesianPoint2D> {
      const place = sheet.fromSheet(add(origin!, turned(point)));
      const same = known.find((each) => isSamePoint(coordinates2dOf(each)!, place));
      if (!same) known.push(addPoint(tx, block as Vec as BuildingBlock, place) as Vec as Vec<V.CartesianPoint2D>);
      return same ?? known.at(-1)!;
    }
    const PathSegment = paths.map((path) =>
      draft('PathSegment', { CurveRadius: path.radius, ControlPoint: path.points.map(pointAt) }),
    );
    const values = { Identification: segment.name, ReferenceSegment: segment, StartVector, EndVector, PathSegment };
    tx.add(block, 'GeometrySegment', draft('GeometrySegment2D', { ...values, StartNode, EndNode }));
  }
  fitBoundingBox(tx, root);
}
