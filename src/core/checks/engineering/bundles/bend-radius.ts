import { clamp, distance, dot, norm, subtract, type Vector } from '../../../geometry/vector';
import { tightBendsOf, type TightBend } from '../../../harness/bundles/bends';
import { courseOf } from '../../../harness/geometry/course-3d';
import { minBy } from '../../../lists';
import { mm } from '../../../wording';
import { PAUSE, type Rule } from '../../rule';

/** A bend does no harm if the wire can keep its allowed radius by leaving the centre line by less than this. */
const PLAY_MM = 0.5;

/** How far the line turns, in radians, from half the allowed radius before the bend to as far after it. */
function turnAround({ segment, point, minRadiusMm }: TightBend): number {
  const { line } = courseOf(segment)!;
  const at = line.indexOf(point);
  const heading = (direction: 1 | -1): Vector => {
    let i = at;
    while (line[i + direction] && distance(line[i]!, point) < minRadiusMm / 2) i += direction;
    return subtract(line[i]!, line[i - direction] ?? point);
  };
  const [back, ahead] = [heading(-1), heading(1)];
  // Where the line has no direction, assume the worst.
  const cosine = -dot(back, ahead) / (norm(back) * norm(ahead));
  return Number.isNaN(cosine) ? Math.PI : Math.acos(clamp(cosine, -1, 1));
}

/**
 * Ignores the wiggles of CAD curves, which have a tiny radius but hardly change direction. A bend in a shape that
 * VecLoom guessed counts only if it is far too tight.
 */
function isSignificant(bend: TightBend): boolean {
  const { radiusMm, minRadiusMm, isImplied } = bend;
  if (isImplied && radiusMm > minRadiusMm / 2) return false;
  const turn = turnAround(bend);
  // The gap between two arcs, of the stated and the allowed radius, that make the same turn.
  const gapMm = (minRadiusMm - radiusMm) * (1 / Math.cos(turn / 2) - 1);
  return gapMm >= PLAY_MM || turn > Math.PI / 4;
}

export const bendRadius: Rule = {
  name: 'bend-radius',
  severity: 'warning',
  title: 'A bend that is too tight for a wire',
  *inFile(file, { workspace }) {
    if (!file.all('WireElementSpecification').some((each) => each.child('MinBendRadiusStatic')) && !workspace.isPackage)
      return;
    for (const segment of file.all('TopologySegment')) {
      yield PAUSE;
      const bends = tightBendsOf(workspace, segment).filter(isSignificant);
      const worst = minBy(bends, (bend) => bend.radiusMm / bend.minRadiusMm);
      if (!worst) continue;
      const { radiusMm, offsetMm, cable, minRadiusMm, isImplied } = worst;
      const bend = isImplied
        ? `has no curve in the file, but its ends suggest a radius of ${mm(radiusMm, 1)}`
        : radiusMm === 0
          ? 'has a corner'
          : `bends with a radius of ${mm(radiusMm, 1)}`;
      const more = bends.length > 1 ? `, the tightest of ${bends.length} bends` : '';
      yield {
        element: segment,
        severity: isImplied ? 'info' : 'warning',
        message: `Segment "${segment.name}" ${bend} at ${mm(offsetMm, 0)}${more}; "${cable.name}" needs ${mm(minRadiusMm, 1)}. ${isImplied ? 'Check the bend in CAD' : 'Widen the bend'}, or choose a more flexible wire.`,
      };
    }
  },
};
