// What the 2D and 3D geometry of a segment have in common.
import type { Vector, Vector2 } from '../../geometry/vector';
import type * as V from '../../model/classes.generated';
import { mmPer } from '../../model/units';
import type { Vec } from '../../model/vec';

// The 2D and 3D classes name their fields alike, so shared code reads both through the 3D types.
export type GeometrySegment = Vec<Omit<V.GeometrySegment3D, 'isGeometrySegment3D'>>;
export type GeometryNode = Vec<V.GeometryNode3D>;
export type BuildingBlock = Vec<V.BuildingBlockSpecification3D>;

export const AXES = ['X', 'Y', 'Z'] as const;

export function coordinatesOf(element: Vec<unknown> | undefined): Vector | undefined {
  const point = element as Vec<V.CartesianPoint3D> | undefined;
  const values = AXES.filter((axis) => point?.supports(axis)).map((axis) => point!.number(axis));
  return values.length > 0 && !values.includes(undefined) ? (values as number[]) : undefined;
}

export function pointOf(node: Vec<unknown> | undefined): Vector | undefined {
  return coordinatesOf((node as GeometryNode | undefined)?.ref('CartesianPoint'));
}

export const coordinates2dOf = coordinatesOf as (
  element: Vec<V.CartesianPoint2D> | Vec<V.CartesianVector2D> | undefined,
) => Vector2 | undefined;
export const point2dOf = pointOf as (node: Vec<V.GeometryNode2D> | undefined) => Vector2 | undefined;

export function blockOf(element: Vec<unknown>): BuildingBlock {
  return element.parent as BuildingBlock;
}

export function mmPerCoordinate(element: Vec<unknown>): number | undefined {
  return mmPer(blockOf(element).ref('BaseUnit'));
}

export function geometriesOf(segment: Vec<V.TopologySegment>): GeometrySegment[] {
  return segment.usedBy('GeometrySegment', 'ReferenceSegment') as GeometrySegment[];
}

export function geometryNodesOf(node: Vec<V.TopologyNode>): GeometryNode[] {
  return node.usedBy('GeometryNode', 'ReferenceNode') as GeometryNode[];
}

/** The geometry segments at a geometry node. A segment that starts and ends there is listed twice. */
export function geometriesAt<G = GeometrySegment>(joint: Vec<unknown>): G[] {
  const fields = ['StartNode', 'EndNode'];
  return joint.uses().flatMap(({ owner, field }) => (fields.includes(field) ? [owner as G] : []));
}

/** A geometry segment may start at its topology segment's end. */
export function runsBackwards(geometry: GeometrySegment, segment: Vec<V.TopologySegment>): boolean {
  const start = geometry.ref('StartNode')?.ref('ReferenceNode');
  return start !== undefined && start !== segment.ref('StartNode') && start === segment.ref('EndNode');
}
