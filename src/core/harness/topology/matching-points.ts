// Nodes with the same MatchingPointId are one node, which is how the topologies of neighbouring zones are connected.
// The first of them in the file is the canonical one. `endsOf` and every `Position` give only that one, so walks and
// searches can compare nodes with `===`. An edit that writes a reference takes `statedEndsOf` or `statedNodeOf`.
import { memoByElement, memoByFile } from '../../cache';
import { groupBy } from '../../lists';
import type * as V from '../../model/classes.generated';
import type { Vec, VecFile } from '../../model/vec';

type Node = Vec<V.TopologyNode>;

export const matchingPointIdOf = (node: Node): string | undefined => node.text('MatchingPointId');

/** The outermost group that holds the node's topology, or else its document. */
function scopeOf(node: Node): Vec<unknown> | undefined {
  const topologies = new Set([node.parent!]);
  for (const each of topologies)
    for (const group of each.usedBy('TopologyGroupSpecification', 'TopologySpecification')) topologies.add(group);
  const outermost = [...topologies].at(-1)!;
  return outermost.is('TopologyGroupSpecification') ? outermost : node.closest('DocumentVersion');
}

/** Groups or documents that each match the id within themselves are separate harnesses, such as two revisions of one. */
function splitByScope(nodes: Node[]): Node[][] {
  const scopes = [...groupBy(nodes, scopeOf).values()];
  return scopes.every((own) => own.length > 1) ? scopes : [nodes];
}

/** The sets of nodes that the file states to be one node. A node whose neighbour is in another file is alone in its set. */
export const statedMatchesIn = memoByFile((file: VecFile): readonly Node[][] =>
  [...groupBy(file.all('TopologyNode').filter(matchingPointIdOf), matchingPointIdOf).values()].flatMap(splitByScope),
);

const statedMatchesByNode = memoByFile(
  (file: VecFile) => new Map(statedMatchesIn(file).flatMap((nodes) => nodes.map((node) => [node, nodes] as const))),
);

/** A segment that runs from one of the nodes to another. It shows that they are not one node, whatever they state. */
export function segmentAmong(nodes: readonly Node[]): Vec<V.TopologySegment> | undefined {
  for (const node of nodes)
    for (const segment of node.usedBy('TopologySegment', 'StartNode')) {
      const end = segment.ref('EndNode');
      if (end && end !== node && matchingPointIdOf(end) === matchingPointIdOf(node)) return segment;
    }
  return undefined;
}

const nodesSharingId = memoByElement((node: Node): readonly Node[] => {
  const nodes = statedMatchesByNode(node.file).get(node);
  return nodes && !segmentAmong(nodes) ? nodes : [node];
});

/** All the nodes that are one with this one, itself included, and the canonical one first. */
export const matchedNodes = (node: Node): readonly Node[] => (matchingPointIdOf(node) ? nodesSharingId(node) : [node]);

export const canonicalNode = (node: Node): Node => (matchingPointIdOf(node) ? nodesSharingId(node)[0]! : node);

export const isCanonical = (node: Node): boolean => canonicalNode(node) === node;
