import type { Draft } from '../../document/draft';
import type { Transaction } from '../../document/transaction';
import type { Vector } from '../../geometry/vector';
import type { GeometryNode, GeometrySegment } from '../../harness/topology/geometry-elements';
import type { Vec } from '../../model/vec';
import type { Point } from './points';

/** A geometry segment as part of a longer run. */
export interface Leg {
  geometry: GeometrySegment;
  /** The run passes it from its end to its start. */
  backwards: boolean;
}

/** How the pieces that shape a geometry segment, path segments in 2D and curves in 3D, are cut and joined. */
export interface Shape {
  piecesOf(geometry: GeometrySegment): Vec<unknown>[];
  fieldOf(geometry: GeometrySegment): string;
  pointsOf(piece: Vec<unknown>): Vec<unknown>[];
  /** Adds the point at that fraction of its length. Undefined where the shape cannot be read. */
  cut(
    tx: Transaction,
    geometry: GeometrySegment,
    fraction: number,
    lengthMm: number,
  ): { point: Point; tangent: Vector; head: Draft<unknown>[]; tail: Draft<unknown>[] } | undefined;
  canJoin(first: GeometrySegment, second: GeometrySegment): boolean;
  joined(tx: Transaction, first: Leg, joint: GeometryNode, second: Leg): Draft<unknown>[];
}
