import * as z from 'zod';
import { draft } from '../../document/draft';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { cavitiesIn, connectorOf, plugsIn } from '../../harness/connectors/cavities';
import {
  allCavitiesIn,
  hostsOf,
  modularSlotsIn,
  withInserts,
  type ModularSlot,
} from '../../harness/connectors/inserts';
import { partOf, partVersionOf, placementsOf, roleOf, type Part } from '../../harness/parts/parts';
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
import { joinModulesOf } from '../splices/contacts';
import { inherit, removeIfOrphaned } from './fittings';
import { reseat } from './move-contact';
import { cavityReference, current, socketText } from './sockets';

function checkInsert(host: Part, slot: ModularSlot, insert: Part): void {
  const version = partVersionOf(insert);
  if (withInserts(insert).includes(host)) refuse(`"${insert.name}" cannot be an insert of itself or of its own insert`);
  const isHere = slot.inserts.some((each) => partOf(each) === insert);
  const [other] = isHere ? [] : hostsOf(insert);
  if (other) refuse(`"${insert.name}" is an insert of "${other.name}" already`);
  if (!isHere && placementsOf(insert).length > 0) refuse(`"${insert.name}" is placed by itself; unplace it first`);
  if (slot.allowed.length > 0 && !slot.allowed.some((each) => version && partKey(each) === partKey(version))) {
    const numbers = slot.allowed.map((each) => `"${each.text('PartNumber')}"`);
    refuse(`slot ${slot.name} of "${host.name}" takes only ${listed(numbers, 20)}`);
  }
}

/** Its contacts and plugs go to the cavities of the same numbers, and it is deleted. */
function retire(tx: Transaction, old: Part, next: Part | undefined): void {
  if (withInserts(old).length > 1) refuse(`insert "${old.name}" holds inserts of its own; take those out first`);
  for (const { name: number, cavity } of allCavitiesIn(old)) {
    const from = { part: old, cavity };
    const target = next && allCavitiesIn(next).find((each) => each.name === number)?.cavity;
    const points = current(cavity).contactPoints;
    if (points.length > 0 && (!target || target.contactPoints.some((each) => !points.includes(each)))) {
      const why = next ? `"${next.name}" has no empty cavity ${number}` : 'would have no place';
      refuse(`${socketText(from)} holds a contact, ${next ? 'and' : 'which'} ${why}; move it or take it out first`);
    }
    for (const plug of plugsIn(cavity)) {
      tx.substitute(plug, 'PluggedCavityRef', cavity.reference!, target ? [cavityReference(tx, target)] : []);
      removeIfOrphaned(tx, plug, true);
    }
    if (target) reseat(tx, points, from, { part: connectorOf(target), cavity: target });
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
    /** A connector that exists, or the name of the new one. `null` empties the slot. */
    insert: name.nullish(),
    part: partChoice.optional(),
    /** Beside those that are there, for another variant. */
    alternative: z.boolean().default(false),
    member,
  }),
  label: 'Set insert',
  run(tx, workspace, command) {
    const scope = scopeOf(workspace, command.member);
    const host = resolvePart(scope, command.connector);
    const slots = modularSlotsIn(host);
    const slot =
      slots.find((each) => each.name === command.slot || each.slot.id === command.slot) ??
      refuse(
        `"${host.name}" has no modular slot "${command.slot}"; it has ${listed(slots.map((each) => each.name)) || 'none'}`,
      );
    if (command.insert === null ? command.part : !command.insert && !command.part)
      refuse('give "insert" or "part"; or "insert": null alone, to empty the slot');

    const wanted = command.insert ?? freeName(host.file, ['OccurrenceOrUsage'], `${host.name}-${slot.name}`);
    const kind = { fits: (each: string) => each === 'connector', noun: 'a connector' };
    const chosen =
      command.insert === null ? undefined : knownOrNewPart(tx, scope, host, { name: wanted, part: command.part }, kind);
    const next = chosen?.part;
    if (next) checkInsert(host, slot, next);
    const olds = present(slot.inserts.map(partOf)).filter((each) => each !== next && !(command.alternative && next));
    if (chosen?.isNew && olds[0]) inherit(tx, olds[0], chosen.part);
    else if (chosen?.isNew) joinModulesOf(tx, host, chosen.part);

    const ends = present([next, ...olds])
      .flatMap(withInserts)
      .flatMap(wireEndsIn);
    withMovedEnds(tx, ends, [host], () => {
      if (next) {
        const values = { Identification: slot.slot.text('SlotNumber'), ReferencedSlot: slot.slot };
        const reference = slot.reference ?? tx.add(slot.role, 'SlotReference', draft('ModularSlotReference', values));
        tx.include(reference, 'UsedInserts', roleOf(next, 'ConnectorHousingRole')!);
      }
      for (const old of olds) retire(tx, old, next);
    });
    if (!next && slot.slot.text('Optional') && !slot.slot.flag('Optional'))
      tx.notify(`Slot ${slot.name} of "${host.name}" is not optional, and needs an insert.`);
  },
});
