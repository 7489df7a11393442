import * as z from 'zod';
import { draft } from '../../document/draft';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { looseEndOf } from '../../harness/placements/fixed-lengths';
import { curveLengthMm } from '../../harness/topology/curves';
import { lengthsAgree } from '../../harness/topology/length-tolerances';
import { innerSegmentOf, mappedLocations, mappedWalk, mappingsOnto } from '../../harness/topology/mappings';
import { countsFromEnd, positionOf } from '../../harness/topology/positions';
import { locationsOf, spanWalk } from '../../harness/topology/spans';
import { endsOf, EPSILON, governingLength, segmentLengthMm, type Segment } from '../../harness/topology/topology';
import type { Walk } from '../../harness/topology/walks';
import { unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { lengthMm, roundOff } from '../../model/units';
import type { Vec } from '../../model/vec';
import { mm } from '../../wording';
import { defineCommand, length, member, name } from '../command';
import { withDependentUpdates } from '../dependent-updates';
import { resolveSegment, scopeOf } from '../resolve';
import { lengthDraft, setLength } from '../values';
import { keepToleranceAsDimension, relocate } from './locations';

type Location = Vec<V.SegmentLocation>;

const offsetOf = (location: Location): number => lengthMm(location.child('Offset')) ?? 0;

function ownerName(location: Vec<V.Location>): string {
  const owner = location.parent!.as('NodeMapping')?.ref('InnerNode') ?? location.parent!;
  return (owner.as('Placement')?.ref('PlacedElement')?.parent ?? owner.closest('Zone') ?? owner).name;
}

function checkLocationsFit(segment: Segment, locations: readonly Location[], newMm: number): void {
  const cannot = (reason: string): never =>
    refuse(`segment "${segment.name}" cannot be ${mm(newMm, 6)} long: ${reason}`);
  const off = locations.find((each) => offsetOf(each) > newMm + EPSILON);
  if (off) {
    const anchor = endsOf(segment)[countsFromEnd(off) ? 1 : 0]?.name;
    cannot(`"${ownerName(off)}" lies ${mm(offsetOf(off), 6)} from "${anchor}" and would fall off`);
  }
  const oldMm = segmentLengthMm(segment);
  if (oldMm === undefined) return;
  const offsetAt = (location: Vec<unknown> | undefined, total: number): number => {
    const onSegment = location?.as('SegmentLocation');
    if (!onSegment || !locations.includes(onSegment))
      return positionOf(location)?.node === endsOf(segment)[1] ? total : 0;
    return countsFromEnd(onSegment) ? total - offsetOf(onSegment) : offsetOf(onSegment);
  };
  const checkOrder = (
    name: string | undefined,
    walk: Walk | undefined,
    [from, to]: (Vec<unknown> | undefined)[],
  ): void => {
    if (walk?.steps.some((step) => step.segment !== segment)) return;
    const direction = (total: number): number => Math.sign(roundOff(offsetAt(to, total) - offsetAt(from, total), 6));
    if (direction(oldMm) !== 0 && direction(oldMm) !== direction(newMm))
      cannot(`the two ends of "${name}" would meet or cross`);
  };
  for (const placement of unique(locations.flatMap((each) => each.parent!.as('OnWayPlacement') ?? [])))
    if (!looseEndOf(placement, [segment]))
      checkOrder(ownerName(placement.child('StartLocation')!), spanWalk(placement), locationsOf(placement));
  for (const mapping of mappingsOnto(segment).filter(mappedWalk))
    checkOrder(innerSegmentOf(mapping)?.name, mappedWalk(mapping), mappedLocations(mapping));
}

/** The locations on the segment, except the ends that give way so that their protections keep their lengths. */
function firmLocationsOn(segment: Segment): Location[] {
  return segment.usedBy('SegmentLocation', 'ReferencedSegment').filter((location) => {
    const placement = location.parent!.as('OnWayPlacement');
    return !placement || looseEndOf(placement, [segment]) !== location.field;
  });
}

/** The standard forbids an offset of the whole length. Converters write it all the same, and mean the far node. */
function moveEndLocationsToNodes(tx: Transaction, segment: Segment, locations: readonly Location[]): void {
  for (const location of locations) {
    const node = endsOf(segment)[countsFromEnd(location) ? 0 : 1];
    if (!node || offsetOf(location) <= EPSILON || positionOf(location)?.node !== node) continue;
    keepToleranceAsDimension(tx, location);
    relocate(tx, location, positionOf(location)!);
  }
}

function writeLength(tx: Transaction, segment: Segment, newMm: number): void {
  const [stated, curve] = [governingLength(segment), curveLengthMm(segment)];
  if (stated) setLength(tx, stated, newMm);
  else {
    const Classification = curve === undefined ? 'Designed' : 'Adapted';
    tx.add(
      segment,
      'LengthInformation',
      draft('SegmentLength', { Length: lengthDraft(tx, segment.file, newMm), Classification }),
    );
  }
  if (curve !== undefined && !lengthsAgree(curve, newMm))
    tx.notify(`The 3D curve of segment "${segment.name}" was not changed: it is ${mm(curve)} long.`);
}

export const setSegmentLength = defineCommand({
  schema: z.strictObject({ op: z.literal('setSegmentLength'), segment: name, lengthMm: length, member }),
  label: 'Set segment length',
  run(tx, workspace, command) {
    const segment = resolveSegment(scopeOf(workspace, command.member), command.segment);
    if (governingLength(segment) && segmentLengthMm(segment) === command.lengthMm) return;
    withDependentUpdates(tx, segment.file, { segments: [segment] }, () => {
      moveEndLocationsToNodes(tx, segment, segment.usedBy('SegmentLocation', 'ReferencedSegment'));
      const locations = firmLocationsOn(segment);
      checkLocationsFit(segment, locations, command.lengthMm);
      writeLength(tx, segment, command.lengthMm);
      moveEndLocationsToNodes(tx, segment, locations);
    });
  },
});
