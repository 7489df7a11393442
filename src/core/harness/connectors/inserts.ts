// Modular connectors: their slots, the inserts in them, and all cavities that result.
import { present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { ofClass, type Vec } from '../../model/vec';
import { compareNames } from '../../wording';
import { partOf, type Part } from '../parts/parts';
import { cavitiesIn, numberOf, type Cavity } from './cavities';

export type Housing = Vec<V.ConnectorHousingRole>;

export interface ModularSlot {
  name: string;
  slot: Vec<V.ModularSlot>;
  role: Housing;
  reference: Vec<V.ModularSlotReference> | undefined;
  /** Several inserts in one slot are alternatives of a 150% harness. */
  inserts: Housing[];
  /** The part numbers that fit the slot. The list is empty if the master data does not restrict them. */
  allowed: Vec<V.PartVersion>[];
}

export const housingsOf = (part: Part): Housing[] => ofClass(part.subtree(), 'ConnectorHousingRole');
const slotsOf = (role: Housing) => role.ref('ConnectorHousingSpecification')?.children('Slot') ?? [];
const slotName = (role: Housing, slot: Vec<V.AbstractSlot>): string =>
  slot.text('SlotNumber') ?? String(slotsOf(role).indexOf(slot) + 1);

function readSlot(role: Housing, slot: Vec<V.ModularSlot>): ModularSlot {
  const references = ofClass(role.children('SlotReference'), 'ModularSlotReference');
  const reference = references.find((each) => each.ref('ReferencedSlot') === slot);
  // The oldest VEC versions name the inserts' specifications. Later ones name a relation to their part numbers.
  const targets: Vec<unknown>[] = slot.refs('AllowedInserts');
  const allowed = [
    ...ofClass(targets, 'PartRelation').flatMap((each) => each.refs('AccessoryPart')),
    ...ofClass(targets, 'ConnectorHousingSpecification').flatMap((each) => each.refs('DescribedPart')),
  ];
  const inserts = ofClass(reference?.refs('UsedInserts') ?? [], 'ConnectorHousingRole').filter(partOf);
  return { name: slotName(role, slot), slot, role, reference, inserts: unique(inserts), allowed: unique(allowed) };
}

export function modularSlotsIn(part: Part): ModularSlot[] {
  return housingsOf(part).flatMap((role) => ofClass(slotsOf(role), 'ModularSlot').map((slot) => readSlot(role, slot)));
}

/** The modular connectors that the part is an insert of. */
export function modularConnectorsOf(part: Part): Part[] {
  const slots = part.children('Role').flatMap((role) => role.usedBy('ModularSlotReference', 'UsedInserts'));
  return unique(present(slots.map(partOf)));
}

/** The part and its inserts, at any depth. */
export function withInserts(part: Part): Part[] {
  const found = new Set([part]);
  for (const each of found)
    for (const insert of modularSlotsIn(each).flatMap((slot) => slot.inserts)) found.add(partOf(insert)!);
  return [...found];
}

/** A cavity with its name as seen from the outermost connector: "B/2" is cavity 2 of the insert in slot B. */
export interface NamedCavity {
  name: string;
  cavity: Cavity;
}

export function cavitiesOfSlot(role: Housing, slot: Vec<V.AbstractSlot>, seen = new Set([role])): NamedCavity[] {
  const modular = slot.as('ModularSlot');
  if (modular) return readSlot(role, modular).inserts.flatMap((insert) => cavitiesOfHousing(insert, seen));
  const part = partOf(role);
  return (part ? cavitiesIn(part) : [])
    .filter((each) => each.role === role && each.cavity.parent === slot)
    .map((cavity) => ({ name: numberOf(cavity), cavity }))
    .sort((a, b) => compareNames(a.name, b.name));
}

export function cavitiesOfHousing(role: Housing, seen = new Set<Housing>(), alwaysNameSlot = false): NamedCavity[] {
  if (seen.has(role)) return [];
  seen.add(role);
  const slots = slotsOf(role);
  return slots.flatMap((slot) => {
    const prefix = alwaysNameSlot || slots.length > 1 ? `${slotName(role, slot)}/` : '';
    return cavitiesOfSlot(role, slot, seen).map(({ name, cavity }) => ({ name: prefix + name, cavity }));
  });
}

/**
 * The cavities of the part and its inserts. If a component's housings repeat a cavity name, the housing's name is put
 * in front.
 */
export function allCavitiesIn(part: Part): NamedCavity[] {
  const housings = housingsOf(part);
  const byHousing = housings.map((role) => cavitiesOfHousing(role, new Set(), housings.length > 1));
  const names = byHousing.flatMap((own) => unique(own.map(({ name }) => name)));
  if (unique(names).length === names.length) return byHousing.flat();
  return housings.flatMap((role) => {
    const label = role.parent?.as('HousingComponentReference')?.name ?? role.name;
    return cavitiesOfHousing(role).map(({ name, cavity }) => ({ name: `${label}/${name}`, cavity }));
  });
}
