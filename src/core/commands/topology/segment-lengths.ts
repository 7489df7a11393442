// Divides a segment's stated lengths in a split, and adds them in a join. Lengths and tolerances keep their totals.
import { draft } from '../../document/draft';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { classificationOf, extentOf, type Segment } from '../../harness/topology/topology';
import type * as V from '../../model/classes.generated';
import { inUnit, lengthMm, mmPer } from '../../model/units';
import type { Vec } from '../../model/vec';
import { setLength } from '../values';

type Length = Vec<V.NumericalValue>;
const BOUNDS = ['LowerBoundary', 'UpperBoundary'] as const;

function readLength(segment: Segment, length: Length | undefined): [Length, number] {
  const value = lengthMm(length);
  return length && value !== undefined
    ? [length, value]
    : refuse(`a length of segment "${segment.name}" cannot be read`);
}

function boundMm(length: Length | undefined, bound: (typeof BOUNDS)[number]): number {
  return (length?.child('Tolerance')?.number(bound) ?? 0) * (mmPer(length?.ref('UnitComponent')) ?? 1);
}

function setBound(tx: Transaction, length: Length, bound: (typeof BOUNDS)[number], mm: number): void {
  const tolerance = length.child('Tolerance');
  if (tolerance) tx.set(tolerance, bound, inUnit(mm, length.ref('UnitComponent')));
}

/** `tail` starts as a copy of `head`. */
export function shareLengths(tx: Transaction, head: Segment, tail: Segment, fraction: number): void {
  const copies = tail.children('LengthInformation');
  head.children('LengthInformation').forEach((information, i) => {
    const [own, whole] = readLength(head, information.child('Length'));
    const copy = copies[i]!.child('Length')!;
    setLength(tx, own, whole * fraction);
    setLength(tx, copy, whole - lengthMm(own)!);
    for (const bound of BOUNDS) {
      const total = boundMm(own, bound);
      setBound(tx, own, bound, total * fraction);
      setBound(tx, copy, bound, total - boundMm(own, bound));
    }
  });
}

export function addLengths(tx: Transaction, kept: Segment, dropped: Segment): void {
  for (const information of kept.children('LengthInformation')) {
    const [own, ownMm] = readLength(kept, information.child('Length'));
    const droppedLength = dropped
      .children('LengthInformation')
      .find((other) => classificationOf(other) === classificationOf(information))
      ?.child('Length');
    setLength(tx, own, ownMm + (droppedLength ? readLength(dropped, droppedLength)[1] : extentOf(dropped)));
    if (droppedLength?.child('Tolerance') && !own.child('Tolerance')) {
      tx.add(own, 'Tolerance', draft('Tolerance', { LowerBoundary: 0, UpperBoundary: 0 }));
    }
    for (const bound of BOUNDS) setBound(tx, own, bound, boundMm(own, bound) + boundMm(droppedLength, bound));
  }
}
