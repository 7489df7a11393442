import * as z from 'zod';
import { ownNodesOf } from '../harness/splice-host';
import { defineCommand, member, name } from './command';
import { resolveContact, scopeOf } from './resolve';
import { freeEnd } from './splices/wiring';

export const disconnectWire = defineCommand({
  schema: z.strictObject({ op: z.literal('disconnectWire'), splice: name, wire: name, member }),
  label: 'Take wire out of splice',
  run(tx, workspace, command) {
    const { splice, contact } = resolveContact(scopeOf(workspace, command.member), command.splice, command.wire);
    freeEnd(tx, splice.part, contact.end, ownNodesOf(splice));
  },
});
