import * as z from 'zod';
import { draft } from '../../document/draft';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { matchedNodes } from '../../harness/topology/matching-points';
import { statedNodeOf, elementAt, samePosition, type Position } from '../../harness/topology/positions';
import { statedEndsOf, topologyOf, type Node, type Segment, type Topology } from '../../harness/topology/topology';
import { present } from '../../lists';
import { defineCommand, length, location, member, name, point } from '../command';
import { withDependentUpdates } from '../dependent-updates';
import { drawSegment } from '../geometry/sheet';
import { newName } from '../naming';
import { resolvePosition, scopeAround, scopeOf } from '../resolve';
import { lengthDraft } from '../values';
import { createNode } from './nodes';
import { splitAtNewNode } from './split';

/** What the position lies on, the named element first. A matching point has a node in each of its topologies. */
const elementsAt = (at: Position): (Node | Segment)[] => [elementAt(at), ...(at.node ? matchedNodes(at.node) : [])];

/** The topology that holds both ends. */
function topologyFor(from: Position, to: Position | undefined): Topology {
  const [atStart, atEnd] = [elementsAt(from).map(topologyOf), elementsAt(to ?? from).map(topologyOf)];
  return (
    atStart.find((each) => atEnd.includes(each)) ??
    refuse(`the two ends are in different topologies, "${atStart[0]!.name}" and "${atEnd[0]!.name}"`)
  );
}

function nodeAt(tx: Transaction, topology: Topology, at: Position): Node {
  if (at.node) return elementsAt(at).find((each) => topologyOf(each) === topology) as Node;
  return splitAtNewNode(tx, at);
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
    const { file } = elementAt(from);
    const to = command.to && resolvePosition(scopeAround(scope, elementAt(from)), command.to);
    if (to && samePosition(from, to)) refuse('a segment cannot end where it starts');
    const topology = topologyFor(from, to);

    withDependentUpdates(tx, file, { joinsIn: to && file }, () => {
      // A split keeps only the offsets before it valid, so of two splits in one segment the farther comes first.
      const fartherNode =
        to?.segment && to.segment === from.segment && to.offsetMm > from.offsetMm
          ? nodeAt(tx, topology, to)
          : undefined;
      const near = from.node ? [statedNodeOf(from)] : present(statedEndsOf(from.segment));
      const endMadeFirst = to ? fartherNode : createNode(tx, topology, command.node, command.point, near);
      const StartNode = nodeAt(tx, topology, from);
      const EndNode = endMadeFirst ?? nodeAt(tx, topology, to!);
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
