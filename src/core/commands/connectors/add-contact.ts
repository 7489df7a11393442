import * as z from 'zod';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { modularConnectorsOf } from '../../harness/connectors/inserts';
import type { Part } from '../../harness/parts/parts';
import { impliedNodeOf, pointLocationsOf } from '../../harness/routes/routes';
import { positionOf } from '../../harness/topology/positions';
import { isFree, outerEndsOf, wireName, type Wire, type WireEnd } from '../../harness/wires/wires';
import { defineCommand, member, name } from '../command';
import { resolveWire, scopeAround, scopeOf } from '../resolve';
import { withMovedEnds } from '../routes/moved-ends';
import { freeEndOf } from '../splices/wiring';
import { addEnd } from '../wires/cut';
import { resolveHolder, holderFields } from './contact-holder';
import { checkAvailable, insertWireEnd } from './mounting';

function chosenEnd(tx: Transaction, wire: Wire, which: 'first' | 'last' | undefined, part: Part): WireEnd {
  const ends = outerEndsOf(wire);
  if (!ends.some(isFree))
    refuse(`wire "${wireName(wire)}" has no free end; "moveContact" moves one that is in a cavity`);
  if (which) {
    const at = which === 'first' ? 0 : 1;
    if (!isFree(ends[at])) refuse(`the ${which} end of wire "${wireName(wire)}" is not free`);
    return ends[at] ?? addEnd(tx, wire, at);
  }
  const [location] = [part, ...modularConnectorsOf(part)].flatMap(pointLocationsOf);
  const node = impliedNodeOf(part);
  return freeEndOf(tx, wire, positionOf(location) ?? (node && { node }));
}

export const addContact = defineCommand({
  schema: z.strictObject({
    op: z.literal('addContact'),
    ...holderFields,
    wire: name,
    end: z.enum(['first', 'last']).optional(),
    /** Adds a separate contact beside the existing one, for another variant. */
    alternative: z.boolean().default(false),
    member,
  }),
  label: 'Put wire into cavity',
  run(tx, workspace, command) {
    const scope = scopeOf(workspace, command.member);
    const holder = resolveHolder(scope, command);
    checkAvailable(holder);
    const wire = resolveWire(scopeAround(scope, holder.part), command.wire);
    const end = chosenEnd(tx, wire, command.end, holder.part);
    withMovedEnds(tx, [end], [holder.part], () => insertWireEnd(tx, holder, end, command.alternative));
  },
});
