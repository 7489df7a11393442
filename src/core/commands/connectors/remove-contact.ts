import * as z from 'zod';
import { refuse } from '../../errors';
import { defineCommand, member, name } from '../command';
import { scopeOf } from '../resolve';
import { withMovedEnds } from '../routes/moved-ends';
import { removePoint, takeEnd } from './mounting';
import { endsIn, pointsIn, resolveEndIn, resolveSocket, socketFields, socketText } from './sockets';

export const removeContact = defineCommand({
  schema: z.strictObject({ op: z.literal('removeContact'), ...socketFields, wire: name.optional(), member }),
  label: 'Take wire out of cavity',
  run(tx, workspace, command) {
    const scope = scopeOf(workspace, command.member);
    const socket = resolveSocket(scope, command);
    const end = command.wire === undefined ? undefined : resolveEndIn(scope, socket, command.wire);
    if (pointsIn(socket).length === 0) refuse(`${socketText(socket)} is empty`);
    withMovedEnds(tx, end ? [end] : endsIn(socket), [], () => {
      if (end) takeEnd(tx, socket, end);
      else for (const point of pointsIn(socket)) removePoint(tx, point);
    });
  },
});
