import type { Node, Segment } from '../harness/topology/topology';
import type { Vec } from '../model/vec';
import type { Value } from './value';

/** Unlike a `Position`, it may lie past the segment's end. */
export type Spot =
  { node: Node; segment?: undefined } | { node?: undefined; segment: Segment; offsetMm: number; isFromEnd?: boolean };

export interface Edge {
  label: string;
  to: Item;
}

export interface Item {
  /** Its place among its graph's items. */
  index: number;
  element: Vec<unknown>;
  /** Its class; the two kinds of location are one. */
  type: string;
  field: string;
  name: string | undefined;
  qualifier: string | undefined;
  parent: Item | undefined;
  /** It stands for itself, and is not just a piece of its owner. */
  isRecord: boolean;
  children: Item[];
  /** Read when first asked for: those of a whole vehicle would fill the memory. */
  readonly values: Map<string, Value[]>;
  /** Its values spelt out. Two items with the same statement have the same values. */
  statement: string;
  links: Map<string, Item[]>;
  /** Where a location is. The fields that say so are not among its values and links. */
  spot?: Spot;
  /** Its links, and the nodes around its spot. */
  out: Edge[];
  in: Edge[];
  /** A hash of all that it holds. */
  content: number;
}
