// Which cavity of a new housing takes the place of each cavity of an old one.
import { groupBy, present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { ofClass, type Vec } from '../../model/vec';
import { endsAtContactPoint, wireOf, type Wire } from '../wires/wires';
import { cavityAt } from './cavities';
import type { ContactPoint } from './terminal-poles';

type CavityReference = Vec<V.CavityReference>;

/** Names the cavities as `cavitiesIn` will once a connector has this housing. */
export function cavitiesOffered(housing: Vec<V.ConnectorHousingSpecification>) {
  const slots = ofClass(housing.children('Slot'), 'Slot');
  return slots.flatMap((slot, s) =>
    slot.children('Cavity').map((cavity, c) => {
      const number = cavity.text('CavityNumber') ?? String(c + 1);
      return { name: slots.length > 1 ? `${slot.text('SlotNumber') ?? s + 1}/${number}` : number, cavity };
    }),
  );
}

/** The cavities that a part or role lists, by name. They need not be those of its specification. */
export function cavityReferencesIn(owner: Vec<unknown>): Map<string, CavityReference[]> {
  return groupBy(
    ofClass(owner.subtree(), 'CavityReference'),
    (each) => cavityAt(each)?.name ?? each.ref('ReferencedCavity')?.text('CavityNumber') ?? each.name,
  );
}

export const contactPointsAt = (reference: CavityReference): ContactPoint[] =>
  unique(present(reference.usedBy('CavityMounting', 'EquippedCavityRef').map((each) => each.closest('ContactPoint'))));

export const wiresInCavity = (references: readonly CavityReference[]): Wire[] =>
  unique(references.flatMap(contactPointsAt).flatMap(endsAtContactPoint).map(wireOf));

/**
 * A cavity that `given` leaves out keeps its name, if that is still free. Failing that it keeps its number, if each
 * housing has that number in only one slot.
 */
export function mapCavities(
  old: readonly string[],
  offered: readonly string[],
  given: ReadonlyMap<string, string | null>,
): Map<string, string | undefined> {
  const map = new Map(old.filter((name) => given.has(name)).map((name) => [name, given.get(name) ?? undefined]));
  const free = new Set(offered);
  for (const name of map.values()) free.delete(name!);
  for (const name of old) if (!map.has(name) && free.delete(name)) map.set(name, name);
  const numberIn = (name: string): string => name.split('/').at(-1)!;
  const [before, after] = [groupBy(old, numberIn), groupBy(offered, numberIn)];
  for (const name of old.filter((each) => !map.has(each))) {
    const [only, second] = after.get(numberIn(name)) ?? [];
    const isClear = only !== undefined && second === undefined && before.get(numberIn(name))!.length === 1;
    map.set(name, isClear && free.delete(only) ? only : undefined);
  }
  return map;
}
