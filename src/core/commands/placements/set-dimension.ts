import * as z from 'zod';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { measuredMm, dimensionValuesOf, type Dimension } from '../../harness/placements/dimensions';
import type { Tolerance } from '../../harness/placements/tolerances';
import type * as V from '../../model/classes.generated';
import { inUnit, mmPer } from '../../model/units';
import type { Vec } from '../../model/vec';
import { mm } from '../../wording';
import { defineCommand, member, name, tolerance } from '../command';
import { resolveDimension, scopeOf } from '../resolve';
import { setLength, setTolerance } from '../values';

export function changeDimension(
  tx: Transaction,
  dimension: Dimension,
  change: { valueMm?: number | null; tolerance?: Tolerance | null },
): void {
  // VEC 1.1.1 holds the value in a DimensionValue child, and has no calculated dimensions.
  const legacyValue = dimension.child('DimensionValue');
  const holder: Vec<V.NumericalValue | V.Dimension> = legacyValue ?? dimension;
  const unit = holder.ref('UnitComponent');
  if (mmPer(unit) === undefined) refuse(`the unit of dimension "${dimension.name}" is no length`);
  if (change.valueMm !== undefined) {
    const valueMm =
      change.valueMm ?? measuredMm(dimension) ?? refuse(`dimension "${dimension.name}" cannot be measured`);
    if (legacyValue) setLength(tx, legacyValue, valueMm);
    else {
      tx.set(dimension, 'ValueComponent', inUnit(valueMm, unit));
      tx.set(dimension, 'ValueCalculated', change.valueMm === null);
    }
    if (!dimensionValuesOf(dimension).holds)
      tx.notify(`Dimension "${dimension.name}" says ${mm(valueMm)}, but the distance is ${mm(measuredMm(dimension))}.`);
  }
  if (change.tolerance !== undefined) setTolerance(tx, holder, change.tolerance);
}

export const setDimension = defineCommand({
  schema: z.strictObject({
    op: z.literal('setDimension'),
    dimension: name,
    /** `null` makes the dimension a calculated one. */
    valueMm: z.number().nonnegative().nullish(),
    tolerance: tolerance.nullish(),
    member,
  }),
  label: 'Change dimension',
  run: (tx, workspace, command) =>
    changeDimension(tx, resolveDimension(scopeOf(workspace, command.member), command.dimension), command),
});
