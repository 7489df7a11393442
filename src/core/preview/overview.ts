// A whole vehicle has too many triangles to draw. Only what is in view is drawn in full, and only if that is little enough.
import { memoize } from '../cache';
import { distance, dot, subtract, type Vector3 } from '../geometry/vector';
import { minBy, present, sum } from '../lists';
import { flatMapTask, mapTask, type Task } from '../task';
import { frameAt } from './frames';
import type { MeshPiece } from './pieces';
import { round, surfaceOf } from './surfaces';

/** A large main harness has half as many vertices. */
export const MOST_VERTICES = 500_000;
const MOST_LEGS = 3;
const TRIANGLE = round(3);

const verticesIn = (pieces: readonly MeshPiece[]): number => sum(pieces.map(({ surface }) => surface.bends.length));
const prismOf = memoize((piece: MeshPiece): MeshPiece => {
  const { spine: whole, surface } = piece;
  const legs = Math.min(whole.length - 1, MOST_LEGS);
  const spine = Array.from({ length: legs + 1 }, (_, i) => whole[Math.round((i * (whole.length - 1)) / legs)]!);
  const radius = distance([...surface.positions.subarray(0, 3)], whole[0]!);
  const bend = surface.bends.reduce((a, b) => Math.min(a, b));
  let up: Vector3 | undefined;
  const rings = spine.map((point, i) => {
    const frame = frameAt(point, subtract(spine[i + 1] ?? point, spine[i - 1] ?? point), up);
    up = frame.up;
    return { frame: { ...frame, bend }, radius };
  });
  return { ...piece, spine, surface: surfaceOf([rings], TRIANGLE) };
});

/** A sketch is a bundle or a sleeve as a plain prism of a few legs. Joints and parts have no sketch. */
export function sketchOf(piece: MeshPiece): MeshPiece | undefined {
  return piece.segment && piece.spine.length >= 2 && !piece.css ? prismOf(piece) : undefined;
}

export const needsOverview = (pieces: readonly MeshPiece[]): boolean => verticesIn(pieces) > MOST_VERTICES;

/** The pieces to draw in full: those in view, or none if they have too many vertices. */
export function detailedAmong(pieces: readonly MeshPiece[], isInView: (point: Vector3) => boolean): Set<MeshPiece> {
  const near = new Set<MeshPiece>();
  let vertices = 0;
  for (const piece of pieces) {
    if (!(sketchOf(piece) ?? piece).spine.some(isInView)) continue;
    vertices += piece.surface.bends.length;
    if (vertices > MOST_VERTICES) return new Set();
    near.add(piece);
  }
  return near;
}

export const withOverview = (pieces: readonly MeshPiece[], detailed: ReadonlySet<MeshPiece>): MeshPiece[] =>
  pieces.flatMap((piece) => (detailed.has(piece) ? piece : (sketchOf(piece) ?? [])));

const STEPS = [-2, -1, 0, 1, 2];
const DIRECTIONS = STEPS.flatMap((x) => STEPS.flatMap((y) => STEPS.map((z): Vector3 => [x, y, z])));

/** The few points of the sketches that lie farthest out, which are enough to frame them. */
export function* outlineTask(pieces: readonly MeshPiece[]): Task<Vector3[]> {
  const points = yield* flatMapTask(pieces, (piece) => sketchOf(piece)?.spine ?? []);
  return present(yield* mapTask(DIRECTIONS, (direction) => minBy(points, (point) => dot(point, direction)), 1));
}
