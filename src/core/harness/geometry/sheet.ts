// The sheet that a file's 2D building blocks are positioned on: millimetres, with y upwards.
import { memoByElement, memoByFile } from '../../cache';
import { add, scale, subtract, type Vector2 } from '../../geometry/vector';
import { unique, present } from '../../lists';
import type * as V from '../../model/classes.generated';
import { mmPer } from '../../model/units';
import { ofClass, type Vec, type VecFile } from '../../model/vec';
import { coordinates2dOf, geometriesOf, geometryNodesOf, point2dOf } from '../topology/geometry-elements';
import { statedMatchesIn, matchedNodes } from '../topology/matching-points';
import type { Node, Segment } from '../topology/topology';

export interface SheetTransform {
  /** The bounding box of a positioned block decides where the block lies, so it must not change. */
  isPositioned: boolean;
  toSheet(point: Vector2): Vector2;
  fromSheet(point: Vector2): Vector2;
}

const statedTransformOf = memoByElement((element: Vec<unknown>): SheetTransform => {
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

/**
 * A block that the file does not position has only its own coordinates. It is shifted to meet a neighbour at a matching
 * point. Blocks that meet none are absent.
 */
const blockShiftsIn = memoByFile((file: VecFile): Map<Vec<unknown>, Vector2> => {
  const shifts = new Map<Vec<unknown>, Vector2>();
  if (file.all('BuildingBlockSpecification2D').length < 2) return shifts;
  const joints = statedMatchesIn(file).map(([node]) => present(matchedNodes(node!).map(sheetNodeOf)));
  const statedPoint = (drawn: Vec<V.GeometryNode2D>) => statedTransformOf(drawn.parent!).toSheet(point2dOf(drawn)!);
  const blocks = unique(joints.flat().map((drawn) => drawn.parent!));
  const positioned = blocks.filter((block) => statedTransformOf(block).isPositioned);
  for (const block of positioned) shifts.set(block, [0, 0]);
  for (const first of [...positioned, ...blocks]) {
    if (!shifts.has(first)) shifts.set(first, [0, 0]);
    const reached = [first];
    for (const block of reached)
      for (const joint of joints) {
        const own = joint.find((drawn) => drawn.parent === block);
        for (const other of own ? joint : []) {
          if (shifts.has(other.parent!)) continue;
          shifts.set(other.parent!, subtract(add(statedPoint(own!), shifts.get(block)!), statedPoint(other)));
          reached.push(other.parent!);
        }
      }
  }
  return shifts;
});

const blockShiftOf = memoByElement((block: Vec<unknown>) => blockShiftsIn(block.file).get(block));

export const sheetTransformOf = memoByElement((block: Vec<unknown>): SheetTransform => {
  const [stated, shift] = [statedTransformOf(block), blockShiftOf(block)];
  if (!shift) return stated;
  return {
    isPositioned: stated.isPositioned,
    toSheet: (point) => add(stated.toSheet(point), shift),
    fromSheet: (point) => stated.fromSheet(subtract(point, shift)),
  };
});

/** Where a node is in several drawings, the first is the one that is shown and edited. */
export const sheetNodeOf = memoByElement((node: Node): Vec<V.GeometryNode2D> | undefined =>
  ofClass(geometryNodesOf(node), 'GeometryNode2D').find(point2dOf),
);

export function sheetGeometryOf(segment: Segment): Vec<V.GeometrySegment2D> | undefined {
  return ofClass(geometriesOf(segment), 'GeometrySegment2D')[0];
}

/** The nodes of a matching point all lie where the first of them is drawn. */
export function sheetPointOf(node: Node): Vector2 | undefined {
  const [drawn] = present(matchedNodes(node).map(sheetNodeOf));
  return drawn && sheetTransformOf(drawn.parent!).toSheet(point2dOf(drawn)!);
}
