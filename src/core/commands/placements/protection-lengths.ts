// What becomes of a protection's length when the harness under it changes.
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { placedParts, roleOf } from '../../harness/parts/parts';
import { lengthsAgree } from '../../harness/placements/dimensions';
import { fixedLengthOf, looseEndOf, rigidPartOf, type EndField } from '../../harness/placements/fixed-lengths';
import { coveredMm, type OnWay } from '../../harness/placements/on-way-placements';
import { walkOfLength } from '../../harness/topology/path-measures';
import { countsFromEnd, offsetOn, positionOf, samePosition } from '../../harness/topology/positions';
import { spanWalk } from '../../harness/topology/spans';
import { segmentLengthMm, type Segment } from '../../harness/topology/topology';
import { entryOf, exitOf, listedSegments, reverseWalk, type Walk } from '../../harness/topology/walks';
import { boughtAssemblyOf } from '../../harness/variants/bought-assemblies';
import { pairs } from '../../lists';
import { lengthMm } from '../../model/units';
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

/**
 * A ProtectionLength that equalled the covered length is updated with it. Any other value may be a cut length, so it is
 * only reported.
 */
export function updateProtectionLength(tx: Transaction, placement: OnWay, beforeMm: number | undefined): void {
  const nowMm = coveredMm(placement);
  reportFixedLength(tx, placement);
  for (const part of placedParts(placement)) {
    const stated = roleOf(part, 'WireProtectionRole')?.child('ProtectionLength');
    // A part that comes in one length does not get longer by covering more.
    if (!stated || lengthsAgree(lengthMm(stated), fixedLengthOf(part))) continue;
    if (nowMm !== undefined && lengthsAgree(lengthMm(stated), beforeMm) && !boughtAssemblyOf(part))
      setLength(tx, stated, nowMm);
    else
      tx.notify(
        `"${part.name}" now covers ${mm(nowMm)}, not ${mm(beforeMm)}. Its stated length of ${mm(lengthMm(stated))} was not changed.`,
      );
  }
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
