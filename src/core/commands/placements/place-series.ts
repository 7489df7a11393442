import * as z from 'zod';
import { refuse } from '../../errors';
import { FIXED_KINDS, kindOf } from '../../harness/parts/parts';
import { positionAlong } from '../../harness/topology/path-measures';
import { elementAt } from '../../harness/topology/positions';
import { EPSILON } from '../../harness/topology/topology';
import { walkLengthMm } from '../../harness/topology/walks';
import { mm } from '../../wording';
import { defineCommand, length, location, member, name } from '../command';
import { numberedName } from '../naming';
import { addAccessories } from '../parts/accessories';
import { partChoice } from '../parts/definition';
import { masterFor } from '../parts/master';
import { addOccurrence } from '../parts/occurrence';
import { resolvePosition, scopeOf } from '../resolve';
import { resolvePath, via } from '../topology/resolve-path';
import { placeOnPoint } from './on-point';

const MAX_PARTS = 500;

/** The distance of each part from the start of a path that is `totalMm` long. */
export function seriesDistances(totalMm: number, spacingMm: number, firstMm: number): number[] {
  if (spacingMm <= 0) refuse('the spacing must be more than 0 mm');
  const count = Math.floor((totalMm - firstMm + EPSILON) / spacingMm) + 1;
  if (count < 1) refuse(`the way is ${mm(totalMm)} long, so nothing fits at ${mm(firstMm)}`);
  if (count > MAX_PARTS) refuse(`that spacing makes ${count} parts; at most ${MAX_PARTS} are placed at once`);
  return Array.from({ length: count }, (_, i) => firstMm + i * spacingMm);
}

export const placeSeries = defineCommand({
  schema: z.strictObject({
    op: z.literal('placeSeries'),
    /** Each part is named by this prefix and a number. */
    prefix: name.default('F'),
    from: location,
    to: location,
    via,
    spacingMm: length,
    firstMm: z.number().nonnegative().default(0),
    part: partChoice.default({}),
    accessories: z.array(name).optional(),
    member,
  }),
  label: 'Place clips',
  run(tx, workspace, command) {
    const scope = scopeOf(workspace, command.member);
    const walk = resolvePath(
      scope,
      resolvePosition(scope, command.from),
      resolvePosition(scope, command.to),
      command.via,
    );
    const total = walkLengthMm(walk) ?? refuse('a segment on the way has no length');
    const positions = seriesDistances(total, command.spacingMm, command.firstMm).map((each) =>
      positionAlong(walk, each),
    );
    const near = elementAt(walk.from);
    const master = masterFor(tx, workspace, near, command.part, 'fixing');
    for (const position of positions) {
      const part = addOccurrence(
        tx,
        near,
        numberedName(near.file, 'OccurrenceOrUsage', command.prefix),
        master,
        command.part,
      );
      if (!FIXED_KINDS.includes(kindOf(part))) refuse(`a series is for fixings, not for the kind "${kindOf(part)}"`);
      placeOnPoint(tx, part, { position });
      addAccessories(tx, workspace, part, true, command.accessories);
    }
  },
});
