// Keeps the 2D and 3D geometry in step with the topology.
import { copyOf, draft, type Draft } from '../../document/draft';
import { removeIfUnused, removeWithUses } from '../../document/removal';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { norm, scale, type Vector } from '../../geometry/vector';
import {
  blockOf,
  coordinatesOf,
  geometriesAt,
  geometriesOf,
  geometryNodesOf,
  runsBackwards,
  type GeometryNode,
  type GeometrySegment,
} from '../../harness/topology/geometry-elements';
import { segmentsAt, type Node, type Segment } from '../../harness/topology/topology';
import type * as V from '../../model/classes.generated';
import { shareMemberships } from '../containers';
import { setCoordinates } from './points';
import type { SegmentShape } from './shape';
import { shape2d } from './shape-2d';
import { shape3d } from './shape-3d';

const shapeOf = (geometry: GeometrySegment): SegmentShape => (geometry.is('GeometrySegment2D') ? shape2d : shape3d);

/** Replaces the curves or path segments of the `old` segments, and removes the control points that become unused. */
function reshape(tx: Transaction, old: GeometrySegment[], fresh: [GeometrySegment, Draft<unknown>[]][]): void {
  const shape = shapeOf(old[0]!);
  const elements = old.flatMap((geometry) => shape.elementsOf(geometry));
  const points = elements.flatMap((element) => shape.pointsOf(element));
  for (const element of elements) tx.remove(element);
  for (const [geometry, drafts] of fresh) {
    for (const element of drafts) tx.add(geometry, shape.fieldOf(geometry) as 'Curve', element as Draft<V.Curve3D>);
  }
  for (const point of points) removeIfUnused(tx, point);
}

/** Reads the geometry before the topology is split, and returns a function that splits the geometry afterwards. */
export function planGeometrySplit(segment: Segment, atMm: number, lengthMm: number) {
  const plans = geometriesOf(segment).map((geometry) => ({ geometry, backwards: runsBackwards(geometry, segment) }));
  return (tx: Transaction, node: Node, tail: Segment): void => {
    for (const { geometry, backwards } of plans) {
      const fraction = backwards ? 1 - atMm / lengthMm : atMm / lengthMm;
      const cut =
        shapeOf(geometry).cut(tx, geometry, fraction, lengthMm) ??
        refuse(`the geometry "${geometry.id}" of segment "${segment.name}" cannot be read, so it cannot be split`);
      const className = geometry.is('GeometrySegment2D') ? 'GeometryNode2D' : 'GeometryNode3D';
      const values = { Identification: node.name, ReferenceNode: node, CartesianPoint: cut.point };
      const geometryNode = tx.add(blockOf(geometry), 'GeometryNode', draft(className as 'GeometryNode3D', values));

      const shapeless = { AliasId: undefined, [shapeOf(geometry).fieldOf(geometry)]: undefined };
      const second = tx.addAfter(
        geometry,
        copyOf(geometry, { ...shapeless, Identification: tail.name, StartNode: geometryNode }),
      );
      tx.link(geometry, 'EndNode', geometryNode);
      tx.link(backwards ? geometry : second, 'ReferenceSegment', tail);
      const size = norm(coordinatesOf(geometry.child('StartVector')) ?? []) || 1;
      setCoordinates(tx, geometry.child('EndVector'), scale(cut.tangent, size));
      setCoordinates(tx, second.child('StartVector'), scale(cut.tangent, size));
      // prettier-ignore
      reshape(tx, [geometry], [[geometry, cut.head], [second, cut.tail]]);
      shareMemberships(tx, geometry, second);
    }
  };
}

/** False if two building blocks meet at the node, or only one of its segments is drawn. */
export function canJoinGeometry(node: Node): boolean {
  const geometryNodes = geometryNodesOf(node).map(geometriesAt);
  const drawn = segmentsAt(node).flatMap(geometriesOf);
  const joinable = geometryNodes.every(
    (both) => both.length === 0 || (both.length === 2 && shapeOf(both[0]!).canJoin(both[0]!, both[1]!)),
  );
  return joinable && drawn.length === geometryNodes.flat().length;
}

export function removeGeometryNode(tx: Transaction, geometryNode: GeometryNode): void {
  const point = geometryNode.ref('CartesianPoint');
  removeWithUses(tx, geometryNode);
  removeIfUnused(tx, point);
}

export function removeGeometrySegment(tx: Transaction, geometry: GeometrySegment): void {
  reshape(tx, [geometry], []);
  removeWithUses(tx, geometry);
}

export function joinGeometry(tx: Transaction, node: Node, survivor: Segment): void {
  for (const geometryNode of geometryNodesOf(node)) {
    const both = geometriesAt(geometryNode);
    // The geometry segment with the survivor's name stays, so that a split and a join cancel out.
    const surviving = both.find((each) => each.name === survivor.name) ?? both.sort((a, b) => a.row - b.row)[0];
    const dropped = both.find((each) => each !== surviving);
    if (surviving && dropped) {
      const appends = surviving.ref('EndNode') === geometryNode;
      const backwards = (dropped.ref('EndNode') === geometryNode) === appends;
      const [own, other] = [
        { geometry: surviving, backwards: false },
        { geometry: dropped, backwards },
      ];
      const elements = shapeOf(surviving).joined(tx, appends ? own : other, geometryNode, appends ? other : own);
      const far = appends === backwards ? 'Start' : 'End';
      const tangent: Vector | undefined = coordinatesOf(dropped.child(`${far}Vector`));
      setCoordinates(
        tx,
        surviving.child(appends ? 'EndVector' : 'StartVector'),
        tangent && scale(tangent, backwards ? -1 : 1),
      );
      tx.setIds(surviving, appends ? 'EndNode' : 'StartNode', dropped.refIds(`${far}Node`));
      tx.link(surviving, 'ReferenceSegment', survivor);
      reshape(tx, [surviving, dropped], [[surviving, elements]]);
      removeWithUses(tx, dropped);
    }
    removeGeometryNode(tx, geometryNode);
  }
}
