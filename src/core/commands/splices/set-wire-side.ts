import * as z from 'zod';
import { refuse } from '../../errors';
import { isTap, wireName } from '../../harness/wires/wires';
import { quotedNames } from '../../wording';
import { defineCommand, member, name } from '../command';
import { updateLengths, recordLengths } from '../lengths/update-lengths';
import { resolveContact, scopeOf } from '../resolve';
import { setReception } from './contacts';
import { rerouteTappedWire } from './reroute-taps';
import { planRerouting } from './rerouting';
import { spliceNodesOf } from './splice-nodes';
import { spliceRoutesOf, toOtherSide, writeSpliceRoute } from './splice-routes';

export const setWireSide = defineCommand({
  schema: z.strictObject({ op: z.literal('setWireSide'), splice: name, wire: name, reception: name, member }),
  label: 'Move wire to other side',
  run(tx, workspace, command) {
    const { splice, contact } = resolveContact(scopeOf(workspace, command.member), command.splice, command.wire);
    const { body, receptions } = splice;
    const names = quotedNames(receptions) || 'none';
    const reception =
      receptions.find((each) => each.name === command.reception || each.reference.id === command.reception) ??
      refuse(`splice "${splice.name}" has no reception "${command.reception}"; it has ${names}`);
    if (reception === contact.reception) return;
    if (splice.oriented && (!body || !reception.node)) {
      refuse(`wire "${wireName(contact.wire)}" cannot be routed to "${reception.name}": no body segment leads there`);
    }

    const before = recordLengths(contact.wire);
    const routes = body && reception.node ? spliceRoutesOf(tx, contact.end) : [];
    const [ending, tapped] = isTap(contact.end) ? [[], routes] : [routes, []];
    for (const [route, { walk, mandatory }] of planRerouting(ending, spliceNodesOf(splice))) {
      if (walk)
        writeSpliceRoute(tx, route, walk.to.node === reception.node ? walk : toOtherSide(walk, body!), mandatory);
    }
    setReception(tx, splice.part, contact.end, reception.reference);
    for (const route of tapped) rerouteTappedWire(tx, route);
    updateLengths(tx, contact.wire, before);
  },
});
