// Writes the hierarchy of WireElements, and their uses in the harness. An element that stays keeps its id.
import { draft, movedDraft, type Draft } from '../../../document/draft';
import { removeWithUses } from '../../../document/removal';
import type { Transaction } from '../../../document/transaction';
import { refuse } from '../../../errors';
import { partOf } from '../../../harness/parts/parts';
import { flattenTree, type WireSpecification } from '../../../harness/wires/wire-tree';
import { isFree, wireEndsOf, wireName } from '../../../harness/wires/wires';
import { groupBy } from '../../../lists';
import type * as V from '../../../model/classes.generated';
import { ofClass, type Vec } from '../../../model/vec';
import { listed } from '../../../wording';
import { wireDraft } from '../../parts/occurrence';
import type { ElementPlan } from './plan';

type Element = Vec<V.WireElement>;

const usesOf = (element: Element) => element.usedBy('WireElementReference', 'ReferencedWireElement');
const conducts = ({ kind, also }: ElementPlan['design']): boolean =>
  kind === 'core' || [kind, also].flat().includes('shield');

/**
 * Removes the harness's uses of the elements that the plan drops. Refuses if a core or shield with a contact would be
 * dropped or stop conducting.
 */
export function releaseElements(tx: Transaction, wire: WireSpecification, root: ElementPlan): void {
  const plans = flattenTree(root);
  for (const element of ofClass(wire.subtree(), 'WireElement')) {
    const plan = plans.find((each) => each.element === element);
    if (plan && (conducts(plan.design) || !conducts(plan.base!.design))) continue;
    const uses = usesOf(element);
    const contacted = uses.filter((each) => !wireEndsOf(each).every(isFree)).map(wireName);
    if (contacted.length > 0)
      refuse(`"${element.name}" is contacted as ${listed(contacted)}, so it must stay a core or a shield`);
    if (plan) continue;
    if (uses.length > 0)
      tx.notify(
        `Without "${element.name}", the harness loses ${listed(uses.map(wireName))}, with any route, length and ends.`,
      );
    for (const use of uses) removeWithUses(tx, use);
  }
}

export function writeElements(tx: Transaction, wire: WireSpecification, root: ElementPlan): void {
  const isFlat = !wire.file.schema.classNamed('WireElement')!.fields.has('SubWireElement');
  const plans = flattenTree(root);
  const inPlace = new Set<Element>();
  const markInPlace = (existing: Element[], wanted: ElementPlan[]): void => {
    let last = -1;
    for (const { element, children } of wanted) {
      if (!element) return;
      const index = existing.indexOf(element);
      if (index <= last) return;
      inPlace.add(element);
      last = index;
      markInPlace(element.children('SubWireElement'), children);
    }
  };
  // In a flat list, only their order tells where elements of one specification lie.
  const rows = isFlat ? groupBy(plans, (plan) => plan.specification).values() : [[root]];
  for (const row of rows) markInPlace(wire.children('WireElement'), row);

  const drafts = new Map(plans.map((plan) => [plan, plan.element && movedDraft(plan.element, { SubWireElement: [] })]));
  const before = ofClass(wire.subtree(), 'WireElement');
  const reused = new Set(plans.map(({ element }) => element));
  for (const element of before.filter((each) => !reused.has(each)))
    for (const { owner, field } of element.uses()) tx.substitute(owner, field, element, []);
  for (const element of before) if (element.exists && !inPlace.has(element)) tx.remove(element);

  const added: Element[] = [];
  const place = (plan: ElementPlan, parent: Element | undefined): Element => {
    const values = { Identification: plan.design.name, WireElementSpecification: plan.specification };
    const made: Draft<V.WireElement> = drafts.get(plan) ?? draft('WireElement', values);
    const element =
      plan.element && inPlace.has(plan.element)
        ? plan.element
        : parent && !isFlat
          ? tx.add(parent, 'SubWireElement', made)
          : tx.add(wire, 'WireElement', made);
    if (element.name !== plan.design.name) tx.set(element, 'Identification', plan.design.name);
    tx.link(element, 'WireElementSpecification', plan.specification!);
    if (!plan.element) added.push(element);
    renumber(
      tx,
      plan.children.map((child) => place(child, element)),
    );
    return element;
  };
  place(root, undefined);
  if (
    wire.ref('WireElementSpecification') !== root.specification &&
    (added.length > 0 || wire.ref('WireElementSpecification') || isFlat)
  )
    tx.link(wire, 'WireElementSpecification', root.specification!);

  for (const role of wire.usedBy('WireRole', 'WireSpecification')) {
    const references = added.map((element) => wireDraft(element, partOf(role)!.name, plans.length > 1));
    tx.addAll(role, 'WireElementReference', references);
  }
}

/** From VEC 2.2, siblings may be ordered by an Index, which must then match their new order. */
function renumber(tx: Transaction, siblings: Element[]): void {
  const indices = siblings.map((each) => each.number('Index'));
  const isOrdered = indices.every((index, i) => index !== undefined && (i === 0 || index > indices[i - 1]!));
  if (!isOrdered && indices.some((index) => index !== undefined))
    siblings.forEach((each, i) => tx.set(each, 'Index', i + 1));
}
