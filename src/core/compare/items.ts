// A file as a graph of the elements that have an identity, with nothing of its ids, order or units.
import { countsFromEnd, offsetFromStart } from '../harness/positions';
import { endsOf, segmentLengthMm, type Node, type Segment } from '../harness/topology';
import { pushTo } from '../lists';
import type { Vec } from '../model/element';
import type { VecFile } from '../model/file';
import { textsOf } from '../model/value-text';
import { atOnce, eachInSteps, type Steps } from '../steps';
import { EXPORT_FIELDS, ORDERED, qualifierField } from './classes';
import { fieldsOf, fieldSteps } from './fields';
import { hashOf, mixed } from './hash';
import { roughText, type Value } from './value';

/** Places closer than this, in mm, are the same. */
export const NEAR_MM = 0.001;

/** Unlike a `Position`, it may lie past the segment's end. */
export type Spot =
  { node: Node; segment?: undefined } | { node?: undefined; segment: Segment; offsetMm: number; isFromEnd?: boolean };

export interface Edge {
  label: string;
  to: Item;
}

export interface Item {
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

export interface Graph {
  root: Item;
  /** Owners come before what they hold. */
  items: Item[];
  of: Map<Vec<unknown>, Item>;
}

export const NAME_FIELDS = ['Identification', 'PartNumber', 'DocumentNumber', 'CavityNumber', 'SlotNumber'];

function spotOf(element: Vec<unknown>): Spot | undefined {
  const node = element.as('NodeLocation')?.ref('ReferencedNode')?.as('TopologyNode');
  if (node) return { node };
  const location = element.as('SegmentLocation');
  const segment = location?.ref('ReferencedSegment')?.as('TopologySegment');
  if (!location || !segment || !/^(From(Start|End)Node)?$/.test(location.text('Anchor') ?? '')) return undefined;
  const [offsetMm, length, [start, end]] = [
    offsetFromStart(location, segment),
    segmentLengthMm(segment),
    endsOf(segment),
  ];
  const isFromEnd = countsFromEnd(location);
  if (offsetMm === undefined || (isFromEnd && length === undefined)) return undefined;
  const at = Math.abs(offsetMm) < NEAR_MM ? start : Math.abs(offsetMm - length!) < NEAR_MM ? end : undefined;
  return at ? { node: at } : { segment, offsetMm, isFromEnd };
}

/** Leaves out what its spot says, and what says only who exported the file. */
function ownValues({ element, parent, spot }: Item, values: Item['values']): Item['values'] {
  if (!parent) for (const each of EXPORT_FIELDS) values.delete(each);
  if (!spot) return values;
  const offset = element.as('SegmentLocation')?.child('Offset');
  values.delete('Anchor');
  values.delete('Offset');
  for (const [name, list] of offset ? fieldsOf(offset).values : [])
    if (name !== 'ValueComponent') values.set(name, list);
  return values;
}

function edgesOfSpot(spot: Spot): [string, Vec<unknown> | undefined][] {
  if (spot.node) return [['at', spot.node]];
  const [start, end] = endsOf(spot.segment);
  const rest = (segmentLengthMm(spot.segment) ?? 0) - spot.offsetMm;
  const away = (mm: number): string => `${Math.round(mm * 100 + 0.0137)} from`;
  return [
    [away(spot.offsetMm), start],
    [away(rest), end],
    ['on', spot.segment],
  ];
}

/** To read more again would hold the window up. */
const MOST_REREAD = 3000;

/** Shared by all items until they have a link. */
const NO_LINKS = new Map<string, Item[]>();

class FileItem implements Item {
  readonly type: string;
  readonly field: string;
  readonly name: string | undefined;
  readonly qualifier: string | undefined;
  readonly isRecord: boolean;
  readonly spot: Spot | undefined;
  statement = '';
  readonly children: Item[] = [];
  readonly out: Edge[] = [];
  readonly in: Edge[] = [];
  links = NO_LINKS;
  content: number;
  private read: Item['values'] | undefined;

  constructor(
    readonly element: Vec<unknown>,
    readonly parent: Item | undefined,
    stated: Item['values'],
  ) {
    this.type = element.as('Location') ? 'Location' : element.vecClass!.name;
    this.field = element.field;
    this.name = NAME_FIELDS.map((field) => stated.get(field)?.[0]?.key).find(Boolean);
    const qualifying = qualifierField(element);
    this.qualifier = qualifying && (textsOf(element, qualifying)[0] ?? '');
    this.isRecord =
      !parent?.parent || !!element.as('Specification') || (isList(parent) && element.supports('Identification'));
    this.spot = this.type === 'Location' ? spotOf(element) : undefined;
    this.content = hashOf(`${this.type} ${this.field}`);
  }

  /** Takes in the values that it was made from. */
  *stating(values: Item['values']): Steps {
    const words: string[] = [];
    for (const [name, list] of ownValues(this, values)) {
      yield* eachInSteps(list, (value) => {
        this.content = (this.content + hashOf(name + roughText(value))) | 0;
        words.push(name, value.key, value.numbers.join());
      });
    }
    // XML cannot hold the character that parts them.
    this.statement = words.join('\0');
    if (words.length > MOST_REREAD) this.read = values;
  }

  get values(): Item['values'] {
    return (this.read ??= ownValues(this, fieldsOf(this.element).values));
  }
}

/** Adds its links and children to the hash of its values. */
function contentOf({ content, out, children }: Item): number {
  let sum = content;
  for (const { label, to } of out) sum = (sum + hashOf(`${label} ${to.name}`)) | 0;
  children.forEach((child, i) => (sum = (sum + mixed(child.content, ORDERED.has(child.field) ? i : 0)) | 0));
  return sum;
}

export function* graphSteps(file: VecFile): Steps<Graph> {
  const items: Item[] = [];
  const of = new Map<Vec<unknown>, Item>();
  const links: [Item, [string, Vec<unknown>][]][] = [];
  const open: [Vec<unknown>, Item | undefined][] = [[file.root, undefined]];
  for (const [element, parent] of open) {
    const { values, links: targets, children } = yield* fieldSteps(element);
    const item = new FileItem(element, parent, values);
    yield* item.stating(values);
    items.push(item);
    of.set(element, item);
    parent?.children.push(item);
    if (targets.length > 0) links.push([item, targets]);
    for (const child of children) open.push([child, item]);
    yield;
  }
  const join = (from: Item, label: string, to: Item | undefined): void => {
    if (to) from.out.push({ label, to });
    to?.in.push({ label, to: from });
  };
  for (const [item, targets] of links) {
    item.links = new Map();
    for (const [field, target] of targets) {
      const to = of.get(target);
      if (!to || (item.spot && /^Referenced(Node|Segment)$/.test(field))) continue;
      // Which end of a segment is its start means nothing.
      const label = field === 'StartNode' || field === 'EndNode' ? 'Nodes' : field;
      pushTo(item.links, label, to);
      join(item, label, to);
    }
    for (const [label, node] of item.spot ? edgesOfSpot(item.spot) : []) join(item, label, node && of.get(node));
    yield;
  }
  yield* eachInSteps(items.toReversed(), (item) => (item.content = contentOf(item)));
  return { root: items[0]!, items, of };
}

export const graphOf = atOnce(graphSteps);

export function subtreeOf(item: Item): Item[] {
  const all = [item];
  for (const each of all) for (const child of each.children) all.push(child);
  return all;
}

/** A specification that lists things of the harness, as against one that describes a part. */
const isList = ({ element }: Item): boolean =>
  !!element.as('Specification') && !element.as('PartOrUsageRelatedSpecification');

export function recordOf(item: Item): Item {
  let record = item;
  while (!record.isRecord) record = record.parent!;
  return record;
}
