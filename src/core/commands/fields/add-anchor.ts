import * as z from 'zod';
import { refuse } from '../../errors';
import { defineCommand } from '../command';
import { ELEMENT, elementOf } from './element-input';

/** Writes down how a location without an anchor is read, so nothing moves. */
export const addAnchor = defineCommand({
  schema: z.strictObject({ op: z.literal('addAnchor'), ...ELEMENT }),
  label: 'Add anchor',
  run(tx, workspace, command) {
    const location =
      elementOf(workspace, command).as('SegmentLocation') ?? refuse(`"${command.element}" is no location on a segment`);
    if (location.rowsOf('Anchor').length === 0) tx.set(location, 'Anchor', 'FromStartNode');
  },
});
