import * as z from 'zod';
import { movedDraft } from '../../document/draft';
import { removeWithUses } from '../../document/removal';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { sheetNodeOf, sheetPointOf } from '../../harness/geometry/sheet';
import { splicesOnNode } from '../../harness/splices/splices';
import { geometriesAt } from '../../harness/topology/geometry-elements';
import { canonicalNode, matchedNodes, matchingPointIdOf } from '../../harness/topology/matching-points';
import { segmentBetween, topologyOf, type Node } from '../../harness/topology/topology';
import { defineCommand, member, name } from '../command';
import { isMembership } from '../containers';
import { withDependentUpdates } from '../dependent-updates';
import { moveOnSheet } from '../geometry/sheet';
import { removeGeometryNode } from '../geometry/split-and-join';
import { resolveNode, scopeAround, scopeOf } from '../resolve';
import { hasOwnProperties } from './join';
import { mergeNodeMappings } from './mappings';

function mergeOnSheet(tx: Transaction, node: Node, into: Node): void {
  const [gone, kept] = [sheetNodeOf(node), sheetNodeOf(into)];
  if (!gone || !kept) return;
  moveOnSheet(tx, new Map([[node, sheetPointOf(into)!]]));
  if (gone.parent !== kept.parent) return;
  for (const geometry of geometriesAt(gone)) {
    for (const field of ['StartNode', 'EndNode']) tx.substitute(geometry, field, gone, [kept]);
  }
  removeGeometryNode(tx, gone as never);
}

export const mergeNodes = defineCommand({
  schema: z.strictObject({ op: z.literal('mergeNodes'), node: name, into: name, member }),
  label: 'Merge nodes',
  run(tx, workspace, command) {
    const scope = scopeOf(workspace, command.member);
    const node = resolveNode(scope, command.node);
    const named = resolveNode(scopeAround(scope, node), command.into);
    const into = [named, ...matchedNodes(named)].find((each) => topologyOf(each) === topologyOf(node)) ?? named;
    const cannot = (reason: string): never => refuse(`"${node.name}" cannot be merged into "${named.name}": ${reason}`);
    if (canonicalNode(node) === canonicalNode(into)) cannot('they are the same node');
    if (matchingPointIdOf(node))
      cannot(`it is the matching point "${matchingPointIdOf(node)}", which would be lost; merge the other way round`);
    if (topologyOf(node) !== topologyOf(into)) cannot('they are in different topologies');
    const between = segmentBetween(node, into);
    if (between) cannot(`segment "${between.name}" would start and end there; delete it first`);
    const splice = [node, into].flatMap(splicesOnNode).find((each) => each.body);
    if (splice) cannot(`one of them is a side of splice "${splice.name}"`);
    if (hasOwnProperties(node)) cannot('it has properties of its own, which would be lost; merge the other way round');

    withDependentUpdates(tx, node.file, { joinsIn: node.file }, () => {
      mergeNodeMappings(tx, node, into);
      mergeOnSheet(tx, node, into);
      // Memberships are not carried over, since the removed node's variants must not restrict the node that stays.
      for (const { owner, field } of node.uses()) if (!isMembership(field)) tx.substitute(owner, field, node, [into]);
      const aliases = node.children('AliasId').map((alias) => movedDraft(alias));
      removeWithUses(tx, node);
      tx.addAll(into, 'AliasId', aliases);
    });
  },
});
