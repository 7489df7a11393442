import * as z from 'zod';
import { refuse } from '../../errors';
import { defineCommand, member, name } from '../command';
import { scopeAround, scopeOf } from '../resolve';
import { resolveById } from '../resolve-by-id';

export const linkPlacementPoint = defineCommand({
  schema: z.strictObject({ op: z.literal('linkPlacementPoint'), location: name, point: name, member }),
  label: 'Link placement point',
  run(tx, workspace, command) {
    const scope = scopeOf(workspace, command.member);
    const location = resolveById(scope, 'Location', command.location);
    const point = resolveById(scopeAround(scope, location), 'PlacementPointReference', command.point);
    const placement = location.parent!.as('OnPointPlacement');
    if (!placement?.refs('PlacedElement').some((role) => role === point.parent))
      refuse(`location "${location.id}" does not place the part that has point "${point.name}"`);
    if (placement.children('Location').some((each) => each.refs('PlacedPlacementPoints').includes(point)))
      refuse(`point "${point.name}" is placed already`);
    tx.include(location, 'PlacedPlacementPoints', point);
  },
});
