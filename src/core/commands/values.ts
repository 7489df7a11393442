// Writing lengths in the file's own units.
import { draft, type Draft } from '../document/draft';
import type { Transaction } from '../document/transaction';
import { governingLength } from '../harness/topology';
import type * as V from '../model/classes.generated';
import type { Vec } from '../model/element';
import type { VecFile } from '../model/file';
import type { Tolerance } from '../harness/tolerances';
import { inUnit, mmPer } from '../model/units';

/** The unit of the file's segment lengths; else any unit of length that it has; else a new millimetre. */
export function lengthUnitOf(tx: Transaction, file: VecFile): Vec<V.Unit> {
  if (!lengthUnits.get(file)?.exists) lengthUnits.set(file, chooseLengthUnit(tx, file));
  return lengthUnits.get(file)!;
}

const lengthUnits = new WeakMap<VecFile, Vec<V.Unit>>();

function chooseLengthUnit(tx: Transaction, file: VecFile): Vec<V.Unit> {
  const isLength = (unit: Vec<V.Unit> | undefined): boolean => mmPer(unit) !== undefined;
  const unitOf = (segment: Vec<V.TopologySegment>): Vec<V.Unit> | undefined =>
    governingLength(segment)?.ref('UnitComponent');
  const measured = file.all('TopologySegment').find((segment) => isLength(unitOf(segment)));
  return (
    (measured && unitOf(measured)) ??
    file.all('Unit').find(isLength) ??
    tx.add(file.root, 'Unit', draft('SIUnit', { SiUnitName: 'Metre', SiPrefix: 'Milli' }))
  );
}

export function lengthDraft(tx: Transaction, file: VecFile, mm: number): Draft<V.NumericalValue> {
  const unit = lengthUnitOf(tx, file);
  return draft('NumericalValue', { UnitComponent: unit, ValueComponent: inUnit(mm, unit) });
}

/** Keeps the value's unit, unless that is no length. */
export function setLength(tx: Transaction, value: Vec<V.NumericalValue>, mm: number): void {
  if (mmPer(value.ref('UnitComponent')) === undefined) tx.link(value, 'UnitComponent', lengthUnitOf(tx, value.file));
  tx.set(value, 'ValueComponent', inUnit(mm, value.ref('UnitComponent')));
}

export function toleranceDraft({ lowerMm, upperMm }: Tolerance, unit: Vec<V.Unit> | undefined): Draft<V.Tolerance> {
  return draft('Tolerance', { LowerBoundary: inUnit(lowerMm, unit), UpperBoundary: inUnit(upperMm, unit) });
}

/** `null` removes it. */
export function setTolerance(
  tx: Transaction,
  owner: Vec<V.NumericalValue | V.Dimension>,
  tolerance: Tolerance | null,
): void {
  const [old, unit] = [owner.child('Tolerance'), owner.ref('UnitComponent')];
  if (old && tolerance) {
    tx.set(old, 'LowerBoundary', inUnit(tolerance.lowerMm, unit));
    tx.set(old, 'UpperBoundary', inUnit(tolerance.upperMm, unit));
  } else if (tolerance) tx.add(owner, 'Tolerance', toleranceDraft(tolerance, unit));
  else if (old) tx.remove(old);
}
