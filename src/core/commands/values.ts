// Writing lengths, areas and colours, in the file's own units.
import { draft, type Draft } from '../document/draft';
import type { Transaction } from '../document/transaction';
import { refuse } from '../errors';
import type { Tolerance } from '../harness/placements/tolerances';
import { governingLength } from '../harness/topology/topology';
import type * as V from '../model/classes.generated';
import type { OwnedField } from '../model/field-types';
import { inUnit, isSquareMm, mmPer } from '../model/units';
import type { Vec, VecFile } from '../model/vec';

/** This is state rather than a cache: a file's new lengths all use the unit chosen first, for as long as it exists. */
const chosenLengthUnits = new WeakMap<VecFile, Vec<V.Unit>>();

/** The unit of the file's segment lengths; else any unit of length that it has; else a new millimetre. */
export function lengthUnitOf(tx: Transaction, file: VecFile): Vec<V.Unit> {
  let unit = chosenLengthUnits.get(file);
  if (!unit?.exists) chosenLengthUnits.set(file, (unit = chooseLengthUnit(tx, file)));
  return unit;
}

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

/** Adds or changes a length field, or removes it if `mm` is no number. */
export function putLength<T>(
  tx: Transaction,
  owner: Vec<T>,
  field: OwnedField<T>,
  mm: number | null | undefined,
): void {
  const value = owner.child(field) as Vec<V.NumericalValue> | undefined;
  if (typeof mm !== 'number') return value && tx.remove(value);
  if (value) setLength(tx, value, mm);
  else tx.add(owner, field, lengthDraft(tx, owner.file, mm) as Draft<never>);
}

function squareMmOf(tx: Transaction, { root }: VecFile): Vec<V.Unit> {
  return (
    root.children('Unit').find(isSquareMm) ??
    tx.add(root, 'Unit', draft('SIUnit', { Exponent: 2, SiUnitName: 'Metre', SiPrefix: 'Milli' }))
  );
}

export function areaDraft(tx: Transaction, file: VecFile, mm2: number): Draft<V.NumericalValue> {
  return draft('NumericalValue', { UnitComponent: squareMmOf(tx, file), ValueComponent: mm2 });
}

/** Always writes mm², since most areas have no wire gauge. A tolerance in another unit is removed. */
export function setArea(tx: Transaction, value: Vec<V.NumericalValue>, mm2: number): void {
  const unit = value.ref('UnitComponent');
  if (!unit || !isSquareMm(unit)) {
    tx.link(value, 'UnitComponent', squareMmOf(tx, value.file));
    if (value.child('Tolerance')) tx.notify('An area is now in mm², so its tolerance in the former unit was removed.');
    setTolerance(tx, value, null);
  }
  tx.set(value, 'ValueComponent', mm2);
}

/** The base colour and the stripes, from text such as "GN/YE". */
export function colourDrafts(colour: string | undefined): Draft<V.Color>[] {
  const keys = colour?.split('/').map((key) => key.trim()) ?? [];
  if (keys.length > 3 || keys.includes('')) refuse(`"${colour}" is no colour; give one to three, such as "GN/YE"`);
  return keys.map((Key) => {
    const isIec = /^(BK|BN|RD|OG|YE|GN|BU|VT|GY|WH|PK|GD|TQ|SR)$/.test(Key);
    return draft('Color', {
      Key,
      ReferenceSystem: isIec ? 'IEC 60757' : /^#[\da-f]{6}$/i.test(Key) ? 'RGB' : 'Unknown',
    });
  });
}

export function toleranceDraft({ lowerMm, upperMm }: Tolerance, unit: Vec<V.Unit> | undefined): Draft<V.Tolerance> {
  return draft('Tolerance', { LowerBoundary: inUnit(lowerMm, unit), UpperBoundary: inUnit(upperMm, unit) });
}

/** `null` removes the tolerance. */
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
