import * as z from 'zod';
import { refuse } from '../../errors';
import { defineCommand, member, name } from '../command';
import { scopeOf } from '../resolve';
import { withMovedEnds } from '../routes/moved-ends';
import { endsIn, contactPointsIn, resolveEndIn, resolveHolder, holderFields, holderText } from './contact-holder';
import { removeContactPoint, extractWireEnd } from './mounting';

export const removeContact = defineCommand({
  schema: z.strictObject({ op: z.literal('removeContact'), ...holderFields, wire: name.optional(), member }),
  label: 'Take wire out of cavity',
  run(tx, workspace, command) {
    const scope = scopeOf(workspace, command.member);
    const holder = resolveHolder(scope, command);
    const end = command.wire === undefined ? undefined : resolveEndIn(scope, holder, command.wire);
    if (contactPointsIn(holder).length === 0) refuse(`${holderText(holder)} is empty`);
    withMovedEnds(tx, end ? [end] : endsIn(holder), [], () => {
      if (end) extractWireEnd(tx, holder, end);
      else for (const point of contactPointsIn(holder)) removeContactPoint(tx, point);
    });
  },
});
