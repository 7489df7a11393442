// The sample's nodes and segments, on the formboard and in the door.
import { addPoint } from '../../src/core/commands/geometry/points';
import { draft } from '../../src/core/document/draft';
import { curveByTangents } from '../../src/core/geometry/centre-line';
import { tangentAt, unweighted } from '../../src/core/geometry/nurbs';
import { add, distance, subtract, unit, type Vector } from '../../src/core/geometry/vector';
import type { BuildingBlock } from '../../src/core/harness/topology/geometry-elements';
import type * as V from '../../src/core/model/classes.generated';
import { roundOff } from '../../src/core/model/units';
import type { Vec } from '../../src/core/model/vec';
import type { Builder } from './builder';
import { NODES } from './door';

/** Vehicle coordinates: x to the rear, y to the right, z up. A little shorter than the board, which leaves slack. */
const inDoor = (x: number, y: number): Vector =>
  [700 + x * 0.96, -790 + (y * y) / 6000, 520 + y * 0.96].map((v) => roundOff(v, 1));
const vector = (direction: Vector) =>
  Object.fromEntries(unit(direction).map((value, i) => ['XYZ'[i]!, roundOff(value, 6)]));

export function addTopology(b: Builder, specify: ReturnType<Builder['part']>['specify']) {
  const { tx } = b;
  const topology = specify(draft('TopologySpecification', { Identification: 'TOPOLOGY' }));
  const BoundingBox = draft('CartesianDimension', { Height: 1100, Width: 1900 });
  const board = specify(
    draft('BuildingBlockSpecification2D', { Identification: 'FORMBOARD', BaseUnit: b.millimetre, BoundingBox }),
  );
  const door = specify(draft('BuildingBlockSpecification3D', { Identification: 'DOOR', BaseUnit: b.millimetre }));
  const onBoard = draft('BuildingBlockPositioning2D', { Referenced2DBuildingBlock: board });
  specify(draft('HarnessDrawingSpecification2D', { Identification: 'DRAWING', BuildingBlockPositionings: onBoard }));
  const inCar = draft('BuildingBlockPositioning3D', { Referenced3DBuildingBlock: door });
  specify(
    draft('HarnessGeometrySpecification3D', {
      Identification: 'GEOMETRY',
      Type: 'Dmu',
      BuildingBlockPositionings: inCar,
    }),
  );

  const nodes = new Map(
    NODES.map(([n, x, y]) => {
      const node = tx.add(topology, 'TopologyNode', draft('TopologyNode', { Identification: `N${n}` }));
      const own = { Identification: node.name, ReferenceNode: node };
      const [flat, solid] = [[x + 130, y + 430], inDoor(x, y)];
      const point = addPoint(tx, board as Vec as BuildingBlock, flat) as Vec as Vec<V.CartesianPoint2D>;
      const node2d = tx.add(board, 'GeometryNode', draft('GeometryNode2D', { ...own, CartesianPoint: point }));
      const node3d = tx.add(
        door,
        'GeometryNode',
        draft('GeometryNode3D', { ...own, CartesianPoint: addPoint(tx, door, solid) }),
      );
      return [n, { node, node2d, node3d, flat, solid }];
    }),
  );

  const segments = new Map<number, Vec<V.TopologySegment>>();
  for (const [n, , , parent] of NODES) {
    if (parent === undefined) continue;
    const [from, to] = [nodes.get(parent)!, nodes.get(n)!];
    const length = distance(from.flat, to.flat);
    const LengthInformation = draft('SegmentLength', { Length: b.mm(length), Classification: 'Designed' });
    const values = {
      Identification: `S${n}`,
      Form: 'Circular',
      StartNode: from.node,
      EndNode: to.node,
      LengthInformation,
    };
    const segment = tx.add(topology, 'TopologySegment', draft('TopologySegment', values));
    segments.set(n, segment);

    const own = { Identification: segment.name, ReferenceSegment: segment };
    const straight = vector(subtract(to.flat, from.flat));
    const [StartVector, EndVector] = [draft('CartesianVector2D', straight), draft('CartesianVector2D', straight)];
    tx.add(
      board,
      'GeometrySegment',
      draft('GeometrySegment2D', { ...own, StartVector, EndVector, StartNode: from.node2d, EndNode: to.node2d }),
    );

    // Neighbouring segments bow to opposite sides, so that a run is smooth at its nodes.
    const bow = [0, n % 2 ? 0.5 : -0.5, 0];
    const chord = unit(subtract(to.solid, from.solid));
    const curve = curveByTangents(from.solid, add(chord, bow), to.solid, subtract(chord, bow), length);
    const inner = curve.points.slice(1, 3).map((point) =>
      addPoint(
        tx,
        door,
        unweighted(point).map((v) => roundOff(v, 3)),
      ),
    );
    const ControlPoint = [from.node3d.ref('CartesianPoint'), ...inner, to.node3d.ref('CartesianPoint')].map((point) =>
      draft('NURBSControlPoint', { Weight: 1, CartesianPoint3D: point }),
    );
    tx.add(
      door,
      'GeometrySegment',
      draft('GeometrySegment3D', {
        ...own,
        StartVector: draft('CartesianVector3D', vector(tangentAt(curve, 0))),
        EndVector: draft('CartesianVector3D', vector(tangentAt(curve, 1))),
        StartNode: from.node3d,
        EndNode: to.node3d,
        Curve: draft('NURBSCurve', { Degree: 3, Knots: curve.knots, ControlPoint }),
      }),
    );
  }
  return { node: (n: number) => nodes.get(n)!.node, segment: (n: number) => segments.get(n)! };
}
