import * as z from 'zod';
import { draft } from '../document/draft';
import type { Transaction } from '../document/transaction';
import { refuse } from '../errors';
import { curveLengthMm } from '../harness/curves';
import { agree } from '../harness/dimensions';
import { countsFromEnd } from '../harness/positions';
import { endsOf, EPSILON, extentOf, governingLength, segmentLengthMm, type Segment } from '../harness/topology';
import { groupBy } from '../lists';
import type * as V from '../model/classes.generated';
import type { Vec } from '../model/element';
import { lengthMm } from '../model/units';
import { mm } from '../wording';
import { defineCommand, length, member, name } from './command';
import { resolveSegment, scopeOf } from './resolve';
import { keepToleranceAsDimension, relocate } from './topology/locations';
import { withUpkeep } from './upkeep';
import { lengthDraft, setLength } from './values';

type Location = Vec<V.SegmentLocation>;

const offsetOf = (location: Location): number => lengthMm(location.child('Offset')) ?? 0;

function ownerName(location: Location): string {
  const owner = location.parent!;
  return (owner.as('Placement')?.ref('PlacedElement')?.parent ?? owner.closest('Zone') ?? owner).name;
}

function checkRoom(segment: Segment, locations: readonly Location[], newMm: number): void {
  const cannot = (reason: string): never =>
    refuse(`segment "${segment.name}" cannot be ${mm(newMm, 6)} long: ${reason}`);
  const off = locations.find((each) => offsetOf(each) > newMm + EPSILON);
  if (off) {
    const anchor = endsOf(segment)[countsFromEnd(off) ? 1 : 0]?.name;
    cannot(`"${ownerName(off)}" lies ${mm(offsetOf(off), 6)} from "${anchor}" and would fall off`);
  }
  for (const [a, b] of groupBy(
    locations.filter((each) => each.parent!.is('OnWayPlacement')),
    (each) => each.parent,
  ).values()) {
    if (!a || !b || countsFromEnd(a) === countsFromEnd(b)) continue;
    const gap = (total: number): number => total - offsetOf(a) - offsetOf(b);
    if (gap(extentOf(segment)) * gap(newMm) <= 0 && segmentLengthMm(segment) !== undefined)
      cannot(`the two ends of "${ownerName(a)}" would meet or cross`);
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
  if (curve !== undefined && !agree(curve, newMm))
    tx.notify(`The 3D curve of segment "${segment.name}" was not changed: it is ${mm(curve)} long.`);
}

export const setSegmentLength = defineCommand({
  schema: z.strictObject({ op: z.literal('setSegmentLength'), segment: name, lengthMm: length, member }),
  label: 'Set segment length',
  run(tx, workspace, command) {
    const segment = resolveSegment(scopeOf(workspace, command.member), command.segment);
    if (governingLength(segment) && segmentLengthMm(segment) === command.lengthMm) return;
    const locations = segment.usedBy('SegmentLocation', 'ReferencedSegment');
    checkRoom(segment, locations, command.lengthMm);
    withUpkeep(tx, segment.file, { segments: [segment] }, () => {
      writeLength(tx, segment, command.lengthMm);
      // The standard forbids an offset that is the whole length.
      for (const location of locations.filter((each) => offsetOf(each) >= command.lengthMm - EPSILON)) {
        const node = endsOf(segment)[countsFromEnd(location) ? 0 : 1];
        if (!node) continue;
        keepToleranceAsDimension(tx, location);
        relocate(tx, location, { node });
      }
    });
  },
});
