// Edits the file's own 2D drawing. Nothing here changes a segment's length.
import { draft } from '../../document/draft';
import { isMadeByVecLoom } from '../../document/fragments';
import { removeIfUnused } from '../../document/removal';
import type { Transaction } from '../../document/transaction';
import { boundsOf } from '../../geometry/bounds';
import { add, cross, distance, dot, norm, scale, subtract, unit, type Vector2 } from '../../geometry/vector';
import { sheetGeometryOf, sheetNodeOf, sheetTransformOf } from '../../harness/geometry/sheet';
import { partsOnNode } from '../../harness/parts/parts-on-node';
import {
  coordinates2dOf,
  coordinatesOf,
  geometriesAt,
  point2dOf,
  type BuildingBlock,
} from '../../harness/topology/geometry-elements';
import { matchedNodes } from '../../harness/topology/matching-points';
import { statedEndsOf, topologyOf, type Node, type Segment, type Topology } from '../../harness/topology/topology';
import { present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { lengthMm, roundOff } from '../../model/units';
import { ofClass, type Vec } from '../../model/vec';
import { blocking, forEachTask, flatMapTask, type Task } from '../../task';
import { documentOf } from '../containers';
import { lengthUnitOf, setLength } from '../values';
import { addPoint, setCoordinates } from './points';
import { viewItemsOf } from './view-items';

type Block = Vec<V.BuildingBlockSpecification2D>;
type Geometry = Vec<V.GeometrySegment2D>;
type Point = Vec<V.CartesianPoint2D>;
export type PointTransform = (point: Vector2) => Vector2;

const newPoint = (tx: Transaction, block: Vec<unknown>, place: Vector2): Point =>
  addPoint(tx, block as BuildingBlock, place) as Vec as Point;

/** The block that draws a node of `near`, or else any node of the topology. Adds a block if there is none. */
export function blockFor(tx: Transaction, topology: Topology, near: readonly Node[] = []): Block {
  const drawn = [...near, ...topology.children('TopologyNode')].find(sheetNodeOf);
  if (drawn) return sheetNodeOf(drawn)!.parent as Block;
  const document = documentOf(topology);
  const empty = ofClass(document.children('Specification'), 'BuildingBlockSpecification2D').find(
    (each) => !each.child('GeometryNode'),
  );
  const BoundingBox = draft('CartesianDimension', { Height: 0, Width: 0 });
  const values = { Identification: `${topology.name}-2D`, BaseUnit: lengthUnitOf(tx, topology.file), BoundingBox };
  return empty ?? tx.add(document, 'Specification', draft('BuildingBlockSpecification2D', values));
}

export function drawNode(tx: Transaction, block: Block, node: Node, onSheet: Vector2): Vec<V.GeometryNode2D> {
  const CartesianPoint = newPoint(tx, block, sheetTransformOf(block).fromSheet(onSheet));
  return tx.add(
    block,
    'GeometryNode',
    draft('GeometryNode2D', { Identification: node.name, ReferenceNode: node, CartesianPoint }),
  );
}

/** Draws the segment straight. Does nothing if it is drawn already, or unless both ends are drawn. */
export function drawSegment(tx: Transaction, segment: Segment): void {
  const [StartNode, EndNode] = statedEndsOf(segment).map((node) => node && sheetNodeOf(node));
  if (!StartNode || !EndNode || StartNode.parent !== EndNode.parent || sheetGeometryOf(segment)) return;
  const [X, Y] = unit(subtract(point2dOf(EndNode)!, point2dOf(StartNode)!)).map((value) => roundOff(value));
  const values = {
    Identification: segment.name,
    ReferenceSegment: segment,
    StartVector: draft('CartesianVector2D', { X, Y }),
    EndVector: draft('CartesianVector2D', { X, Y }),
  };
  tx.add(StartNode.parent as Block, 'GeometrySegment', draft('GeometrySegment2D', { ...values, StartNode, EndNode }));
}

/** The rotation and scaling that takes `a` to `p` and `b` to `q`, so that a segment keeps its shape. */
function similarity(a: Vector2, b: Vector2, p: Vector2, q: Vector2): PointTransform {
  const [before, after] = [subtract(b, a), subtract(q, p)];
  const size = dot(before, before);
  const [cos, sin] =
    size > 1e-18 && norm(after) > 1e-9 ? [dot(before, after) / size, cross(before, after) / size] : [1, 0];
  return (point) => {
    const [x, y] = subtract(point, a);
    return add(p, [x * cos - y * sin, x * sin + y * cos]);
  };
}

/** Transforms a segment's tangents, radii and control points, in its block's coordinates. Its nodes stay. */
function transformSegment(tx: Transaction, geometry: Geometry, map: PointTransform): void {
  const linear = (vector: Vector2): Vector2 => subtract(map(vector), map([0, 0]));
  const stretch = norm(linear([1, 0]));
  for (const vector of [geometry.child('StartVector'), geometry.child('EndVector')]) {
    const old = coordinates2dOf(vector);
    setCoordinates(tx, vector, old && scale(linear(old), 1 / stretch));
  }
  const ends = [geometry.ref('StartNode'), geometry.ref('EndNode')].map((geometryNode) =>
    geometryNode?.ref('CartesianPoint'),
  );
  const paths = geometry.children('PathSegment');
  for (const point of unique(paths.flatMap((path) => path.refs('ControlPoint')))) {
    const old = coordinates2dOf(point);
    if (!old || ends.includes(point) || distance(old, map(old)) < 1e-9) continue;
    if (point.uses().every(({ owner }) => owner.parent === geometry)) setCoordinates(tx, point, map(old));
    else {
      const own = newPoint(tx, geometry.parent!, map(old));
      for (const path of paths) tx.substitute(path, 'ControlPoint', point, [own]);
    }
  }
  for (const radius of present(paths.map((path) => path.child('CurveRadius')))) {
    const radiusMm = lengthMm(radius);
    if (radiusMm && Math.abs(stretch - 1) > 1e-9) setLength(tx, radius, radiusMm * stretch);
  }
}

function moveGeometryNode(tx: Transaction, geometryNode: Vec<V.GeometryNode2D>, place: Vector2): void {
  const point = geometryNode.ref('CartesianPoint')!;
  if (point.usedBy('GeometryNode2D', 'CartesianPoint').length === 1) return setCoordinates(tx, point, place);
  const own = newPoint(tx, geometryNode.parent!, place);
  tx.link(geometryNode, 'CartesianPoint', own);
  for (const path of geometriesAt<Geometry>(geometryNode).flatMap((each) => each.children('PathSegment')))
    tx.substitute(path, 'ControlPoint', point, [own]);
  removeIfUnused(tx, point);
}

/** Moves drawn nodes to points on the sheet. Their segments are transformed by `rigid`, or else keep their shape. */
export function* moveOnSheetTask(tx: Transaction, moves: ReadonlyMap<Node, Vector2>, rigid?: PointTransform): Task {
  const geometryNodes = new Map(
    [...moves].flatMap(([node, to]) =>
      present(matchedNodes(node).map(sheetNodeOf)).map(
        (drawn) => [drawn, sheetTransformOf(drawn.parent!).fromSheet(to)] as const,
      ),
    ),
  );
  const shifts = [...geometryNodes]
    .map(([geometryNode, to]) => ({ geometryNode, to, by: subtract(to, point2dOf(geometryNode)!) }))
    .filter(({ by }) => norm(by) > 1e-9);
  const courses = unique(
    (rigid ? [...geometryNodes.keys()] : shifts.map(({ geometryNode }) => geometryNode)).flatMap(
      geometriesAt<Geometry>,
    ),
  ).flatMap((geometry) => {
    const [start, end] = [geometry.ref('StartNode'), geometry.ref('EndNode')];
    const [a, b] = [point2dOf(start), point2dOf(end)];
    if (!start || !end || !a || !b) return [];
    const { toSheet, fromSheet } = sheetTransformOf(geometry.parent!);
    const map: PointTransform = rigid
      ? (point) => fromSheet(rigid(toSheet(point)))
      : similarity(a, b, geometryNodes.get(start) ?? a, geometryNodes.get(end) ?? b);
    return { geometry, map };
  });
  const origins = new Map(
    yield* flatMapTask(shifts, ({ geometryNode, by }) => {
      const items = partsOnNode(geometryNode.ref('ReferenceNode')!)
        .flatMap(viewItemsOf)
        .filter((item) => item.parent === geometryNode.parent);
      const own = present(items.map((item) => item.child('Orientation')?.ref('Origin'))).filter(
        (origin) => origin.uses().length === 1,
      );
      return own.map((origin) => {
        const old = coordinatesOf(origin);
        return [origin, old && add(old, by)] as const;
      });
    }),
  );
  yield* forEachTask(courses, ({ geometry, map }) => transformSegment(tx, geometry, map));
  yield* forEachTask(shifts, ({ geometryNode, to }) => moveGeometryNode(tx, geometryNode, to));
  yield* forEachTask(origins, ([origin, to]) => setCoordinates(tx, origin, to));
}

export const moveOnSheet = blocking(moveOnSheetTask);

/** Updates the bounding box of a block that VecLoom made. */
export function fitBoundingBox(tx: Transaction, near: Node): void {
  const drawn = topologyOf(near).children('TopologyNode').find(sheetNodeOf);
  const block = drawn && (sheetNodeOf(drawn)!.parent as Block);
  const box = block?.child('BoundingBox');
  if (!block || !box || !isMadeByVecLoom(block) || sheetTransformOf(block).isPositioned) return;
  const { left, top, right, bottom } = boundsOf(present(block.children('CartesianPoint').map(coordinates2dOf)));
  tx.set(box, 'Width', roundOff(right - left));
  tx.set(box, 'Height', roundOff(bottom - top));
}
