import * as z from 'zod';
import { removeWithUses } from '../../document/removal';
import type { Transaction } from '../../document/transaction';
import { ownNodesOf } from '../../harness/splices/splice-segments';
import { readSplice, type Splice } from '../../harness/splices/splices';
import { cutPairs } from '../../harness/wires/cut-pieces';
import { wireName } from '../../harness/wires/wires';
import { ofClass } from '../../model/vec';
import { listed } from '../../wording';
import { defineCommand, member, name } from '../command';
import { removeViewItems } from '../geometry/view-items';
import { resolveSplice, scopeOf } from '../resolve';
import { healCut } from '../wires/heal';
import { removeIfUnusedPart } from './master-data';
import { removeSpliceNodes } from './splice-nodes';
import { removeStub, stubOf } from './stubs';
import { freeEnd } from './wiring';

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
  removeSpliceNodes(tx, splice, []);
  removeStub(tx, stub);
  if (specification) removeIfUnusedPart(tx, specification);
}
