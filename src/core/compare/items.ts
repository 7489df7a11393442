// A file as a graph of the elements that have an identity, with nothing of its ids, order or units.
import { endsOf, segmentLengthMm } from '../harness/topology/topology';
import { pushTo } from '../lists';
import type { Vec, VecFile } from '../model/vec';
import { blocking, forEachTask, type Task } from '../task';
import { ORDERED } from './classes';
import { fieldSteps } from './fields';
import { FileItem } from './file-item';
import { hashOf, mixed } from './hash';
import type { Spot, Item } from './item';

export interface Graph {
  root: Item;
  /** Owners come before what they hold. */
  items: Item[];
  of: Map<Vec<unknown>, Item>;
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

/** Adds its links and children to the hash of its values. */
function contentOf({ content, out, children }: Item): number {
  let sum = content;
  for (const { label, to } of out) sum = (sum + hashOf(`${label} ${to.name}`)) | 0;
  children.forEach((child, i) => (sum = (sum + mixed(child.content, ORDERED.has(child.field) ? i : 0)) | 0));
  return sum;
}

export function* graphSteps(file: VecFile): Task<Graph> {
  const items: Item[] = [];
  const of = new Map<Vec<unknown>, Item>();
  const links: [Item, [string, Vec<unknown>][]][] = [];
  const open: [Vec<unknown>, Item | undefined][] = [[file.root, undefined]];
  for (const [element, parent] of open) {
    const { values, links: targets, children } = yield* fieldSteps(element);
    const item = new FileItem(element, parent, values);
    item.index = items.length;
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
  yield* forEachTask(items.toReversed(), (item) => (item.content = contentOf(item)));
  return { root: items[0]!, items, of };
}

export const graphOf = blocking(graphSteps);

export function subtreeOf(item: Item): Item[] {
  const all = [item];
  for (const each of all) for (const child of each.children) all.push(child);
  return all;
}

export function recordOf(item: Item): Item {
  let record = item;
  while (!record.isRecord) record = record.parent!;
  return record;
}
