import * as z from 'zod';
import { refuse } from '../../errors';
import { defineCommand } from '../command';
import { repairTargetFields, resolveRepairTarget } from './repair-target';

/** Writes the Anchor that VecLoom assumes for a location without one, so nothing moves. */
export const addAnchor = defineCommand({
  schema: z.strictObject({ op: z.literal('addAnchor'), ...repairTargetFields }),
  label: 'Add anchor',
  run(tx, workspace, command) {
    const location =
      resolveRepairTarget(workspace, command).as('SegmentLocation') ??
      refuse(`"${command.element}" is no location on a segment`);
    if (location.rowsOf('Anchor').length === 0) tx.set(location, 'Anchor', 'FromStartNode');
  },
});
