// The sheet that a file's 2D building blocks are positioned on: millimetres, with y upwards.
import { memoByElement } from '../../cache';
import { add, scale, subtract, type Vector2 } from '../../geometry/vector';
import type * as V from '../../model/classes.generated';
import { mmPer } from '../../model/units';
import { ofClass, type Vec } from '../../model/vec';
import { coordinates2dOf, geometriesOf, geometryNodesOf, point2dOf } from '../topology/geometry-elements';
import type { Node, Segment } from '../topology/topology';

export interface SheetTransform {
  /** The bounding box of a positioned block decides where the block lies, so it must not change. */
  isPositioned: boolean;
  toSheet(point: Vector2): Vector2;
  fromSheet(point: Vector2): Vector2;
}

export const sheetTransformOf = memoByElement((element: Vec<unknown>): SheetTransform => {
  const block = element.as('BuildingBlockSpecification2D');
  const positioning = block?.usedBy('BuildingBlockPositioning2D', 'Referenced2DBuildingBlock')[0];
  const centre = coordinates2dOf(positioning?.child('CenterPoint'));
  const box = block?.child('BoundingBox');
  const shift: Vector2 = centre
    ? add(centre, scale([box?.number('Width') ?? 0, box?.number('Height') ?? 0], -0.5))
    : [0, 0];
  const factor = mmPer(block?.ref('BaseUnit')) ?? 1;
  return {
    isPositioned: !!centre,
    toSheet: (point) => scale(add(point, shift), factor),
    fromSheet: (point) => subtract(scale(point, 1 / factor), shift),
  };
});

/** Where a node is in several drawings, the first is the one that is shown and edited. */
export const sheetNodeOf = memoByElement((node: Node): Vec<V.GeometryNode2D> | undefined =>
  ofClass(geometryNodesOf(node), 'GeometryNode2D').find(point2dOf),
);

export function sheetGeometryOf(segment: Segment): Vec<V.GeometrySegment2D> | undefined {
  return ofClass(geometriesOf(segment), 'GeometrySegment2D')[0];
}

export function sheetPointOf(node: Node): Vector2 | undefined {
  const drawn = sheetNodeOf(node);
  return drawn && sheetTransformOf(drawn.parent!).toSheet(point2dOf(drawn)!);
}
