import * as z from 'zod';
import { draft } from '../../document/draft';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { elementAt, samePosition, type Position } from '../../harness/topology/positions';
import { endsOf, topologyOf, type Node } from '../../harness/topology/topology';
import { present } from '../../lists';
import { defineCommand, length, location, member, name, point } from '../command';
import { withDependentUpdates } from '../dependent-updates';
import { drawSegment } from '../geometry/sheet';
import { newName, numberedName } from '../naming';
import { resolvePosition, scopeAround, scopeOf } from '../resolve';
import { lengthDraft } from '../values';
import { createNode } from './nodes';
import { checkSplittable, split } from './split';

function nodeAt(tx: Transaction, at: Position): Node {
  if (at.node) return at.node;
  checkSplittable(at.segment);
  return split(tx, at, { node: numberedName(at.segment.file, 'TopologyNode', 'N'), tail: at.segment.name }).node;
}

export const addSegment = defineCommand({
  schema: z
    .strictObject({
      op: z.literal('addSegment'),
      name: name.optional(),
      from: location,
      /** Without `to`, the segment ends in a new node, called `node` and drawn at `point`. */
      to: location.optional(),
      node: name.optional(),
      point: point.optional(),
      lengthMm: length,
      member,
    })
    .refine(
      ({ to, node, point }) => !to || (!node && !point),
      '"node" and "point" are for a new end, so not with "to"',
    ),
  label: 'Add segment',
  run(tx, workspace, command) {
    const scope = scopeOf(workspace, command.member);
    const from = resolvePosition(scope, command.from);
    const topology = topologyOf(elementAt(from));
    const { file } = topology;
    const to = command.to && resolvePosition(scopeAround(scope, topology), command.to);
    if (to && samePosition(from, to)) refuse('a segment cannot end where it starts');
    if (to && topologyOf(elementAt(to)) !== topology) refuse('the two ends are in different topologies');

    withDependentUpdates(tx, file, {}, () => {
      // A split keeps only the offsets before it valid, so of two splits in one segment the farther comes first.
      const fartherNode =
        to?.segment && to.segment === from.segment && to.offsetMm > from.offsetMm ? nodeAt(tx, to) : undefined;
      const near = from.node ? [from.node] : present(endsOf(from.segment));
      const endMadeFirst = to ? fartherNode : createNode(tx, topology, command.node, command.point, near);
      const StartNode = nodeAt(tx, from);
      const EndNode = endMadeFirst ?? nodeAt(tx, to!);
      const Length = lengthDraft(tx, file, command.lengthMm);
      const values = {
        Identification: newName(file, 'TopologySegment', command.name, 'S'),
        Form: 'Circular',
        LengthInformation: draft('SegmentLength', { Length, Classification: 'Designed' }),
      };
      drawSegment(tx, tx.add(topology, 'TopologySegment', draft('TopologySegment', { ...values, StartNode, EndNode })));
    });
  },
});
