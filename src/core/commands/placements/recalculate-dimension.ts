import * as z from 'zod';
import { refuse } from '../../errors';
import { measuredMm } from '../../harness/placements/dimensions';
import { inUnit, mmPer } from '../../model/units';
import { defineCommand, member, name } from '../command';
import { scopeOf } from '../resolve';
import { resolveById } from '../resolve-by-id';

export const recalculateDimension = defineCommand({
  schema: z.strictObject({ op: z.literal('recalculateDimension'), dimension: name, member }),
  label: 'Recalculate dimension',
  run(tx, workspace, command) {
    const dimension = resolveById(scopeOf(workspace, command.member), 'Dimension', command.dimension);
    const unit = dimension.ref('UnitComponent');
    if (!dimension.flag('ValueCalculated')) refuse(`dimension "${dimension.name}" has a fixed value`);
    if (mmPer(unit) === undefined) refuse(`the unit of dimension "${dimension.name}" is no length`);
    const measured = measuredMm(dimension) ?? refuse(`dimension "${dimension.name}" cannot be measured`);
    tx.set(dimension, 'ValueComponent', inUnit(measured, unit));
  },
});
