import * as z from 'zod';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { isTemplate } from '../../harness/parts/parts';
import { groupBy, unique } from '../../lists';
import { ownsId } from '../../model/address';
import { classWords, statedName } from '../../model/names';
import { wordsOf } from '../../model/value-text';
import type { Vec } from '../../model/vec';
import { counted, listed } from '../../wording';
import { defineCommand, member, name } from '../command';
import { deleteElements } from '../delete';
import { scopeOf } from '../resolve';
import { withConsequences } from './consequences';
import { classAndName, resolveAny } from './lookup';

/** Whether the element's owner would break the schema without it. */
function isRequired({ parent, field }: Vec<unknown>): boolean {
  if (!parent) return false;
  const min = parent.vecClass?.fields.get(field)?.min ?? 0;
  return min > 0 && parent.rowsOf(field).length <= min;
}

interface Losses {
  removed: Vec<unknown>[];
  unlinked: { owner: Vec; field: string }[];
}

/** Removes the element, each reference into it, and whatever the schema does not allow without those. */
function removeAll(tx: Transaction, first: Vec<unknown>): Losses {
  const losses: Losses = { removed: [], unlinked: [] };
  for (let pending = [first]; pending.length > 0;) {
    const gone: Vec[] = [];
    for (let element of pending) {
      if (!element.exists) continue;
      while (isRequired(element)) element = element.parent!;
      for (const each of element.subtree()) if (ownsId(each)) gone.push(each);
      losses.removed.push(element);
      tx.remove(element);
    }
    const ids = new Set(gone.map(({ id }) => id));
    const uses = groupBy(
      gone.flatMap((each) => each.uses()),
      ({ owner, field }) => `${owner.row} ${field}`,
    );
    pending = [];
    for (const [use] of uses.values()) {
      const { owner, field } = use!;
      const left = owner.refIds(field).filter((id) => !ids.has(id));
      if (left.length === 0 && owner.vecClass!.fields.get(field)!.required) pending.push(owner);
      else {
        tx.setIds(owner, field, left);
        losses.unlinked.push(use!);
      }
    }
  }
  return losses;
}

function namesOf(elements: readonly Vec<unknown>[]): string {
  const nearestName = (each: Vec<unknown> | undefined): string | undefined =>
    each && (statedName(each) ?? nearestName(each.parent));
  const label = (each: Vec<unknown>): string => {
    const [own, owner] = [statedName(each), nearestName(each.parent)];
    return own ? `"${own}"` : owner ? `one in "${owner}"` : each.id;
  };
  return listed(elements.map(label), 5);
}

function reportLosses(tx: Transaction, { removed: [first, ...others], unlinked }: Losses): void {
  const inside = first!.subtree().slice(1);
  // Nobody is surprised that an element's values go with it, so only named elements in it are mentioned.
  if (inside.some(statedName))
    tx.notify(
      `Removed with ${classAndName(first!)}: ${counted(inside.length, 'element')} in it, such as ${namesOf(inside.filter(statedName))}.`,
    );
  for (const [kind, elements] of groupBy(others, classWords))
    tx.notify(`Removed too, as the schema requires: ${kind} (${elements.length}): ${namesOf(elements)}.`);
  const staying = unlinked.filter(({ owner }) => owner.exists);
  for (const [kind, uses] of groupBy(staying, ({ owner, field }) => `${classWords(owner)}, ${wordsOf(field)}`))
    tx.notify(`Reference removed from ${kind}: ${namesOf(unique(uses.map(({ owner }) => owner)))}.`);

  const isLayout = (each: Vec<unknown>): boolean =>
    (['TopologySegment', 'Placement', 'Routing', 'ContactPoint'] as const).some((kind) => each.closest(kind));
  if ([...inside.filter(() => !isLayout(first!)), ...others].some(isLayout))
    tx.notify('Routes, dimensions and stated lengths were not recalculated.');
}

/** Whether the `delete` command handles this element, and so keeps the rest of the harness consistent. */
function isHarnessElement(element: Vec<unknown>): boolean {
  const part = element.as('OccurrenceOrUsage');
  const kinds = ['TopologyNode', 'TopologySegment', 'Dimension'] as const;
  return ownsId(element) && (part ? !isTemplate(part) : kinds.some((kind) => element.as(kind)));
}

export const removeElement = defineCommand({
  schema: z.strictObject({ op: z.literal('removeElement'), element: name, member }),
  label: 'Remove element',
  run(tx, workspace, command) {
    const element = resolveAny(scopeOf(workspace, command.member), command.element);
    const owner = element.parent ?? refuse('the root of a file cannot be removed');
    if (owner.vecClass?.fields.get(element.field)?.kind !== 'owned')
      refuse(
        element.vecClass || !owner.supports(element.field)
          ? 'unknown content cannot be edited'
          : 'a value or reference is removed by setting it to nothing',
      );
    if (isRequired(element))
      refuse(`${classAndName(owner)} requires its ${element.field}; change it, or remove the whole`);
    if (isHarnessElement(element))
      deleteElements.run(tx, workspace, {
        op: 'delete',
        elements: [element.id],
        member: workspace.pathOf(element.file),
      });
    else withConsequences(tx, owner, element.field, () => reportLosses(tx, removeAll(tx, element)));
  },
});
