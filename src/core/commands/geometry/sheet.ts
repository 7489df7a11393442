// Writing the file's own 2D drawing. No length is touched here.
import { draft } from '../../document/draft';
import { isOurs } from '../../document/fragments';
import { removeIfUnused } from '../../document/removal';
import type { Transaction } from '../../document/transaction';
import { boundsOf } from '../../geometry/bounds';
import { add, cross, distance, dot, norm, scale, subtract, unit, type Vector2 } from '../../geometry/vector';
import { sheetNodeOf, sheetOf } from '../../harness/geometry/sheet';
import { partsOnNode } from '../../harness/parts/parts-on-node';
import {
  coordinates2dOf,
  coordinatesOf,
  geometriesAt,
  geometriesOf,
  point2dOf,
  type BuildingBlock,
} from '../../harness/topology/geometry-elements';
import { endsOf, topologyOf, type Node, type Segment, type Topology } from '../../harness/topology/topology';
import { present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { lengthMm, tidy } from '../../model/units';
import { ofClass, type Vec } from '../../model/vec';
import { blocking, forEachTask, flatMapTask, type Task } from '../../task';
import { documentOf } from '../containers';
import { lengthUnitOf, setLength } from '../values';
import { addPoint, setCoordinates } from './points';
import { viewItemsOf } from './view-items';

type Block = Vec<V.BuildingBlockSpecification2D>;
type Geometry = Vec<V.GeometrySegment2D>;
type Point = Vec<V.CartesianPoint2D>;
export type Mapping = (point: Vector2) => Vector2;

const newPoint = (tx: Transaction, block: Vec<unknown>, place: Vector2): Point =>
  addPoint(tx, block as BuildingBlock, place) as Vec as Point;

export function sheetGeometryOf(segment: Segment): Geometry | undefined {
  return ofClass(geometriesOf(segment), 'GeometrySegment2D')[0];
}

/** The block that draws `near`; else the one that draws the topology; else a new one. */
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
  const CartesianPoint = newPoint(tx, block, sheetOf(block).fromSheet(onSheet));
  return tx.add(
    block,
    'GeometryNode',
    draft('GeometryNode2D', { Identification: node.name, ReferenceNode: node, CartesianPoint }),
  );
}

/** Does nothing unless both ends are drawn. `bends` are on the sheet. */
export function drawSegment(tx: Transaction, segment: Segment, bends: readonly Vector2[] = []): void {
  const [StartNode, EndNode] = endsOf(segment).map((node) => node && sheetNodeOf(node));
  if (!StartNode || !EndNode || StartNode.parent !== EndNode.parent || sheetGeometryOf(segment)) return;
  const block = StartNode.parent as Block;
  const inner = bends.map(sheetOf(block).fromSheet);
  const course = [point2dOf(StartNode)!, ...inner, point2dOf(EndNode)!];
  const tangent = (from: Vector2, to: Vector2) => {
    const [X, Y] = unit(subtract(to, from)).map((value) => tidy(value));
    return draft('CartesianVector2D', { X, Y });
  };
  const ControlPoint = [
    StartNode.ref('CartesianPoint')!,
    ...inner.map((each) => newPoint(tx, block, each)),
    EndNode.ref('CartesianPoint')!,
  ];
  const values = {
    Identification: segment.name,
    ReferenceSegment: segment,
    StartVector: tangent(course[0]!, course[1]!),
    EndVector: tangent(course.at(-2)!, course.at(-1)!),
    PathSegment: inner.length > 0 ? draft('PathSegment', { ControlPoint }) : undefined,
  };
  tx.add(block, 'GeometrySegment', draft('GeometrySegment2D', { ...values, StartNode, EndNode }));
}

/** The turn and stretch that takes `a` to `p` and `b` to `q`, so that a course keeps its shape. */
export function similarity(a: Vector2, b: Vector2, p: Vector2, q: Vector2): Mapping {
  const [before, after] = [subtract(b, a), subtract(q, p)];
  const size = dot(before, before);
  const [cos, sin] =
    size > 1e-18 && norm(after) > 1e-9 ? [dot(before, after) / size, cross(before, after) / size] : [1, 0];
  return (point) => {
    const [x, y] = subtract(point, a);
    return add(p, [x * cos - y * sin, x * sin + y * cos]);
  };
}

/** Maps a segment's tangents, radii and control points, in its block's coordinates. Its nodes' own points stay. */
export function mapCourse(tx: Transaction, geometry: Geometry, map: Mapping): void {
  const linear = (vector: Vector2): Vector2 => subtract(map(vector), map([0, 0]));
  const stretch = norm(linear([1, 0]));
  for (const vector of [geometry.child('StartVector'), geometry.child('EndVector')]) {
    const old = coordinates2dOf(vector);
    setCoordinates(tx, vector, old && scale(linear(old), 1 / stretch));
  }
  const ends = [geometry.ref('StartNode'), geometry.ref('EndNode')].map((joint) => joint?.ref('CartesianPoint'));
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

function moveJoint(tx: Transaction, joint: Vec<V.GeometryNode2D>, place: Vector2): void {
  const point = joint.ref('CartesianPoint')!;
  if (point.usedBy('GeometryNode2D', 'CartesianPoint').length === 1) return setCoordinates(tx, point, place);
  const own = newPoint(tx, joint.parent!, place);
  tx.link(joint, 'CartesianPoint', own);
  for (const path of geometriesAt<Geometry>(joint).flatMap((each) => each.children('PathSegment')))
    tx.substitute(path, 'ControlPoint', point, [own]);
  removeIfUnused(tx, point);
}

/** Moves drawn nodes to points on the sheet. Their segments keep their shape, or take `rigid` where it is given. */
export function* movingOnSheet(tx: Transaction, moves: ReadonlyMap<Node, Vector2>, rigid?: Mapping): Task {
  const joints = new Map(
    [...moves].map(([node, to]) => [sheetNodeOf(node)!, sheetOf(sheetNodeOf(node)!.parent!).fromSheet(to)] as const),
  );
  const shifts = [...joints]
    .map(([joint, to]) => ({ joint, to, by: subtract(to, point2dOf(joint)!) }))
    .filter(({ by }) => norm(by) > 1e-9);
  const courses = unique(
    (rigid ? [...joints.keys()] : shifts.map(({ joint }) => joint)).flatMap(geometriesAt<Geometry>),
  ).flatMap((geometry) => {
    const [start, end] = [geometry.ref('StartNode'), geometry.ref('EndNode')];
    const [a, b] = [point2dOf(start), point2dOf(end)];
    if (!start || !end || !a || !b) return [];
    const { toSheet, fromSheet } = sheetOf(geometry.parent!);
    const map: Mapping = rigid
      ? (point) => fromSheet(rigid(toSheet(point)))
      : similarity(a, b, joints.get(start) ?? a, joints.get(end) ?? b);
    return { geometry, map };
  });
  const origins = new Map(
    yield* flatMapTask(shifts, ({ joint, by }) => {
      const items = partsOnNode(joint.ref('ReferenceNode')!)
        .flatMap(viewItemsOf)
        .filter((item) => item.parent === joint.parent);
      const own = present(items.map((item) => item.child('Orientation')?.ref('Origin'))).filter(
        (origin) => origin.uses().length === 1,
      );
      return own.map((origin) => {
        const old = coordinatesOf(origin);
        return [origin, old && add(old, by)] as const;
      });
    }),
  );
  yield* forEachTask(courses, ({ geometry, map }) => mapCourse(tx, geometry, map));
  yield* forEachTask(shifts, ({ joint, to }) => moveJoint(tx, joint, to));
  yield* forEachTask(origins, ([origin, to]) => setCoordinates(tx, origin, to));
}

export const moveOnSheet = blocking(movingOnSheet);

/** Keeps the size of a block that VecLoom made. */
export function fitBoundingBox(tx: Transaction, near: Node): void {
  const drawn = topologyOf(near).children('TopologyNode').find(sheetNodeOf);
  const block = drawn && (sheetNodeOf(drawn)!.parent as Block);
  const box = block?.child('BoundingBox');
  if (!block || !box || !isOurs(block) || sheetOf(block).isPositioned) return;
  const { left, top, right, bottom } = boundsOf(present(block.children('CartesianPoint').map(coordinates2dOf)));
  tx.set(box, 'Width', tidy(right - left));
  tx.set(box, 'Height', tidy(bottom - top));
}
