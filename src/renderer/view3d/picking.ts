// What lies under the pointer.
import { Box3, Vector3, type Ray } from 'three';
import { memoize } from '../../core/cache';
import { minBy } from '../../core/lists';
import type { MeshPiece } from '../../core/preview/pieces';

export interface Hit {
  piece: MeshPiece;
  point: Vector3;
}

const [a, b, c, found] = [new Vector3(), new Vector3(), new Vector3(), new Vector3()];

const boxOf = memoize((piece: MeshPiece): Box3 => new Box3().setFromArray(piece.surface.positions));

/** The distance along the ray at which it first meets the piece's surface. */
function depthOf(ray: Ray, { surface: { positions, indices } }: MeshPiece): number {
  let nearest = Infinity;
  for (let i = 0; i < indices.length; i += 3) {
    a.fromArray(positions, indices[i]! * 3);
    b.fromArray(positions, indices[i + 1]! * 3);
    c.fromArray(positions, indices[i + 2]! * 3);
    if (ray.intersectTriangle(a, b, c, false, found)) nearest = Math.min(nearest, found.distanceTo(ray.origin));
  }
  return nearest;
}

function nearMissOf(ray: Ray, piece: MeshPiece): Hit & { gap: number } {
  const legs = piece.spine.map((from, i) => {
    const point = new Vector3();
    a.fromArray(from);
    b.fromArray(piece.spine[i + 1] ?? from);
    const square = a.equals(b) ? ray.distanceSqToPoint(point.copy(a)) : ray.distanceSqToSegment(a, b, undefined, point);
    return { piece, point, gap: Math.sqrt(Math.max(square, 0)) };
  });
  return minBy(legs, ({ gap }) => gap)!;
}

/**
 * The pieces that the ray passes through, from the front. If there are none, those that it misses by less than
 * `slackMm`.
 */
export function hitsOf(pieces: readonly MeshPiece[], ray: Ray, slackMm: number): Hit[] {
  const padded = new Box3();
  const near = pieces.filter((piece) => ray.intersectsBox(padded.copy(boxOf(piece)).expandByScalar(slackMm)));
  const met = near.map((piece) => ({ piece, depth: depthOf(ray, piece) })).filter(({ depth }) => depth < Infinity);
  if (met.length > 0)
    return met
      .sort((x, y) => x.depth - y.depth)
      .map(({ piece, depth }) => ({ piece, point: ray.at(depth, new Vector3()) }));
  // A sleeve and its bundle share their middle, and the outer one comes later in the list.
  const misses = near.reverse().map((piece) => nearMissOf(ray, piece));
  const rank = ({ gap }: { gap: number }): number => Math.round((gap / slackMm) * 20);
  return misses.filter(({ gap }) => gap <= slackMm).sort((x, y) => rank(x) - rank(y));
}
