import { endsOf, otherEnd, segmentsAt, type Node, type Segment } from './topology';

export interface TopologyBranch {
  root: Node;
  /** The root is not among these nodes. */
  nodes: Node[];
  segments: Segment[];
}

/** Everything that is reached from `root` through the segment `first`. Undefined if a loop leads back to the root. */
export function branchFrom(root: Node, first: Segment): TopologyBranch | undefined {
  const segments = new Set([first]);
  const nodes = new Set<Node>();
  for (const segment of segments) {
    for (const node of endsOf(segment)) {
      if (node === root && segment !== first) return undefined;
      if (!node || node === root || nodes.has(node)) continue;
      nodes.add(node);
      for (const next of segmentsAt(node)) segments.add(next);
    }
  }
  return otherEnd(first, root) === root ? undefined : { root, nodes: [...nodes], segments: [...segments] };
}

/** The smaller of the two branches that begin with the segment. */
export function branchOf(segment: Segment): TopologyBranch | undefined {
  const [a, b] = endsOf(segment).map((root) => root && branchFrom(root, segment));
  return a && b && b.nodes.length < a.nodes.length ? b : (a ?? b);
}
