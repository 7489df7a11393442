// A layout together with the graph that it was made for. It refers to no present state of the file, so it can be
// compared with the graph after an edit. Arrangements share what is unchanged, so keeping one for each edit is cheap.
import { memoByElement } from '../../cache';
import type { Polyline } from '../../geometry/polyline';
import type { Vector2 } from '../../geometry/vector';
import { joinedSegments, joinedNodes } from '../../harness/topology/joined-topologies';
import { endsOf, extentOf, type Node, type Segment, type Topology } from '../../harness/topology/topology';
import { pushTo } from '../../lists';
import { forEachTask, type Task } from '../../task';

/** A segment as it was at one time. */
export interface Link {
  segment: Segment;
  start: Node;
  end: Node;
  lengthMm: number;
}

export interface TopologyGraph {
  nodes: readonly Node[];
  links: readonly Link[];
}

export interface Arrangement {
  graph: TopologyGraph;
  /** One for each of the graph's nodes. */
  points: readonly Vector2[];
  /** One for each of the graph's links, from its start to its end. */
  lines: readonly Polyline[];
}

/** An arrangement that is being made. What has no place yet is absent. */
export interface PartialArrangement {
  points: Map<Node, Vector2>;
  lines: Map<Link, Polyline>;
}

const linkOf = memoByElement((segment: Segment): Link | undefined => {
  const [start, end] = endsOf(segment);
  return start && end && { segment, start, end, lengthMm: extentOf(segment) };
});

const graphOf = memoByElement((topology: Topology): TopologyGraph => {
  const nodes = joinedNodes(topology);
  const own = new Set(nodes);
  const links = joinedSegments(topology).map(linkOf);
  return { nodes, links: links.filter((link): link is Link => !!link && own.has(link.start) && own.has(link.end)) };
});

export function* graphTask(topology: Topology): Task<TopologyGraph> {
  yield* forEachTask(joinedSegments(topology), linkOf, 64);
  return graphOf(topology);
}

export const isSameLink = (a: Link, b: Link): boolean =>
  a.segment === b.segment && a.start === b.start && a.end === b.end && a.lengthMm === b.lengthMm;

export const isSameGraph = (a: TopologyGraph, b: TopologyGraph): boolean =>
  a === b ||
  (a.nodes.length === b.nodes.length &&
    a.links.length === b.links.length &&
    a.nodes.every((node, i) => node === b.nodes[i]) &&
    a.links.every((link, i) => isSameLink(link, b.links[i]!)));

export const farEnd = (link: Link, node: Node): Node => (link.start === node ? link.end : link.start);

export type LinksByNode = ReadonlyMap<Node, readonly Link[]>;

export function linksByNode(links: readonly Link[]): LinksByNode {
  const byNode = new Map<Node, Link[]>();
  for (const link of links) {
    pushTo(byNode, link.start, link);
    if (link.end !== link.start) pushTo(byNode, link.end, link);
  }
  return byNode;
}

/** The line through `bends` whose ends are exactly the points of the link's nodes. */
export function lineThrough(points: ReadonlyMap<Node, Vector2>, link: Link, bends: Polyline = []): Polyline {
  return [points.get(link.start)!, ...bends, points.get(link.end)!];
}
