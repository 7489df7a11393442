// A whole vehicle has too many triangles to draw. Only what is in view is drawn in full, and only if that is little enough.
import { distance, dot, subtract, type Vector3 } from '../geometry/vector';
import { minBy, present, sum } from '../lists';
import { flatMapTask, mapTask, type Task } from '../task';
import { frameAt } from './frames';
import type { Piece } from './pieces';
import { round, surfaceOf } from './surfaces';

/** A large main harness has half of these. */
export const MOST_VERTICES = 500_000;
const MOST_LEGS = 3;
const TRIANGLE = round(3);

const verticesIn = (pieces: readonly Piece[]): number => sum(pieces.map(({ surface }) => surface.bends.length));
const sketches = new WeakMap<Piece, Piece>();

/** A bundle or a sleeve as a bare prism of a few legs. Joints and parts have none. */
export function sketchOf(piece: Piece): Piece | undefined {
  const { segment, spine: whole, surface } = piece;
  if (!segment || whole.length < 2 || piece.css) return undefined;
  if (!sketches.has(piece)) {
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
    sketches.set(piece, { ...piece, spine, surface: surfaceOf([rings], TRIANGLE) });
  }
  return sketches.get(piece);
}

export const needsOverview = (pieces: readonly Piece[]): boolean => verticesIn(pieces) > MOST_VERTICES;

/** `isInView` is asked about the corners of a sketch, or the middle of what has none. */
export function detailedAmong(pieces: readonly Piece[], isInView: (point: Vector3) => boolean): Set<Piece> {
  const near = new Set<Piece>();
  let vertices = 0;
  for (const piece of pieces) {
    if (!(sketchOf(piece) ?? piece).spine.some(isInView)) continue;
    vertices += piece.surface.bends.length;
    if (vertices > MOST_VERTICES) return new Set();
    near.add(piece);
  }
  return near;
}

export const withOverview = (pieces: readonly Piece[], detailed: ReadonlySet<Piece>): Piece[] =>
  pieces.flatMap((piece) => (detailed.has(piece) ? piece : (sketchOf(piece) ?? [])));

const STEPS = [-2, -1, 0, 1, 2];
const DIRECTIONS = STEPS.flatMap((x) => STEPS.flatMap((y) => STEPS.map((z): Vector3 => [x, y, z])));

/** The few points of the sketches that lie farthest out, which are enough to frame them. */
export function* outlineSteps(pieces: readonly Piece[]): Task<Vector3[]> {
  const points = yield* flatMapTask(pieces, (piece) => sketchOf(piece)?.spine ?? []);
  return present(yield* mapTask(DIRECTIONS, (direction) => minBy(points, (point) => dot(point, direction)), 1));
}
