// Writes which modules, module lists and conditions a part has, in the way that the file states them.
import { draft } from '../../document/draft';
import { removeWithUses } from '../../document/removal';
import type { Transaction } from '../../document/transaction';
import { isTemplate, type Part } from '../../harness/parts/parts';
import { conditionsOf } from '../../harness/variants/conditions';
import { haveSameItems, type Membership, type PartList } from '../../harness/variants/memberships';
import type { Condition } from '../../harness/variants/options';
import { billOf, rolesOf } from '../../harness/variants/structures';
import { pushTo, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import type { Vec } from '../../model/vec';
import { containerFor, documentOf } from '../containers';

type ListField = [owner: Vec<unknown>, field: string];

function fieldsOf(list: PartList): ListField[] {
  if (list.is('ModuleList')) return [[list, 'CompletionComponents']];
  return [[list, 'InBillOfMaterial'], ...rolesOf(list).map((role): ListField => [role, 'SubComponent'])];
}

/** A module lists its parts in its bill of material, in its occurrences, or in both. A new part goes where the others are. */
function fieldsToExtend(list: PartList, part: Part): ListField[] {
  const [own, ...uses] = fieldsOf(list);
  if (list.is('PartStructureSpecification') && uses.length > 0 && billOf(list).some(isTemplate)) {
    // A bill of material that lists master data must not get the harness's own parts.
    const here = uses.filter(([role]) => documentOf(role) === documentOf(part));
    return here.length > 0 ? here : uses;
  }
  const filled = [own!, ...uses].filter(([owner, field]) => owner.refIds(field).length > 0);
  return filled.length > 0 ? filled : [own!, ...uses];
}

export function joinList(tx: Transaction, list: PartList, parts: readonly Part[]): void {
  for (const [owner, field] of fieldsToExtend(list, parts[0]!)) {
    const structure = owner.as('PartStructureSpecification');
    if (structure?.flag('DefinedAsEmpty')) tx.set(structure, 'DefinedAsEmpty', undefined);
    const ids = owner.refIds(field);
    const known = new Set(ids);
    tx.setIds(owner, field, [...ids, ...parts.map(({ id }) => id).filter((id) => !known.has(id))]);
  }
}

/** Returns false, and changes nothing, if that would empty a list that the file's VEC version requires. */
export function leaveList(tx: Transaction, list: PartList, parts: readonly Part[]): boolean {
  const gone = new Set(parts.map(({ id }) => id));
  const changes = fieldsOf(list)
    .map(([owner, field]) => ({ owner, field, rest: owner.refIds(field).filter((id) => !gone.has(id)) }))
    .filter(({ owner, field, rest }) => rest.length < owner.refIds(field).length);
  if (changes.some(({ owner, field, rest }) => !rest[0] && owner.vecClass?.fields.get(field)?.required)) return false;
  for (const { owner, field, rest } of changes) tx.setIds(owner, field, rest);
  return true;
}

const constraintsFor = (condition: Condition) => condition.usedBy('ConfigurationConstraint', 'ConfigInfo');

/** Early VEC versions allow one condition only. A part that several call for then has none, so that it is never missing. */
export function statableConditions(part: Part, conditions: readonly Condition[]): readonly Condition[] {
  return conditions.length > 1 && !part.file.schema.defines('ConfigurationConstraint') ? [] : conditions;
}

function addCondition(tx: Transaction, part: Part, condition: Condition, isOnlyOne: boolean): void {
  const constraints = constraintsFor(condition);
  if (isOnlyOne && constraints.length === 0 && part.supports('ConfigInfo'))
    return tx.link(part, 'ConfigInfo', condition);
  const shared = constraints.filter((each) => each.parent?.is('ConfigurationConstraintSpecification'));
  // An application constraint would narrow the condition further.
  const plain = shared.find((each) => !each.ref('ApplicationConstraint') && documentOf(each) === documentOf(part));
  if (plain) return tx.include(plain, 'ConstrainedElements', part);
  const values = { ConfigInfo: condition };
  if (shared.length === 0 && part.supports('ConfigurationConstraint'))
    return void tx.add(part, 'ConfigurationConstraint', draft('ConfigurationConstraint', values));
  const container = containerFor(tx, 'ConfigurationConstraintSpecification', part);
  tx.add(
    container,
    'ConfigurationConstraint',
    draft('ConfigurationConstraint', { ...values, ConstrainedElements: part }),
  );
}

export function setConditions(tx: Transaction, part: Part, conditions: readonly Condition[]): void {
  const wanted = statableConditions(part, conditions);
  if (haveSameItems(conditionsOf(part), wanted)) return;
  tx.setIds(part, 'ConfigInfo', []);
  const isUnwanted = (constraint: Vec<V.ConfigurationConstraint>): boolean =>
    constraint.refs('ConfigInfo').some((each) => !wanted.includes(each));
  for (const own of part.children('ConfigurationConstraint').filter(isUnwanted)) removeWithUses(tx, own);
  for (const shared of part.usedBy('ConfigurationConstraint', 'ConstrainedElements').filter(isUnwanted)) {
    if (shared.refIds('ConstrainedElements').length === 1) removeWithUses(tx, shared);
    else tx.substitute(shared, 'ConstrainedElements', part, []);
  }
  for (const condition of wanted)
    if (!conditionsOf(part).includes(condition)) addCondition(tx, part, condition, wanted.length === 1);
}

/** Gives new parts their memberships. Each list is written once, however many parts join it. */
export function enrol(tx: Transaction, parts: Iterable<readonly [Part, Membership]>): void {
  const joining = new Map<PartList, Part[]>();
  for (const [part, { lists, conditions }] of parts) {
    for (const list of unique(lists)) pushTo(joining, list, part);
    if (conditions.length > 0) setConditions(tx, part, conditions);
  }
  for (const [list, own] of joining) joinList(tx, list, own);
}
