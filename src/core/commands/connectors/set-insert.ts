import * as z from 'zod';
import { draft } from '../../document/draft';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { cavitiesIn, connectorOf, plugsIn } from '../../harness/connectors/cavities';
import {
  allCavitiesIn,
  modularConnectorsOf,
  modularSlotsIn,
  withInserts,
  type ModularSlot,
} from '../../harness/connectors/inserts';
import { partOf, partVersionOf, placementsOf, roleOf, type Part } from '../../harness/parts/parts';
import { membershipOf } from '../../harness/variants/memberships';
import { wireEndsIn } from '../../harness/wires/wires';
import { present } from '../../lists';
import { partKey } from '../../package/package-index';
import { listed } from '../../wording';
import { defineCommand, member, name } from '../command';
import { freeName } from '../naming';
import { knownOrNewPart } from '../parts/choice';
import { partChoice } from '../parts/definition';
import { removePart } from '../parts/removal';
import { resolvePart, scopeOf } from '../resolve';
import { withMovedEnds } from '../routes/moved-ends';
import { enrol } from '../variants/write-membership';
import { cavityReference, rereadCavity, holderText } from './contact-holder';
import { inheritVariants, removeIfOrphaned } from './fittings';
import { moveToCavity } from './move-contact';

function checkInsert(housing: Part, slot: ModularSlot, insert: Part): void {
  const version = partVersionOf(insert);
  if (withInserts(insert).includes(housing))
    refuse(`"${insert.name}" cannot be an insert of itself or of its own insert`);
  const isHere = slot.inserts.some((each) => partOf(each) === insert);
  const [other] = isHere ? [] : modularConnectorsOf(insert);
  if (other) refuse(`"${insert.name}" is an insert of "${other.name}" already`);
  if (!isHere && placementsOf(insert).length > 0) refuse(`"${insert.name}" is placed by itself; unplace it first`);
  if (slot.allowed.length > 0 && !slot.allowed.some((each) => version && partKey(each) === partKey(version))) {
    const numbers = slot.allowed.map((each) => `"${each.text('PartNumber')}"`);
    refuse(`slot ${slot.name} of "${housing.name}" takes only ${listed(numbers, 20)}`);
  }
}

/**
 * Moves the old insert's contacts and plugs to the cavities of the same numbers in `next`, and deletes the old insert.
 */
function replaceInsert(tx: Transaction, old: Part, next: Part | undefined): void {
  if (withInserts(old).length > 1) refuse(`insert "${old.name}" holds inserts of its own; take those out first`);
  for (const { name: number, cavity } of allCavitiesIn(old)) {
    const from = { part: old, cavity };
    const target = next && allCavitiesIn(next).find((each) => each.name === number)?.cavity;
    const points = rereadCavity(cavity).contactPoints;
    if (points.length > 0 && (!target || target.contactPoints.some((each) => !points.includes(each)))) {
      const why = next ? `"${next.name}" has no empty cavity ${number}` : 'would have no place';
      refuse(`${holderText(from)} holds a contact, ${next ? 'and' : 'which'} ${why}; move it or take it out first`);
    }
    for (const plug of plugsIn(cavity)) {
      tx.substitute(plug, 'PluggedCavityRef', cavity.reference!, target ? [cavityReference(tx, target)] : []);
      removeIfOrphaned(tx, plug, true);
    }
    if (target) moveToCavity(tx, points, from, { part: connectorOf(target), cavity: target });
  }
  const moved = cavitiesIn(old).length > 0 && next && wireEndsIn(next).length > 0;
  tx.notify(`Insert "${old.name}" is deleted${moved ? `; its contacts are now in "${next.name}"` : ''}.`);
  removePart(tx, old);
}

export const setInsert = defineCommand({
  schema: z.strictObject({
    op: z.literal('setInsert'),
    connector: name,
    slot: name,
    /** The name of an existing connector, or of the new one. `null` empties the slot. */
    insert: name.nullish(),
    part: partChoice.optional(),
    /** Adds the insert beside the existing ones, for another variant. */
    alternative: z.boolean().default(false),
    member,
  }),
  label: 'Set insert',
  run(tx, workspace, command) {
    const scope = scopeOf(workspace, command.member);
    const housing = resolvePart(scope, command.connector);
    const slots = modularSlotsIn(housing);
    const slot =
      slots.find((each) => each.name === command.slot || each.slot.id === command.slot) ??
      refuse(
        `"${housing.name}" has no modular slot "${command.slot}"; it has ${listed(slots.map((each) => each.name)) || 'none'}`,
      );
    if (command.insert === null ? command.part : !command.insert && !command.part)
      refuse('give "insert" or "part"; or "insert": null alone, to empty the slot');

    const wanted = command.insert ?? freeName(housing.file, ['OccurrenceOrUsage'], `${housing.name}-${slot.name}`);
    const kind = { fits: (each: string) => each === 'connector', noun: 'a connector' };
    const chosen =
      command.insert === null
        ? undefined
        : knownOrNewPart(tx, scope, housing, { name: wanted, part: command.part }, kind);
    const next = chosen?.part;
    if (next) checkInsert(housing, slot, next);
    const oldInserts = present(slot.inserts.map(partOf)).filter(
      (each) => each !== next && !(command.alternative && next),
    );
    if (chosen?.isNew && oldInserts[0]) inheritVariants(tx, oldInserts[0], chosen.part);
    else if (chosen?.isNew) enrol(tx, [[chosen.part, membershipOf(housing)]]);

    const ends = present([next, ...oldInserts])
      .flatMap(withInserts)
      .flatMap(wireEndsIn);
    withMovedEnds(tx, ends, [housing], () => {
      if (next) {
        const values = { Identification: slot.slot.text('SlotNumber'), ReferencedSlot: slot.slot };
        const reference = slot.reference ?? tx.add(slot.role, 'SlotReference', draft('ModularSlotReference', values));
        tx.include(reference, 'UsedInserts', roleOf(next, 'ConnectorHousingRole')!);
      }
      for (const old of oldInserts) replaceInsert(tx, old, next);
    });
    if (!next && slot.slot.text('Optional') && !slot.slot.flag('Optional'))
      tx.notify(`Slot ${slot.name} of "${housing.name}" is not optional, and needs an insert.`);
  },
});
