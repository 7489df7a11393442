import * as z from 'zod';
import { refuse } from '../../errors';
import {
  onWaysOf,
  overlappingPlacements,
  placementsUnder,
  type OnWay,
} from '../../harness/placements/on-way-placements';
import { unique } from '../../lists';
import { listed } from '../../wording';
import { defineCommand, member, name } from '../command';
import { resolvePart, scopeOf, type Scope } from '../resolve';

/** Finds a placement by its protection's name, or by its own XML id. */
function resolveLayer(scope: Scope, name: string): OnWay {
  const byId = scope.files.flatMap((file) => file.byId(name)?.as('OnWayPlacement') ?? []);
  const placements = byId.length > 0 ? byId : onWaysOf(resolvePart(scope, name));
  if (placements.length > 1)
    refuse(
      `"${name}" covers ${placements.length} stretches; name one by its placement: ${listed(placements.map(({ id }) => id))}`,
    );
  return placements[0] ?? refuse(`"${name}" is not placed along a way`);
}

export const orderLayers = defineCommand({
  /** `protections` is ordered from the bundle outwards. */
  schema: z.strictObject({ op: z.literal('orderLayers'), protections: z.array(name).min(2), member }),
  label: 'Reorder layers',
  run(tx, workspace, command) {
    const scope = scopeOf(workspace, command.member);
    const layers = command.protections.map((each) => resolveLayer(scope, each));
    if (unique(layers).length < layers.length) refuse('a protection is named twice');
    const isListed = (other: unknown): boolean => (layers as unknown[]).includes(other);
    const alone = layers.find((layer) => !overlappingPlacements(layer).some(isListed));
    if (alone) refuse(`"${alone.name}" overlaps none of the others`);

    // The order between listed and unlisted layers must stay, even where it was stated only through another listed
    // layer.
    const unlistedBelow = layers.map((layer) =>
      overlappingPlacements(layer).filter((other) => !isListed(other) && placementsUnder(layer).has(other)),
    );
    const unlistedAbove = layers.map((layer) =>
      overlappingPlacements(layer).filter((other) => !isListed(other) && placementsUnder(other).has(layer)),
    );
    for (const layer of layers)
      tx.link(
        layer,
        'IsOnTopOf',
        layer.refs('IsOnTopOf').filter((other) => !isListed(other)),
      );
    const putOnTop = (upper: OnWay, lower: OnWay): void => {
      if (!placementsUnder(upper).has(lower)) tx.include(upper, 'IsOnTopOf', lower);
    };
    layers.forEach((layer, i) => {
      for (const lower of layers.slice(0, i).reverse())
        if (overlappingPlacements(layer).includes(lower)) putOnTop(layer, lower);
    });
    layers.forEach((layer, i) => {
      for (const lower of unlistedBelow[i]!) putOnTop(layer, lower);
      for (const upper of unlistedAbove[i]!) putOnTop(upper, layer);
    });
    const ring = layers.find((layer) => placementsUnder(layer).has(layer));
    if (ring) refuse(`"${ring.name}" would lie on itself, through a layer that is not in the list`);
  },
});
