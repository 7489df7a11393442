import type { Draft } from '../../document/draft';
import type { Transaction } from '../../document/transaction';
import type { Vector } from '../../geometry/vector';
import type { GeometryNode, GeometrySegment } from '../../harness/topology/geometry-elements';
import type { Vec } from '../../model/vec';
import type { PointElement } from './points';

/** One of two geometry segments that are being joined. */
export interface DirectedGeometry {
  geometry: GeometrySegment;
  /** Whether the joined segment runs through this one from its end to its start. */
  backwards: boolean;
}

/** Cuts and joins the elements that give a geometry segment its shape: path segments in 2D, and curves in 3D. */
export interface SegmentShape {
  elementsOf(geometry: GeometrySegment): Vec<unknown>[];
  fieldOf(geometry: GeometrySegment): string;
  pointsOf(element: Vec<unknown>): Vec<unknown>[];
  /**
   * Adds a point at that fraction of the length, and drafts both halves. Returns nothing if the shape cannot be read.
   */
  cut(
    tx: Transaction,
    geometry: GeometrySegment,
    fraction: number,
    lengthMm: number,
  ): { point: PointElement; tangent: Vector; head: Draft<unknown>[]; tail: Draft<unknown>[] } | undefined;
  canJoin(first: GeometrySegment, second: GeometrySegment): boolean;
  joined(
    tx: Transaction,
    first: DirectedGeometry,
    geometryNode: GeometryNode,
    second: DirectedGeometry,
  ): Draft<unknown>[];
}
