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
import type { Shape } from './shape';
import { shape2d } from './shape-2d';
import { shape3d } from './shape-3d';

const shapeOf = (geometry: GeometrySegment): Shape => (geometry.is('GeometrySegment2D') ? shape2d : shape3d);

/** Replaces the pieces of the `old` segments by new ones, and drops the control points that this leaves unused. */
function reshape(tx: Transaction, old: GeometrySegment[], fresh: [GeometrySegment, Draft<unknown>[]][]): void {
  const shape = shapeOf(old[0]!);
  const pieces = old.flatMap((geometry) => shape.piecesOf(geometry));
  const points = pieces.flatMap((piece) => shape.pointsOf(piece));
  for (const piece of pieces) tx.remove(piece);
  for (const [geometry, drafts] of fresh) {
    for (const piece of drafts) tx.add(geometry, shape.fieldOf(geometry) as 'Curve', piece as Draft<V.Curve3D>);
  }
  for (const point of points) removeIfUnused(tx, point);
}

/** Reads the geometry before the split, and returns what cuts it afterwards. */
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
      const joint = tx.add(blockOf(geometry), 'GeometryNode', draft(className as 'GeometryNode3D', values));

      const shapeless = { AliasId: undefined, [shapeOf(geometry).fieldOf(geometry)]: undefined };
      const second = tx.addAfter(
        geometry,
        copyOf(geometry, { ...shapeless, Identification: tail.name, StartNode: joint }),
      );
      tx.link(geometry, 'EndNode', joint);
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

/** False where the node is where two building blocks meet, or only one of its segments is drawn. */
export function canJoinGeometry(node: Node): boolean {
  const joints = geometryNodesOf(node).map(geometriesAt);
  const drawn = segmentsAt(node).flatMap(geometriesOf);
  const joinable = joints.every(
    (both) => both.length === 0 || (both.length === 2 && shapeOf(both[0]!).canJoin(both[0]!, both[1]!)),
  );
  return joinable && drawn.length === joints.flat().length;
}

export function removeGeometryNode(tx: Transaction, joint: GeometryNode): void {
  const point = joint.ref('CartesianPoint');
  removeWithUses(tx, joint);
  removeIfUnused(tx, point);
}

export function removeGeometrySegment(tx: Transaction, geometry: GeometrySegment): void {
  reshape(tx, [geometry], []);
  removeWithUses(tx, geometry);
}

export function joinGeometry(tx: Transaction, node: Node, survivor: Segment): void {
  for (const joint of geometryNodesOf(node)) {
    const both = geometriesAt(joint);
    // The one that bears the survivor's name stays, so that a split and a join cancel out.
    const kept = both.find((each) => each.name === survivor.name) ?? both.sort((a, b) => a.row - b.row)[0];
    const dropped = both.find((each) => each !== kept);
    if (kept && dropped) {
      const appends = kept.ref('EndNode') === joint;
      const backwards = (dropped.ref('EndNode') === joint) === appends;
      const [own, other] = [
        { geometry: kept, backwards: false },
        { geometry: dropped, backwards },
      ];
      const pieces = shapeOf(kept).joined(tx, appends ? own : other, joint, appends ? other : own);
      const far = appends === backwards ? 'Start' : 'End';
      const tangent: Vector | undefined = coordinatesOf(dropped.child(`${far}Vector`));
      setCoordinates(
        tx,
        kept.child(appends ? 'EndVector' : 'StartVector'),
        tangent && scale(tangent, backwards ? -1 : 1),
      );
      tx.setIds(kept, appends ? 'EndNode' : 'StartNode', dropped.refIds(`${far}Node`));
      tx.link(kept, 'ReferenceSegment', survivor);
      reshape(tx, [kept, dropped], [[kept, pieces]]);
      removeWithUses(tx, dropped);
    }
    removeGeometryNode(tx, joint);
  }
}
