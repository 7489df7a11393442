import * as z from 'zod';
import { refuse } from '../../errors';
import { FIXED_KINDS, placedParts } from '../../harness/parts/parts';
import { onPointOf } from '../../harness/placements/placeable-parts';
import { joinedTopologies } from '../../harness/topology/joined-topologies';
import { elementAt } from '../../harness/topology/positions';
import { topologyOf } from '../../harness/topology/topology';
import { unique } from '../../lists';
import { defineCommand, member, name, partLocation } from '../command';
import { withDependentUpdates } from '../dependent-updates';
import { addAccessories } from '../parts/accessories';
import { knownOrNewPart, type WantedPart } from '../parts/choice';
import { partChoice } from '../parts/definition';
import { scopeOf } from '../resolve';
import { resolvePartLocation } from './locations';
import { placeOnPoint } from './on-point';

const ANY_BUT_SPLICE: WantedPart = { noun: 'placed by this edit', fits: (kind) => kind !== 'splice' };

function onPointCommand<Op extends string>(op: Op, label: string, wanted: WantedPart) {
  return defineCommand({
    schema: z
      .strictObject({
        op: z.literal(op),
        name,
        at: partLocation.optional(),
        /** A location for each placement point, by the point's name. */
        points: z.record(z.string(), partLocation).optional(),
        part: partChoice.optional(),
        accessories: z.array(name).optional(),
        member,
      })
      .refine(({ at, points }) => !!at !== Object.keys(points ?? {}).length > 0, 'give "at" or "points"'),
    label,
    run(tx, workspace, command) {
      const scope = scopeOf(workspace, command.member);
      const named = new Map(
        Object.entries(command.points ?? {}).map(([point, at]) => [point, resolvePartLocation(scope, at)]),
      );
      const only = command.at && resolvePartLocation(scope, command.at);
      const [topology, ...others] = unique(
        (only ? [only] : [...named.values()]).map(({ position }) => topologyOf(elementAt(position))),
      );
      if (others.some((other) => !joinedTopologies(topology!).includes(other)))
        refuse('the points are in different topologies');
      const { part, isNew } = knownOrNewPart(tx, scope, topology!, command, wanted);
      const placement = onPointOf(part);
      withDependentUpdates(tx, part.file, { parts: placement ? placedParts(placement) : [part] }, () =>
        placeOnPoint(tx, part, only ?? named),
      );
      addAccessories(tx, workspace, part, isNew, command.accessories);
    },
  });
}

export const placePart = onPointCommand('placePart', 'Place part', ANY_BUT_SPLICE);
export const placeFixing = onPointCommand('placeFixing', 'Place fixing', {
  defaultType: 'fixing',
  noun: 'a fixing',
  fits: (kind) => [...FIXED_KINDS, 'other'].includes(kind),
});
