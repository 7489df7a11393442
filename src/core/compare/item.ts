import type { Node, Segment } from '../harness/topology/topology';
import type { Vec } from '../model/vec';
import type { ComparedValue } from './value';

/** A position as the file states it. Unlike a `Position`, it may lie past the segment's end. */
export type RawPosition =
  { node: Node; segment?: undefined } | { node?: undefined; segment: Segment; offsetMm: number; isFromEnd?: boolean };

export interface GraphEdge {
  label: string;
  to: GraphItem;
}

/** An element that has an identity, as a vertex of its file's graph. */
export interface GraphItem {
  /** The item's index in `Graph.items`. */
  index: number;
  element: Vec<unknown>;
  /** The element's class. Node locations and segment locations both have the type "Location". */
  type: string;
  field: string;
  name: string | undefined;
  /** What tells the item from nameless siblings; see `qualifierField`. */
  qualifier: string | undefined;
  parent: GraphItem | undefined;
  /** Whether the item is a thing of its own, such as a part or a segment, and not just a detail of its parent. */
  isRecord: boolean;
  children: GraphItem[];
  /** The values are read on demand, because those of a whole vehicle would fill the memory. */
  readonly values: Map<string, ComparedValue[]>;
  /** All values in one string. Two items with the same fingerprint have the same values. */
  fingerprint: string;
  links: Map<string, GraphItem[]>;
  /** A location's position. The fields that give the position are left out of `values` and `links`. */
  position?: RawPosition;
  /** The item's links, and edges to the nodes around its position. */
  out: GraphEdge[];
  in: GraphEdge[];
  /** A hash of the item's values, links and children. */
  contentHash: number;
}
