import * as z from 'zod';
import { routedLengthMm } from '../../harness/routes/routes';
import { ownNodesOf } from '../../harness/splices/splice-segments';
import { isTap, wireName } from '../../harness/wires/wires';
import { mm } from '../../wording';
import { defineCommand, member, name } from '../command';
import { resolveContact, scopeOf } from '../resolve';
import { freeEnd } from './wiring';

export const disconnectWire = defineCommand({
  schema: z.strictObject({ op: z.literal('disconnectWire'), splice: name, wire: name, member }),
  label: 'Take wire out of splice',
  run(tx, workspace, command) {
    const { splice, contact } = resolveContact(scopeOf(workspace, command.member), command.splice, command.wire);
    const before = routedLengthMm(contact.wire);
    const change = isTap(contact.end) ? 'no longer leads to' : 'now stops short of';
    freeEnd(tx, splice.part, contact.end, ownNodesOf(splice));
    const after = routedLengthMm(contact.wire);
    if (after !== undefined && after !== before) {
      tx.notify(`The route of wire "${wireName(contact.wire)}" ${change} the splice: ${mm(after)}, not ${mm(before)}.`);
    }
  },
});
