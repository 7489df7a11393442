import * as z from 'zod';
import { refuse } from '../../errors';
import { leftAndRight } from '../../harness/splices/splices';
import { defineCommand, member, name } from '../command';
import { resolveSplice, scopeOf } from '../resolve';
import { separateMixed } from '../variants/separate-contacts';

export const flipSplice = defineCommand({
  schema: z.strictObject({ op: z.literal('flipSplice'), splice: name, member }),
  label: 'Flip splice',
  run(tx, workspace, command) {
    const splice = resolveSplice(scopeOf(workspace, command.member), command.splice);
    const [left, right] = leftAndRight(splice.receptions.filter((reception) => reception.location));
    if (!splice.oriented || !left?.location || !right?.location) {
      refuse(`splice "${splice.name}" has no orientation to flip: only a placed, oriented inline splice has one`);
    }
    separateMixed(tx, splice.contactPoints);
    // The locations stay on their nodes, so that dimensions measure what they did.
    const locations = [left.location, right.location];
    const swapped = locations
      .map((each) => ({ name: each.name, points: each.refIds('PlacedPlacementPoints') }))
      .reverse();
    locations.forEach((location, i) => {
      tx.set(location, 'Identification', swapped[i]!.name);
      tx.setIds(location, 'PlacedPlacementPoints', swapped[i]!.points);
    });
    const details = [left, right].map(({ reference }) =>
      reference.usedBy('WireMountingDetail', 'ContactedWireReception'),
    );
    for (const detail of details[0]!) tx.link(detail, 'ContactedWireReception', right.reference);
    for (const detail of details[1]!) tx.link(detail, 'ContactedWireReception', left.reference);
  },
});
