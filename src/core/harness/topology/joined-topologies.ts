// Topologies that share matching points are one harness, and are drawn and checked as one.
import { memoByElement, memoByFile } from '../../cache';
import type { VecFile } from '../../model/vec';
import { statedMatchesIn, isCanonical, matchedNodes } from './matching-points';
import { topologyOf, type Node, type Segment, type Topology } from './topology';

const joinedIn = memoByFile((file: VecFile): Map<Topology, Topology[]> => {
  const all = file.all('TopologySpecification');
  const joined = new Map(all.map((topology) => [topology, [topology]]));
  for (const [node] of all.length > 1 ? statedMatchesIn(file) : []) {
    const members = new Set(matchedNodes(node!).flatMap((each) => joined.get(topologyOf(each)) ?? []));
    const inOrder = all.filter((topology) => members.has(topology));
    for (const topology of inOrder) joined.set(topology, inOrder);
  }
  return joined;
});

/** The topology and all that matching points join to it, in the order of the file. */
export const joinedTopologies = memoByElement(
  (topology: Topology): readonly Topology[] => joinedIn(topology.file).get(topology) ?? [topology],
);

/** The topology that stands for all that are joined to it. */
export const firstJoinedTopology = (topology: Topology): Topology => joinedTopologies(topology)[0]!;

/** One topology for each set of joined ones. */
export const separateTopologies = (file: VecFile): Topology[] =>
  file.all('TopologySpecification').filter((topology) => firstJoinedTopology(topology) === topology);

/** The canonical nodes of the topology and of those joined to it. */
export const joinedNodes = memoByElement((topology: Topology): readonly Node[] =>
  joinedTopologies(topology).flatMap((each) => each.children('TopologyNode').filter(isCanonical)),
);

export const joinedSegments = memoByElement((topology: Topology): readonly Segment[] =>
  joinedTopologies(topology).flatMap((each) => each.children('TopologySegment')),
);
