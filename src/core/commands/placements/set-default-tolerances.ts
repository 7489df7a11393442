import * as z from 'zod';
import { draft } from '../../document/draft';
import { removeWithUses } from '../../document/removal';
import { refuse } from '../../errors';
import { defaultDimensionsOf, TOLERANCE_TYPES } from '../../harness/placements/tolerances';
import { pairs } from '../../lists';
import { inUnit } from '../../model/units';
import { mm } from '../../wording';
import { defineCommand, member, name } from '../command';
import { documentOf } from '../containers';
import { freeName } from '../naming';
import { scopeOf } from '../resolve';
import { resolveTopology } from '../topology/nodes';
import { lengthUnitOf, toleranceDraft } from '../values';

const range = z
  .strictObject({
    fromMm: z.number().nonnegative(),
    toMm: z.number().optional(),
    lowerMm: z.number(),
    upperMm: z.number(),
  })
  .refine(({ fromMm, toMm = Infinity }) => fromMm < toMm, 'the range ends before it starts')
  .refine(({ lowerMm, upperMm }) => lowerMm <= upperMm, 'the lower bound is above the upper one');

export const setDefaultTolerances = defineCommand({
  schema: z.strictObject({
    op: z.literal('setDefaultTolerances'),
    type: z.enum(TOLERANCE_TYPES),
    ranges: z.array(range),
    topology: name.optional(),
    member,
  }),
  label: 'Set default tolerances',
  run(tx, workspace, command) {
    const topology = resolveTopology(tx, scopeOf(workspace, command.member), command.topology);
    const { file } = topology;
    if (!file.schema.defines('DefaultDimension')) refuse(`VEC ${file.schema.version} has no default tolerances`);
    const ranges = [...command.ranges].sort((a, b) => a.fromMm - b.fromMm);
    const clash = pairs(ranges).find(([{ toMm = Infinity }, next]) => toMm > next.fromMm);
    if (clash) refuse(`two ranges overlap at ${mm(clash[1].fromMm)}`);

    // Before VEC 2, a DefaultDimensionSpecification holds exactly one DefaultDimension.
    const isShared = file.schema.classNamed('DefaultDimensionSpecification')!.fields.get('DefaultDimension')!.repeats;
    const old = defaultDimensionsOf(file, command.type);
    const DimensionType = old[0]?.text('DimensionType') ?? command.type;
    let container = isShared
      ? (old[0]?.closest('DefaultDimensionSpecification') ?? file.all('DefaultDimensionSpecification')[0])
      : undefined;
    for (const each of old) removeWithUses(tx, isShared ? each : each.parent!);
    for (const { fromMm, toMm, ...tolerance } of ranges) {
      const unit = lengthUnitOf(tx, file);
      const limits = {
        UnitComponent: unit,
        Minimum: inUnit(fromMm, unit),
        Maximum: toMm === undefined ? 'INF' : inUnit(toMm, unit),
      };
      if (!container || !isShared) {
        const Identification = freeName(file, ['DefaultDimensionSpecification'], 'TOLERANCES');
        container = tx.add(
          documentOf(topology),
          'Specification',
          draft('DefaultDimensionSpecification', { Identification }),
        );
      }
      const values = {
        DimensionValueRange: draft('ValueRange', limits),
        DimensionType,
        ToleranceIndication: toleranceDraft(tolerance, unit),
      };
      tx.add(container, 'DefaultDimension', draft('DefaultDimension', values));
    }
  },
});
