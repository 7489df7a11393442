// What becomes of a protection's length when the harness under it changes.
import { memoByElement } from '../../cache';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { placedParts, roleOf, type Part } from '../../harness/parts/parts';
import {
  fixedLengthOf,
  isSpotTape,
  looseEndOf,
  rigidPartOf,
  WIDEST_SPOT_MM,
  type EndField,
} from '../../harness/placements/fixed-lengths';
import { coveredMm, onWaysOf, type OnWay } from '../../harness/placements/on-way-placements';
import { isLengthOffRoll, isTape, materialLengthsOf } from '../../harness/placements/stated-lengths';
import { LENGTH_SLACK_MM, lengthsAgree } from '../../harness/topology/length-tolerances';
import { walkOfLength } from '../../harness/topology/path-measures';
import { countsFromEnd, offsetOn, positionOf, samePosition } from '../../harness/topology/positions';
import { spanWalk } from '../../harness/topology/spans';
import { segmentLengthMm, type Segment } from '../../harness/topology/topology';
import { entryOf, exitOf, listedSegments, reverseWalk, type Walk } from '../../harness/topology/walks';
import { boughtAssemblyOf } from '../../harness/variants/bought-assemblies';
import { maxIfKnown, pairs, sumIfKnown } from '../../lists';
import type * as V from '../../model/classes.generated';
import { lengthMm, roundOff } from '../../model/units';
import type { Vec } from '../../model/vec';
import { mm } from '../../wording';
import { keepToleranceAsDimension, relocate } from '../topology/locations';
import { setPath } from '../topology/paths';
import { setLength } from '../values';

/** Says so if the placement does not cover the length that its part comes in. */
export function reportFixedLength(tx: Transaction, placement: OnWay): void {
  const covered = coveredMm(placement);
  for (const part of placedParts(placement)) {
    const fixedMm = fixedLengthOf(part);
    if (fixedMm !== undefined && covered !== undefined && !lengthsAgree(fixedMm, covered))
      tx.notify(`"${part.name}" covers ${mm(covered)}, but its part is ${mm(fixedMm)} long.`);
  }
}

/** What each of a protection's placements covers. */
type Stretches = (number | undefined)[];

/** Wound tape grows in proportion to what it covers. A tube keeps its allowance, and a spot tape its turns. */
function updateMaterialLength(
  tx: Transaction,
  part: Part,
  value: Vec<V.NumericalValue>,
  beforeMm: number | undefined,
  nowMm: number | undefined,
): void {
  if (isSpotTape(part) && Math.max(beforeMm ?? 0, nowMm ?? 0) <= WIDEST_SPOT_MM) return;
  const oldMm = lengthMm(value)!;
  const canFollow = beforeMm && nowMm && !boughtAssemblyOf(part) && fixedLengthOf(part) === undefined;
  const newMm = canFollow ? roundOff(isTape(part) ? (oldMm * nowMm) / beforeMm : oldMm + nowMm - beforeMm, 3) : 0;
  if (newMm > 0) setLength(tx, value, newMm);
  const outcome = newMm > 0 ? `is now ${mm(newMm)}` : 'was not changed';
  tx.notify(
    `"${part.name}" now covers ${mm(nowMm)}, not ${mm(beforeMm)}. Its material length of ${mm(oldMm)} ${outcome}.`,
  );
}

/**
 * A ProtectionLength that equalled the covered length is updated with it. That is the sum of the stretches, or the
 * longest if they lie side by side. Any other value of a tube may be a cut length, so it is only reported.
 */
function updateStatedLengths(tx: Transaction, part: Part, before: Stretches, now: Stretches): void {
  const [beforeMm, nowMm] = [sumIfKnown(before), sumIfKnown(now)];
  const stated = roleOf(part, 'WireProtectionRole')?.child('ProtectionLength');
  const isOffRoll = beforeMm !== undefined && isLengthOffRoll(part, beforeMm);
  if (!lengthsAgree(beforeMm, nowMm))
    for (const value of isOffRoll ? [stated!] : materialLengthsOf(part))
      updateMaterialLength(tx, part, value, beforeMm, nowMm);
  const statedMm = lengthMm(stated);
  // A part that comes in one length does not get longer by covering more.
  if (!stated || isOffRoll || lengthsAgree(statedMm, fixedLengthOf(part))) return;
  // A tape's length must follow even if it was rounded, or it would pass for the length off the roll afterwards.
  const wasStated = (length: number | undefined): boolean =>
    isTape(part) ? Math.abs(statedMm! - length!) <= LENGTH_SLACK_MM : lengthsAgree(statedMm, length);
  const newMm = wasStated(beforeMm) ? nowMm : wasStated(maxIfKnown(before)) ? maxIfKnown(now) : undefined;
  if (newMm !== undefined && !boughtAssemblyOf(part)) setLength(tx, stated, newMm);
  else
    tx.notify(
      `"${part.name}" now covers ${mm(nowMm)}, not ${mm(beforeMm)}. Its stated length of ${mm(statedMm)} was not changed.`,
    );
}

const coverOf = memoByElement((placement: OnWay) => ({
  placement,
  parts: placedParts(placement),
  beforeMm: coveredMm(placement),
}));

/** Call this before an edit. The function that it returns updates the stated lengths of what covers more or less. */
export function planProtectionLengths(placements: readonly OnWay[]): (tx: Transaction) => void {
  const covers = placements.map(coverOf);
  return (tx) => {
    const changed = covers.filter(
      ({ placement, beforeMm }) =>
        !placement.exists || (beforeMm !== coveredMm(placement) && !lengthsAgree(beforeMm, coveredMm(placement))),
    );
    if (changed.length === 0) return;
    const before = new Map<Part, Stretches>(changed.flatMap(({ parts }) => parts.map((part) => [part, []])));
    for (const { parts, beforeMm } of covers) for (const part of parts) before.get(part)?.push(beforeMm);
    for (const { placement } of changed) if (placement.exists) reportFixedLength(tx, placement);
    for (const [part, stretches] of before)
      if (part.exists && onWaysOf(part).length > 0)
        updateStatedLengths(tx, part, stretches, onWaysOf(part).map(coveredMm));
  };
}

/** The old steps from where the firm end is now, if they still lead on from there. `outwards` starts at that end. */
function wayFromFirmEnd(placement: OnWay, loose: EndField, outwards: Walk): Omit<Walk, 'to'> | undefined {
  const { steps } = outwards;
  const from = positionOf(placement.child(loose === 'EndLocation' ? 'StartLocation' : 'EndLocation'));
  const isIntact =
    steps.every(({ segment }) => segment.exists && segmentLengthMm(segment) !== undefined) &&
    pairs(steps).every(([a, b]) => exitOf(a) === entryOf(b));
  return from && isIntact && offsetOn(steps[0]!.segment, from) !== undefined ? { ...outwards, from } : undefined;
}

function restoreLength(tx: Transaction, placement: OnWay, loose: EndField, before: Walk, length: number): void {
  const oriented = (walk: Walk): Walk => (loose === 'EndLocation' ? walk : reverseWalk(walk));
  const way = wayFromFirmEnd(placement, loose, oriented(before));
  if (!way) return;
  const [part, location, walk] = [rigidPartOf(placement)!, placement.child(loose)!, walkOfLength(way, length)];
  // A part that overhung or fell short before is not known to need that length.
  if (!walk && oriented(before).to.node && !lengthsAgree(fixedLengthOf(part) ?? length, length)) return;
  if (!walk) refuse(`"${part.name}" is ${mm(length)} long and would no longer fit; move it first`);
  const now = positionOf(location);
  const stays = !!now && samePosition(now, walk.to);
  const onSegment = location.as('SegmentLocation');
  if (onSegment && walk.to.node) keepToleranceAsDimension(tx, onSegment);
  // An end that enters a segment is measured from the node that it came through.
  const isEntering = !!walk.to.segment && onSegment?.ref('ReferencedSegment') !== walk.to.segment;
  relocate(tx, location, walk.to, isEntering && countsFromEnd(location) === walk.steps.at(-1)!.forward);
  if (walk.steps.length > 1 || placement.child('Path')) setPath(tx, placement, listedSegments(oriented(walk)));
  if (!stays) tx.notify(`"${part.name}" keeps its length of ${mm(length)}, so one of its ends moved.`);
}

/** Call this before segments change their length, and the function that it returns afterwards. */
export function planFixedLengths(
  placements: readonly OnWay[],
  changing: readonly Segment[],
): (tx: Transaction) => void {
  const rigid = placements.flatMap((placement) => {
    const [loose, length] = [looseEndOf(placement, changing), coveredMm(placement)];
    return loose && length !== undefined ? { placement, loose, length, before: spanWalk(placement)! } : [];
  });
  return (tx) => {
    for (const { placement, loose, length, before } of rigid) {
      if (!placement.exists) continue;
      const fixedMm = fixedLengthOf(rigidPartOf(placement)!);
      const isMended = !lengthsAgree(fixedMm, length) && lengthsAgree(fixedMm, coveredMm(placement));
      if (!isMended) restoreLength(tx, placement, loose, before, length);
    }
  };
}
