// Turns a file into a graph of the elements that have an identity. The graph does not depend on ids, order or units.
import { endsOf, segmentLengthMm } from '../harness/topology/topology';
import { pushTo } from '../lists';
import type { Vec, VecFile } from '../model/vec';
import { forEachTask, type Task } from '../task';
import { ORDERED } from './classes';
import { readFieldsTask } from './fields';
import { FileItem } from './file-item';
import { hashOf, mixHashes } from './hash';
import type { RawPosition, GraphItem } from './item';

export interface Graph {
  root: GraphItem;
  /** Parents come before their children. */
  items: GraphItem[];
  of: Map<Vec<unknown>, GraphItem>;
}

function edgesOfPosition(position: RawPosition): [string, Vec<unknown> | undefined][] {
  if (position.node) return [['at', position.node]];
  const [start, end] = endsOf(position.segment);
  const rest = (segmentLengthMm(position.segment) ?? 0) - position.offsetMm;
  // The odd offset keeps round distances away from the point where rounding flips.
  const distanceLabel = (mm: number): string => `${Math.round(mm * 100 + 0.0137)} from`;
  return [
    [distanceLabel(position.offsetMm), start],
    [distanceLabel(rest), end],
    ['on', position.segment],
  ];
}

/** Adds an item's links and children to the hash of its values. */
function fullHashOf({ contentHash, out, children }: GraphItem): number {
  let sum = contentHash;
  for (const { label, to } of out) sum = (sum + hashOf(`${label} ${to.name}`)) | 0;
  children.forEach((child, i) => (sum = (sum + mixHashes(child.contentHash, ORDERED.has(child.field) ? i : 0)) | 0));
  return sum;
}

export function* buildGraphTask(file: VecFile): Task<Graph> {
  const items: GraphItem[] = [];
  const of = new Map<Vec<unknown>, GraphItem>();
  const links: [GraphItem, [string, Vec<unknown>][]][] = [];
  const queue: [Vec<unknown>, GraphItem | undefined][] = [[file.root, undefined]];
  for (const [element, parent] of queue) {
    const { values, links: targets, children } = yield* readFieldsTask(element);
    const item = new FileItem(element, parent, values);
    item.index = items.length;
    yield* item.recordValuesTask(values);
    items.push(item);
    of.set(element, item);
    parent?.children.push(item);
    if (targets.length > 0) links.push([item, targets]);
    for (const child of children) queue.push([child, item]);
    yield;
  }
  const join = (from: GraphItem, label: string, to: GraphItem | undefined): void => {
    if (to) from.out.push({ label, to });
    to?.in.push({ label, to: from });
  };
  for (const [item, targets] of links) {
    item.links = new Map();
    for (const [field, target] of targets) {
      const to = of.get(target);
      if (!to || (item.position && /^Referenced(Node|Segment)$/.test(field))) continue;
      // It makes no difference which end of a segment is its start.
      const label = field === 'StartNode' || field === 'EndNode' ? 'Nodes' : field;
      pushTo(item.links, label, to);
      join(item, label, to);
    }
    for (const [label, node] of item.position ? edgesOfPosition(item.position) : [])
      join(item, label, node && of.get(node));
    yield;
  }
  yield* forEachTask(items.toReversed(), (item) => (item.contentHash = fullHashOf(item)));
  return { root: items[0]!, items, of };
}

export function subtreeOf(item: GraphItem): GraphItem[] {
  const all = [item];
  for (const each of all) for (const child of each.children) all.push(child);
  return all;
}

/** The item itself or its nearest ancestor that is a record; see `GraphItem.isRecord`. */
export function recordOf(item: GraphItem): GraphItem {
  let record = item;
  while (!record.isRecord) record = record.parent!;
  return record;
}
