// The red outline and the label at each place where branches collide.
import { along, polylineLength, withoutRepeats } from '../geometry/polyline';
import { add, rotated, subtract, type Vector2 } from '../geometry/vector';
import { forEachTask, mapTask, type Task } from '../task';
import { compareNames } from '../wording';
import { label, type Callouts } from './callouts';
import type { Captions, Naming } from './captions';
import type { Collision } from './collisions';
import { beside, radiusOf } from './harness-shapes';
import { circle, INK, polygon, type PathShape } from './sheet';

const PEN = { stroke: INK.red, width: 0.8 };
const CLEARANCE_MM = 5;
const CAP_LEGS = 8;
/** More labels than this would crowd out those of the parts, so further collisions only get their outline. */
const MAX_LABELS = 100;

export function namesOf({ bundles }: Collision, nameOf: Naming): [string, string] {
  const names = bundles.map(({ segment }) => nameOf(segment)).sort(compareNames);
  return [names[0]!, bundles[0] === bundles[1] ? 'itself' : names[1]!];
}

export const describeCollision = (collision: Collision, nameOf: Naming): string =>
  `${namesOf(collision, nameOf).join(' and ')} ${collision.isCrossing ? 'cross' : 'overlap'}`;

/** The second bundle's centre line is at most both radii away, so the outline takes in both. */
const radiusAround = ({ bundles }: Collision): number => radiusOf(bundles[0]) + radiusOf(bundles[1]) + CLEARANCE_MM;

function outlineOf(collision: Collision): PathShape {
  const [line, radius] = [withoutRepeats(collision.line), radiusAround(collision)];
  const length = polylineLength(line);
  if (length < 2 * radius) return circle('collisions', along(line, 0.5).point, radius + length / 2, PEN, 32);
  const side = (own: readonly Vector2[]): Vector2[] => {
    const [edge, tip] = [beside(own, radius), own.at(-1)!];
    const spoke = subtract(edge.at(-1)!, tip);
    const cap = Array.from({ length: CAP_LEGS - 1 }, (_, i) =>
      add(tip, rotated(spoke, (-Math.PI * (i + 1)) / CAP_LEGS)),
    );
    return [...edge, ...cap];
  };
  return polygon('collisions', [...side(line), ...side([...line].reverse())], PEN);
}

/** Places the labels and returns the outlines, which later labels keep clear of. */
export function* markCollisionsTask(
  collisions: readonly Collision[],
  captions: Captions,
  callouts: Callouts,
): Task<PathShape[]> {
  const outlines = yield* mapTask(collisions, outlineOf);
  yield* forEachTask(outlines.slice(0, MAX_LABELS), ({ points }) => callouts.occupied.addLine([...points, points[0]!]));
  for (const collision of collisions.slice(0, MAX_LABELS)) {
    yield* callouts.placeTask(label([describeCollision(collision, (each) => captions.of(each)), 3.5, INK.red, true]), {
      anchors: [along(collision.line, 0.5).point],
      gap: radiusAround(collision) + 2,
    });
    yield;
  }
  return outlines;
}
