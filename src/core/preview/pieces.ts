// The preview is a list of pieces: each is a surface of one colour that stands for one element.
import type { Polyline } from '../geometry/polyline';
import type { Vector3 } from '../geometry/vector';
import type { Segment } from '../harness/topology/topology';
import type { Vec } from '../model/vec';
import { blocking, type Task } from '../task';
import { joined, type Surface } from './surfaces';

export type Ink =
  | 'bundle'
  | 'makeshift'
  | 'tape'
  | 'tube'
  | 'protection'
  | 'channel'
  | 'connector'
  | 'implied'
  | 'hollow'
  | 'terminal'
  | 'fixing'
  | 'grommet'
  | 'splice'
  | 'left'
  | 'right'
  | 'other'
  | 'tight';

export interface Piece {
  element: Vec<unknown>;
  ink: Ink;
  surface: Surface;
  /** Its middle, to pick it by where it is too thin to hit. */
  spine: Polyline<Vector3>;
  /** The segment that it is, or covers. It gives way when that opens. */
  segment?: Segment;
  /** Of the wires in it. Only bundles, their joints and their sleeves have this field. */
  bundle?: { diameterMm: number | undefined };
  /** A sleeve's part number, or else its kind. */
  protection?: string;
  /** A wire's own colour. */
  css?: string;
}

export interface Range {
  piece: Piece;
  firstVertex: number;
  vertices: number;
}

/** All pieces as one surface, which takes one call to draw. */
export interface Merged extends Surface {
  ranges: Range[];
}

export function* mergedSteps(pieces: readonly Piece[]): Task<Merged> {
  let next = 0;
  const ranges = pieces.map((piece) => {
    const vertices = piece.surface.bends.length;
    next += vertices;
    return { piece, firstVertex: next - vertices, vertices };
  });
  yield;
  return { ...joined(pieces.map(({ surface }) => surface)), ranges };
}

export const merged = blocking(mergedSteps);
