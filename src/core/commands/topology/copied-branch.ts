// A branch with its parts as drafts, which later edits of the original do not change, and how they are pasted.
import { copyOf, isDraft, itemsOf, type AnyDraftValue, type Draft } from '../../document/draft';
import { newId } from '../../document/fragments';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { partOf, type Part } from '../../harness/parts/parts';
import type { TopologyBranch } from '../../harness/topology/branches';
import { matchedNodes } from '../../harness/topology/matching-points';
import { elementAt, statedNodeOf, type Position } from '../../harness/topology/positions';
import { topologyOf, type Node } from '../../harness/topology/topology';
import { membershipOf, type Membership } from '../../harness/variants/memberships';
import { assembliesOf, structureKind } from '../../harness/variants/structures';
import { routingsOf, siblingsOf, wireName, type Wire } from '../../harness/wires/wires';
import { groupBy, present, pushTo, unique } from '../../lists';
import { childElementsOf, referencedElementsOf } from '../../model/value-text';
import { ofClass, type ClassName, type Vec, type VecFile } from '../../model/vec';
import { documentOf, isMembership } from '../containers';
import { withDependentUpdates } from '../dependent-updates';
import { drawBranch, readBranchDrawing, type BranchDrawing } from '../geometry/branch-drawing';
import { routeWires } from '../routes/route-wires';
import { enrol } from '../variants/write-membership';
import { contentsOf, type BranchContents } from './branch-contents';
import { CopyNames } from './copy-names';
import { splitAtNewNode } from './split';

type Element = Vec<unknown>;

/** Elements are given by the ids that the originals had. */
export interface CopiedBranch {
  file: VecFile;
  documents: string[];
  /** The root, and for each other node the nodes that it is matched with. */
  root: string[];
  matched: Map<string, string>;
  /** Without a parent, the element goes into the topology that it is pasted on. */
  items: { draft: Draft<unknown>; parent: string | undefined; field: string }[];
  /** For each element that gets a fresh name, the class in which that must be unique. Parts come first. */
  names: Map<string, { className: ClassName; name: string }>;
  /** The master data and containers that the copies need, each with its name for a message. */
  needed: Map<string, string>;
  memberships: { list: string; field: string; member: string }[];
  /** Parts that were in modules only through an assembly which stays behind. */
  loose: Map<string, Membership>;
  /** Wires whose route is that of their connection, which a copy does not have. */
  unrouted: string[];
  drawing: BranchDrawing | undefined;
  leftOut: string[];
}

const NOT_COPIED = new Set(['AliasId', 'MatchingPointId']);
const BASE_CLASSES: ClassName[] = ['OccurrenceOrUsage', 'Placement'];

function keptDraft(element: Element, contents: BranchContents, need: (target: Element) => void): Draft<unknown> {
  const whole = copyOf(element);
  const values: Record<string, AnyDraftValue> = {};
  for (const { name, kind } of element.vecClass!.fields.values()) {
    if (NOT_COPIED.has(name)) continue;
    if (kind === 'reference') {
      const targets = referencedElementsOf(element, name).filter((each) =>
        contents.keepsReference(element, name, each),
      );
      targets.forEach(need);
      values[name] = targets.map(({ id }) => id);
    } else if (kind === 'owned') {
      const children = childElementsOf(element, name);
      values[name] = children.filter((each) => contents.kept.has(each)).map((each) => keptDraft(each, contents, need));
    } else values[name] = whole.values[name];
  }
  return { ...whole, values };
}

/** A wire that is known by its own name, and not by its cable's or its number in the cable, needs a fresh one. */
const hasOwnName = (wire: Wire): boolean =>
  wire.name !== wire.ref('ReferencedWireElement')?.name &&
  wire.name !== partOf(wire)?.name &&
  (siblingsOf(wire).length === 1 || wireName(wire) === wire.name);

const isAssemblyList = (owner: Element, field: string): boolean =>
  owner.is('PartStructureSpecification')
    ? structureKind(owner) === 'assembly'
    : field === 'SubComponent' &&
      referencedElementsOf(owner, field).some((each) => assembliesOf(each as Part).includes(partOf(owner)!));

export function readBranch(branch: TopologyBranch): CopiedBranch {
  const contents = contentsOf(branch);
  const { elements, kept, leftOut } = contents;
  const root = matchedNodes(branch.root).map(({ id }) => id);
  const matched = new Map(branch.nodes.flatMap((node) => matchedNodes(node).map(({ id }) => [id, node.id] as const)));
  const needed = new Map<string, string>();
  function need(target: Element): void {
    if (kept.has(target) || target.is('TopologyNode')) return;
    needed.set(target.id, `${target.vecClass?.name} "${target.as('PartVersion')?.text('PartNumber') ?? target.name}"`);
  }
  const items = elements.map((element) => {
    const parent = element.is('TopologyNode') || element.is('TopologySegment') ? undefined : element.parent;
    if (parent) need(parent);
    return { draft: keptDraft(element, contents, need), parent: parent?.id, field: element.field };
  });
  const [parts, wires] = [ofClass(elements, 'OccurrenceOrUsage'), ofClass([...kept], 'WireElementReference')];
  const named = unique<Element>([...parts, ...elements, ...wires.filter(hasOwnName)]).filter(
    (each) => each.rowsOf('Identification').length > 0,
  );
  const classOf = (element: Element) =>
    BASE_CLASSES.find((each) => element.is(each)) ?? (element.vecClass!.name as ClassName);
  const uses = [...kept].flatMap((member) => member.uses().map((use) => ({ ...use, member })));
  const memberships = [
    ...groupBy(
      uses.filter(({ owner, field }) => isMembership(field) && !kept.has(owner)),
      ({ owner }) => owner,
    ),
  ]
    .filter(([owner, [first]]) => !isAssemblyList(owner, first!.field))
    .flatMap(([owner, own]) => own.map(({ field, member }) => ({ list: owner.id, field, member: member.id })));
  return {
    file: branch.root.file,
    documents: unique(branch.segments.map((segment) => documentOf(segment).id)),
    root,
    matched,
    items,
    names: new Map(named.map((each) => [each.id, { className: classOf(each), name: each.name }])),
    needed,
    memberships,
    loose: new Map(
      parts
        .filter((part) => assembliesOf(part).some((each) => !kept.has(each)))
        .map((part) => [part.id, membershipOf(part)]),
    ),
    unrouted: wires.filter((wire) => routingsOf(wire).some((routing) => !kept.has(routing))).map(({ id }) => id),
    drawing: readBranchDrawing(branch),
    leftOut,
  };
}

const draftsIn = (item: Draft<unknown>): Draft<unknown>[] => [
  item,
  ...Object.values(item.values).flatMap(itemsOf).filter(isDraft).flatMap(draftsIn),
];

/** Writes the drafts with new ids and names. Returns the new id of each original. */
function writeCopies(tx: Transaction, copied: CopiedBranch, root: Node): Map<string, string> {
  const { file, items } = copied;
  const ids = new Map(
    items.flatMap(({ draft }) => draftsIn(draft)).map(({ copies, className }) => [copies!, newId(file, className)]),
  );
  for (const id of copied.root) ids.set(id, root.id);
  for (const [id, node] of copied.matched) ids.set(id, ids.get(node)!);
  // An element without an id is the target of no reference, and must not share one new id with the others.
  ids.delete('');
  const namer = new CopyNames(file);
  const names = new Map([...copied.names].map(([id, { className, name }]) => [id, namer.next(className, name)]));

  function renewed({ className, values: old, copies }: Draft<unknown>, partName?: string): Draft<unknown> {
    const { fields } = file.schema.classNamed(className)!;
    const named = copied.names.get(copies!);
    const within = named?.className === 'OccurrenceOrUsage' ? named.name : partName;
    const values: Record<string, AnyDraftValue> = {};
    for (const [name, value] of Object.entries(old))
      values[name] = itemsOf(value).map((item) => {
        if (isDraft(item)) return renewed(item, within);
        if (fields.get(name)?.kind === 'reference') return ids.get(item as string) ?? item;
        if (name !== 'Identification') return item;
        if (className.endsWith('Location')) return namer.followingPart(item as string) ?? item;
        // A role or a wire may repeat its part's name. A cavity or a core that does so by chance must keep its number.
        const follows =
          item === within &&
          (className.endsWith('Role') || (className === 'WireElementReference' && !/^\d$/.test(within)));
        return names.get(copies!) ?? (follows ? namer.followingPart(within)! : item);
      });
    return { className, values, id: ids.get(copies!) };
  }
  for (const [parent, own] of groupBy(items, (item) => item.parent))
    for (const [field, alike] of groupBy(own, (item) => item.field))
      tx.addAll(
        parent ? file.byId(parent)! : topologyOf(root),
        field as never,
        alike.map(({ draft }) => renewed(draft)) as never,
      );
  return ids;
}

/** Attaches a copy at the position, turned anticlockwise on the sheet. Returns the copy of each original, by its id. */
export function pasteBranch(
  tx: Transaction,
  copied: CopiedBranch,
  at: Position,
  degrees?: number,
): Map<string, Element> {
  const { file } = copied;
  if (elementAt(at).file !== file || !copied.documents.includes(documentOf(elementAt(at)).id))
    refuse('a branch can be pasted only into the harness that it was copied from');
  for (const [id, words] of copied.needed)
    if (!file.byId(id)) refuse(`the copied branch needs ${words}, which has since been removed from the file`);

  const copies = new Map<string, Element>();
  let root!: Node;
  withDependentUpdates(tx, file, {}, () => (root = at.node ? statedNodeOf(at) : splitAtNewNode(tx, at)));
  for (const [old, id] of writeCopies(tx, copied, root)) copies.set(old, file.byId(id)!);
  if (copied.drawing) drawBranch(tx, copied.drawing, root, (id) => copies.get(id), degrees);

  for (const [id, own] of groupBy(copied.memberships, ({ list }) => list)) {
    const list = file.byId(id);
    if (!list)
      tx.notify('A module or condition of the copied parts has since been removed, so the copies are not in it.');
    const members = new Map<string, string[]>();
    for (const { field, member } of own) pushTo(members, field, copies.get(member)!.id);
    if (list) for (const [field, added] of members) tx.setIds(list, field, [...list.refIds(field), ...unique(added)]);
  }
  const stillThere = ({ lists, conditions }: Membership): Membership => ({
    lists: lists.filter((each) => each.exists),
    conditions: conditions.filter((each) => each.exists),
  });
  enrol(
    tx,
    [...copied.loose].map(([id, membership]) => [copies.get(id) as Part, stillThere(membership)]),
  );
  routeWires(tx, present(copied.unrouted.map((id) => copies.get(id) as Wire)));
  for (const sentence of copied.leftOut) tx.notify(sentence);
  return copies;
}
