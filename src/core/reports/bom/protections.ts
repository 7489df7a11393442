// How much of a tube or tape one use of it takes.
import { memoByElement } from '../../cache';
import { windingOf } from '../../harness/bundles/protection-sizes';
import { partVersionOf, placementsOf, type Part } from '../../harness/parts/parts';
import { fixedLengthOf } from '../../harness/placements/fixed-lengths';
import { coveredMm, onWaysOf } from '../../harness/placements/on-way-placements';
import {
  isLengthOffRoll,
  isTape,
  materialLengthsOf,
  protectionLengthOf,
} from '../../harness/placements/stated-lengths';
import { LENGTH_SLACK_MM } from '../../harness/topology/length-tolerances';
import { isPresent } from '../../harness/variants/presence';
import { sumIfKnown } from '../../lists';
import type * as V from '../../model/classes.generated';
import { lengthMm } from '../../model/units';
import type { Vec } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import { difference, type Amount, type Remark } from './amount';
import { isWoundOnSpot, USUAL_WIDTH_MM, woundAmount } from './winding';

/** Undefined for a part that is not placed along the harness. */
function coveredBy(part: Part): number | undefined {
  const onWays = onWaysOf(part).filter(isPresent);
  return onWays.length > 0 ? sumIfKnown(onWays.map(coveredMm)) : undefined;
}

const coveredAmount = (length: number, remarks: Remark[]): Amount => ({
  mm: length,
  basis: 'covered',
  remarks: length > 0 ? remarks : [{ text: 'Nothing is covered, and 0 is counted' }],
});

function tubeAmount(part: Part): Amount | undefined {
  const [covered, materialMm] = [coveredBy(part), lengthMm(materialLengthsOf(part)[0])];
  const statedMm =
    materialMm ?? lengthMm(protectionLengthOf(part)) ?? (covered === undefined ? undefined : fixedLengthOf(part));
  if (statedMm)
    return {
      mm: statedMm,
      basis: materialMm ? 'material' : 'stated',
      remarks: difference(statedMm, covered, 'covered'),
    };
  if (covered !== undefined) return coveredAmount(covered, []);
  // A protection placed on a point, such as a cap of shrinkable tube, comes ready cut and is counted in pieces.
  if (onWaysOf(part).length === 0 && placementsOf(part).length > 0) return undefined;
  const fixedMm = fixedLengthOf(part);
  return fixedMm ? { mm: fixedMm, basis: 'stated' } : {};
}

/** Whether most uses of the tape state just what they cover. One that states more is then out of date, not off the roll. */
const statesCoveredLengths = memoByElement((version: Vec<V.PartVersion>): boolean => {
  const excesses = version.usedBy('PartOccurrence', 'Part').flatMap((part) => {
    const [statedMm, covered] = [lengthMm(protectionLengthOf(part)), sumIfKnown(onWaysOf(part).map(coveredMm))];
    return statedMm && covered ? statedMm - covered : [];
  });
  return excesses.filter((excess) => Math.abs(excess) <= LENGTH_SLACK_MM).length > 0.75 * excesses.length;
});

function tapeAmount(workspace: Workspace, part: Part): Amount {
  const [covered, statedMm, wound] = [
    coveredBy(part),
    lengthMm(protectionLengthOf(part)),
    woundAmount(workspace, part),
  ];
  const winding = windingOf(workspace, part);
  const isSpot = isWoundOnSpot(part, winding);
  // A spot tape covers its own width, even if it is placed on a point.
  const spanMm = isSpot ? covered || (winding.widthMm ?? USUAL_WIDTH_MM) : covered;
  const version = partVersionOf(part);
  const isOffRoll =
    spanMm !== undefined &&
    isLengthOffRoll(part, spanMm) &&
    !(wound && !isSpot && version && statesCoveredLengths(version));
  const materialMm = isOffRoll ? statedMm : lengthMm(materialLengthsOf(part)[0]);
  if (materialMm) {
    const remarks = wound ? difference(materialMm, wound.mm, 'wound') : difference(materialMm, covered, 'covered');
    return { mm: materialMm, basis: 'material', remarks };
  }
  const remarks = difference(statedMm, covered || undefined, 'covered');
  if (wound) return { ...wound, remarks: [...(wound.remarks ?? []), ...remarks] };
  if (covered || (covered === 0 && !isSpot))
    return coveredAmount(covered, [{ text: 'Only the covered length is counted, without the winding' }, ...remarks]);
  return statedMm ? { mm: statedMm, basis: 'stated' } : {};
}

/** Returns undefined for a protection that is counted in pieces. */
export const protectionAmount = (workspace: Workspace, part: Part): Amount | undefined =>
  isTape(part) ? tapeAmount(workspace, part) : tubeAmount(part);
