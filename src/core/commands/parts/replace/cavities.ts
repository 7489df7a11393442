// Moves a housing role's slots and cavities to another housing. They keep their ids, and so their contacts.
import { draft, movedDraft } from '../../../document/draft';
import type { Transaction } from '../../../document/transaction';
import { refuse } from '../../../errors';
import {
  cavitiesOffered,
  cavityReferencesIn,
  contactPointsAt,
  mapCavities,
  wiresInCavity,
} from '../../../harness/connectors/cavity-map';
import { fittingName, isBlocked } from '../../../harness/connectors/cavity-rows';
import { connectorsCoupledTo } from '../../../harness/connectors/couplings';
import type { Housing } from '../../../harness/connectors/inserts';
import { partOf, type Part } from '../../../harness/parts/parts';
import { wireName } from '../../../harness/wires/wires';
import { groupBy, pairUp } from '../../../lists';
import type * as V from '../../../model/classes.generated';
import { ofClass, type Vec } from '../../../model/vec';
import { listed, quotedList, quotedNames } from '../../../wording';
import { removeIfOrphaned } from '../../connectors/fittings';
import { removeContactPoint } from '../../connectors/mounting';
import { dropReference, retarget } from './references';

/** From old to new cavity names. `null` gives a cavity no successor. */
export type CavityChoice = ReadonlyMap<string, string | null>;
type Reference = Vec<V.CavityReference>;
type HousingSpecification = Vec<V.ConnectorHousingSpecification>;

function checkedMap(part: Part, old: Map<string, Reference[]>, housing: HousingSpecification, given: CavityChoice) {
  const offered = new Map(cavitiesOffered(housing).map((each) => [each.name, each]));
  const map = mapCavities([...old.keys()], [...offered.keys()], given);
  for (const [target, sources] of groupBy(map.keys(), (name) => map.get(name))) {
    if (target === undefined) continue;
    if (!offered.has(target))
      refuse(`the new part has no cavity "${target}"; it has ${listed([...offered.keys()], 20) || 'none'}`);
    if (sources.length > 1) refuse(`cavities ${listed(sources)} of "${part.name}" cannot all become cavity ${target}`);
  }
  const lost = [...old].flatMap(([name, references]) => {
    const [wires, target] = [wiresInCavity(references), offered.get(map.get(name)!)];
    if (wires.length === 0 || (target && !isBlocked(target))) return [];
    const names = `${wires.length === 1 ? 'wire' : 'wires'} ${quotedList(wires.map(wireName))}`;
    return `${names} in cavity ${name}${target ? ` (the new cavity ${target.name} is not available)` : ''}`;
  });
  if (lost.length > 0)
    refuse(`"${part.name}" would lose ${listed(lost, 20)}; map each such cavity to a free one of the new part`);
  return new Map([...map].map(([name, target]) => [name, offered.get(target!)]));
}

function dropCavity(tx: Transaction, part: Part, name: string, reference: Reference): void {
  const place = `cavity ${name} of "${part.name}"`;
  for (const point of contactPointsAt(reference)) {
    tx.notify(`The contact in ${place} has no wire and no new cavity, so it is removed.`);
    removeContactPoint(tx, point);
  }
  for (const plug of reference.usedBy('CavityPlugRole', 'PluggedCavityRef')) {
    tx.notify(`The plug ${fittingName(partOf(plug)!)} in ${place} has no new cavity, so it is taken out.`);
    tx.substitute(plug, 'PluggedCavityRef', reference, []);
    removeIfOrphaned(tx, plug, true);
  }
  dropReference(tx, reference, `cavity ${name}`);
}

/** A contact that is named after its cavity, as "X1-3" or "X1:3" is, takes the new number. */
function renameContact(tx: Transaction, point: Vec<V.ContactPoint>, part: Part, from: string, to: string): void {
  const separator = [...'-:._'].find((each) => point.name === part.name + each + from);
  if (separator) tx.set(point, 'Identification', part.name + separator + to);
}

/** Gives each slot of the housing a reference, and returns the old references that are left over. */
function relinkSlots(
  tx: Transaction,
  role: Housing,
  housing: HousingSpecification,
  moves: Map<Reference, Vec<V.Cavity>>,
) {
  type Used = Vec<V.AbstractSlotReference>;
  const [old, slots] = [role.children('SlotReference'), housing.children('Slot')];
  const isAlike = (used: Used, slot: Vec<V.AbstractSlot>) => used.is('SlotReference') === slot.is('Slot');
  const pairs = pairUp(old, slots, [
    (used, slot) => ofClass(used.subtree(), 'CavityReference').some((each) => moves.get(each)?.parent === slot),
    (used, slot) => isAlike(used, slot) && used.ref('ReferencedSlot')?.text('SlotNumber') === slot.text('SlotNumber'),
    isAlike,
  ]);
  const bySlot = new Map<Vec<unknown> | undefined, Used>();
  for (const [used, slot] of pairs) {
    const [before, after] = [used.ref('ReferencedSlot')?.text('SlotNumber'), slot.text('SlotNumber')];
    if (used.refIds('UsedInserts').length > 0 && before !== after)
      tx.notify(`The insert in slot ${before} of "${partOf(role)!.name}" is now in slot ${after}.`);
    retarget(tx, used, 'ReferencedSlot', slot, 'SlotNumber');
    bySlot.set(slot, used);
  }
  for (const slot of slots.filter((each) => !bySlot.has(each))) {
    const values = { Identification: slot.text('SlotNumber'), ReferencedSlot: slot };
    const made = slot.is('Slot') ? draft('SlotReference', values) : draft('ModularSlotReference', values);
    bySlot.set(
      slot,
      tx.add<V.ConnectorHousingRole, 'SlotReference', V.AbstractSlotReference>(role, 'SlotReference', made),
    );
  }
  return { bySlot, surplus: old.filter((each) => !pairs.has(each)) };
}

/** Call this while the role still names its old specification, which gives the old cavities their names. */
export function planCavities(role: Housing, housing: HousingSpecification, given: CavityChoice) {
  const [part, old] = [partOf(role)!, cavityReferencesIn(role)];
  const map = checkedMap(part, old, housing, given);
  return (tx: Transaction): void => {
    const [moves, renumbered] = [new Map<Reference, Vec<V.Cavity>>(), [] as string[]];
    for (const [name, references] of old) {
      const target = map.get(name);
      for (const reference of references) {
        if (target) moves.set(reference, target.cavity);
        else dropCavity(tx, part, name, reference);
      }
      const points = target && target.name !== name ? references.flatMap(contactPointsAt) : [];
      if (points.length > 0) renumbered.push(`${name} to ${target!.name}`);
      for (const point of points) renameContact(tx, point, part, name, target!.name);
    }

    const { bySlot, surplus } = relinkSlots(tx, role, housing, moves);
    const slotFor = (cavity: Vec<V.Cavity>) => bySlot.get(cavity.parent) as Vec<V.SlotReference>;
    for (const [reference, cavity] of moves) {
      retarget(tx, reference, 'ReferencedCavity', cavity, 'CavityNumber');
      if (reference.parent === slotFor(cavity)) continue;
      const moved = movedDraft(reference);
      tx.remove(reference);
      tx.add(slotFor(cavity), 'CavityReference', moved);
    }
    const taken = new Set(moves.values());
    for (const { cavity } of cavitiesOffered(housing).filter((each) => !taken.has(each.cavity))) {
      const values = { Identification: cavity.text('CavityNumber'), ReferencedCavity: cavity };
      tx.add(slotFor(cavity), 'CavityReference', draft('CavityReference', values));
    }
    for (const used of surplus)
      dropReference(tx, used, `slot ${used.ref('ReferencedSlot')?.text('SlotNumber') ?? used.name}`);

    if (renumbered.length > 0) tx.notify(`Contacts of "${part.name}" change cavity: ${listed(renumbered, 20)}.`);
    const mates = connectorsCoupledTo(part);
    if (mates.length > 0)
      tx.notify(
        `"${part.name}" is coupled to ${quotedNames(mates)}. Check that they still mate${renumbered.length > 0 ? ', and that each moved contact meets the right one' : ''}.`,
      );
  };
}
