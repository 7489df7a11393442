// The preview is a list of pieces: each is a surface of one colour that stands for one element.
import type { Ink } from '../colours';
import type { Polyline } from '../geometry/polyline';
import type { Vector3 } from '../geometry/vector';
import type { Segment } from '../harness/topology/topology';
import type { Vec } from '../model/vec';
import { blocking, type Task } from '../task';
import { joined, type Surface } from './surfaces';

export interface MeshPiece {
  element: Vec<unknown>;
  ink: Ink;
  surface: Surface;
  /** The piece's centre line, by which it is picked where it is too thin to hit. */
  spine: Polyline<Vector3>;
  /** The segment that the piece shows or covers. The piece is hidden while that segment is opened. */
  segment?: Segment;
  /** The diameter of the wires inside. Only bundles, their joints and their sleeves have this field. */
  bundle?: { diameterMm: number | undefined };
  /** A sleeve's part number, or else its kind. */
  protection?: string;
  /** A wire's own colour. */
  css?: string;
}

export interface VertexRange {
  piece: MeshPiece;
  firstVertex: number;
  vertices: number;
}

/** All pieces as one surface, which takes one call to draw. */
export interface MergedMesh extends Surface {
  ranges: VertexRange[];
}

export function* mergePiecesTask(pieces: readonly MeshPiece[]): Task<MergedMesh> {
  let next = 0;
  const ranges = pieces.map((piece) => {
    const vertices = piece.surface.bends.length;
    next += vertices;
    return { piece, firstVertex: next - vertices, vertices };
  });
  yield;
  return { ...joined(pieces.map(({ surface }) => surface)), ranges };
}

export const mergePieces = blocking(mergePiecesTask);
