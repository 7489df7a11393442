// The slots and cavities that KBL gives a splice or a ring terminal only so that wires can be attached.
import { draft, type Draft } from '../../document/draft';
import { present } from '../../lists';
import type * as V from '../../model/classes.generated';
import { cavitiesOf } from '../identity';
import type { Kbl } from '../source/source';
import { propertiesOf, property } from '../values';

/**
 * Marks only the structure of the slots and cavities as carried, so that any other data in them is reported if lost.
 */
export function markCavitiesCarried(owner: Kbl): void {
  for (const each of [...owner.children('Slots'), ...cavitiesOf(owner)])
    for (const field of ['Id', 'Number_of_cavities', 'Cavity_number', 'Part']) each.markFieldCarried(field);
}

/** Returns nothing for a part's only cavity, which needs no label. */
function labelOf(cavity: Kbl): string | undefined {
  const own = cavity.peekRef('Part') ?? cavity;
  const owner = own.parent?.parent;
  if (!owner || cavitiesOf(owner).length < 2) return undefined;
  const slot = owner.children('Slots').length > 1 ? (own.parent.peek('Id') ?? own.parent.key) : undefined;
  return present([slot, own.peek('Cavity_number') ?? own.key]).join('.');
}

/** The processing information of the slots and cavities, as properties for the splice or the terminal itself. */
export function cavityProperties(owner: Kbl): Draft<V.CustomProperty>[] {
  markCavitiesCarried(owner);
  const labelled = cavitiesOf(owner).flatMap((cavity) =>
    propertiesOf(cavity).map(({ values }) => {
      const label = labelOf(cavity);
      const PropertyType = present([label && `Cavity ${label}`, values.PropertyType as string | undefined]).join(': ');
      return draft('SimpleValueProperty', { PropertyType, Value: values.Value as string | undefined });
    }),
  );
  return [...owner.children('Slots').flatMap((slot) => propertiesOf(slot)), ...labelled];
}

/** A property that says which of several cavities a contact point is on. */
export function contactedCavities(cavities: readonly Kbl[]): Draft<V.CustomProperty>[] {
  return property('Contacted_cavity', present(cavities.map(labelOf)).join(', '));
}
