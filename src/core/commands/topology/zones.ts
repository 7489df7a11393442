// A zone covers a whole segment, or stretches of it.
import { copyOf, draft } from '../../document/draft';
import { removeWithUses } from '../../document/removal';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { offsetOn, positionOf } from '../../harness/topology/positions';
import { EPSILON, extentOf, type Segment } from '../../harness/topology/topology';
import { groupBy } from '../../lists';
import type * as V from '../../model/classes.generated';
import type { Vec } from '../../model/vec';
import { locationDraft } from './locations';

type Assignment = Vec<V.ZoneAssignment>;
type Interval = [fromMm: number, toMm: number];

const assignmentsOf = (segment: Segment): Assignment[] => segment.usedBy('ZoneAssignment', 'AssignedSegment');

/** Reads the covered stretches and takes them out of the file, to be written again on the changed segments. */
function takeCoverage(tx: Transaction, assignment: Assignment, segment: Segment): Interval[] {
  const coverages = assignment.children('Coverage');
  if (coverages.length === 0) return [[0, extentOf(segment)]];
  return coverages.map((coverage) => {
    const offsets = [coverage.child('FirstLocation'), coverage.child('SecondLocation')].map((location) => {
      const position = positionOf(location);
      const offset = position && offsetOn(segment, position);
      return offset ?? refuse(`zone "${assignment.parent!.name}" has a boundary off its segment "${segment.name}"`);
    });
    removeWithUses(tx, coverage);
    return [Math.min(...offsets), Math.max(...offsets)];
  });
}

function putCoverage(tx: Transaction, assignment: Assignment, segment: Segment, intervals: readonly Interval[]): void {
  const length = extentOf(segment);
  const merged: Interval[] = [];
  for (const [low, high] of [...intervals].sort((a, b) => a[0] - b[0])) {
    const [from, to] = [Math.max(low, 0), Math.min(high, length)];
    const last = merged.at(-1);
    if (to - from <= EPSILON) continue;
    if (last && from <= last[1] + EPSILON) last[1] = Math.max(last[1], to);
    else merged.push([from, to]);
  }
  if (merged.length === 0) return void removeWithUses(tx, assignment);
  tx.link(assignment, 'AssignedSegment', segment);
  for (const [from, to] of merged.filter(([low, high]) => high - low < length - EPSILON)) {
    const FirstLocation = locationDraft(tx, 'First', { segment, offsetMm: from });
    const SecondLocation = locationDraft(tx, 'Second', { segment, offsetMm: to });
    tx.add(assignment, 'Coverage', draft('ZoneCoverage', { FirstLocation, SecondLocation }));
  }
}

/** Call this before the split, and the function that it returns afterwards. */
export function splitZones(tx: Transaction, segment: Segment, atMm: number): (tail: Segment) => void {
  const taken = assignmentsOf(segment).map((each) => [each, takeCoverage(tx, each, segment)] as const);
  return (tail) => {
    for (const [assignment, intervals] of taken) {
      const shifted = intervals.map(([from, to]): Interval => [from - atMm, to - atMm]);
      putCoverage(tx, tx.addAfter(assignment, copyOf(assignment)), tail, shifted);
      putCoverage(tx, assignment, segment, intervals);
    }
  };
}

/** Call this before the join, and the function that it returns afterwards. */
export function joinZones(
  tx: Transaction,
  kept: Segment,
  dropped: Segment,
  newOffset: (segment: Segment, offsetMm: number) => number,
): () => void {
  const taken = [kept, dropped].flatMap((segment) =>
    assignmentsOf(segment).map((assignment) => {
      const ends = takeCoverage(tx, assignment, segment).map((each) => each.map((mm) => newOffset(segment, mm)));
      return { assignment, intervals: ends.map((each): Interval => [Math.min(...each), Math.max(...each)]) };
    }),
  );
  return () => {
    for (const inZone of groupBy(taken, ({ assignment }) => assignment.parent).values()) {
      for (const { assignment } of inZone.slice(1)) removeWithUses(tx, assignment);
      const intervals = inZone.flatMap((each) => each.intervals);
      putCoverage(tx, inZone[0]!.assignment, kept, intervals);
    }
  };
}
