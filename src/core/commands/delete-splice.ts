import * as z from 'zod';
import { removeWithUses } from '../document/removal';
import { ownNodesOf } from '../harness/splice-host';
import type { Transaction } from '../document/transaction';
import { readSplice, type Splice } from '../harness/splices';
import { wireName } from '../harness/wires';
import { ofClass } from '../model/element';
import { listed } from '../wording';
import { defineCommand, member, name } from './command';
import { resolveSplice, scopeOf } from './resolve';
import { removeIfUnusedPart } from './splices/master-data';
import { clearSeat } from './splices/seats';
import { removeStub, stubOf } from './splices/stubs';
import { freeEnd } from './splices/wiring';
import { removeViewItems } from './topology/view-items';
import { cutPairs, healCut } from './wires/heal';

export const deleteSplice = defineCommand({
  schema: z.strictObject({ op: z.literal('deleteSplice'), splice: name, member }),
  label: 'Delete splice',
  run: (tx, workspace, command) => removeSplice(tx, resolveSplice(scopeOf(workspace, command.member), command.splice)),
});

export function removeSplice(tx: Transaction, splice: Splice): void {
  const { part, role, body } = splice;
  const stub = stubOf(splice);
  const nodes = [...ownNodesOf(splice), ...(stub ? [stub.tip] : [])];
  const specification = role.ref('TerminalSpecification');

  for (const pair of cutPairs(splice.contacts.map((contact) => contact.end))) healCut(tx, pair, body);
  const { contacts } = readSplice(part)!;
  for (const { end } of contacts) freeEnd(tx, part, end, nodes);
  if (contacts.length > 0)
    tx.notify(
      `These wires get a free end: ${listed(
        contacts.map(({ wire }) => wireName(wire)),
        20,
      )}.`,
    );

  for (const point of splice.contactPoints) removeWithUses(tx, point);
  removeViewItems(tx, part);
  const dimensions = ofClass(removeWithUses(tx, part), 'Dimension');
  for (const dimension of dimensions)
    tx.notify(`Dimension "${dimension.name}" measured to the splice, and went with it.`);
  clearSeat(tx, splice, []);
  removeStub(tx, stub);
  if (specification) removeIfUnusedPart(tx, specification);
}
