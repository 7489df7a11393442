// The space that a file's 3D building blocks are positioned in: millimetres, in the vehicle's axes.
import { memoByElement } from '../../cache';
import { add, dot, is3d, scale, type Vector3 } from '../../geometry/vector';
import { minBy } from '../../lists';
import type * as V from '../../model/classes.generated';
import { mmPer } from '../../model/units';
import { ofClass, type Vec } from '../../model/vec';
import { coordinatesOf, geometryNodesOf, mmPerCoordinate, pointOf } from '../topology/geometry-elements';
import type { Node } from '../topology/topology';

export interface SpaceTransform {
  /** The lowest rank is the harness in the vehicle. A file may also hold the harness as it lies on a formboard. */
  rank: number;
  /** How often the block is positioned at that rank, such as once for each variant. The first is shown. */
  positions: number;
  toSpace(point: Vector3): Vector3;
  turn(direction: Vector3): Vector3;
}

const ROWS = [
  ['A11', 'A12', 'A13'],
  ['A21', 'A22', 'A23'],
  ['A31', 'A32', 'A33'],
] as const;

/** The rotation of a transformation. Entries that the file leaves out are those of the identity matrix. */
export function turnOf(transformation: Vec<V.Transformation3D> | undefined): SpaceTransform['turn'] {
  const row = (i: 0 | 1 | 2): number[] => ROWS[i].map((field, j) => transformation?.number(field) ?? Number(i === j));
  const [x, y, z] = [row(0), row(1), row(2)];
  return (direction) => [dot(x, direction), dot(y, direction), dot(z, direction)];
}

const rankOf = (positioning: Vec<V.BuildingBlockPositioning3D> | undefined): number =>
  !positioning
    ? 1
    : /^dmu$/i.test(positioning.parent!.as('HarnessGeometrySpecification3D')?.text('Type') ?? '')
      ? 0
      : 2;

/** Returns nothing unless the element is a 3D building block whose base unit is a length. */
export const spaceTransformOf = memoByElement((element: Vec<unknown>): SpaceTransform | undefined => {
  const block = element.as('BuildingBlockSpecification3D');
  // Converters leave the unit out of coordinates that were millimetres in KBL.
  const factor = block?.ref('BaseUnit') ? mmPer(block.ref('BaseUnit')) : 1;
  if (!block || !factor) return undefined;
  const positionings = block.usedBy('BuildingBlockPositioning3D', 'Referenced3DBuildingBlock');
  const positioning = minBy(positionings, rankOf);
  const rank = rankOf(positioning);
  const positions = positionings.filter((each) => rankOf(each) === rank).length;
  const transformation = positioning?.child('Positioning');
  const origin = transformation?.ref('Origin')?.as('CartesianPoint3D');
  // The origin may be a point of another block, and is then in that block's unit.
  const shift = scale<Vector3>(
    (coordinatesOf(origin) as Vector3 | undefined) ?? [0, 0, 0],
    (origin && mmPerCoordinate(origin)) ?? factor,
  );
  const turn = turnOf(transformation);
  return { rank, positions, turn, toSpace: (point) => add(turn(scale(point, factor)), shift) };
});

/** Picks the element to show, of several in different building blocks that stand for the same thing. */
export function shownInSpace<E extends Vec<unknown>>(elements: readonly E[]): E | undefined {
  return minBy(
    elements.filter((each) => spaceTransformOf(each.parent!)),
    (each) => spaceTransformOf(each.parent!)!.rank,
  );
}

/** A geometry node's point, in the coordinates of its building block. */
export function point3dOf(node: Vec<unknown> | undefined): Vector3 | undefined {
  const point = pointOf(node);
  return point && is3d(point) ? point : undefined;
}

export function spacePointOf(node: Node): Vector3 | undefined {
  const shown = shownInSpace(ofClass(geometryNodesOf(node), 'GeometryNode3D').filter(point3dOf));
  return shown && spaceTransformOf(shown.parent!)!.toSpace(point3dOf(shown)!);
}
