import type * as V from '../model/classes.generated';
import { ofClass, type Vec } from '../model/element';
import type { Part } from './parts';

export interface Cavity {
  /** Its number; after its slot's where the connector has several slots. */
  name: string;
  cavity: Vec<V.Cavity>;
  role: Vec<V.ConnectorHousingRole>;
  /** A file need not list the cavities that are empty. */
  reference: Vec<V.CavityReference> | undefined;
  contactPoints: Vec<V.ContactPoint>[];
}

export function cavitiesIn(connector: Part): Cavity[] {
  const housings = ofClass(connector.subtree(), 'ConnectorHousingRole');
  const slots = housings.flatMap((role) => {
    const own = ofClass(role.ref('ConnectorHousingSpecification')?.children('Slot') ?? [], 'Slot');
    return own.map((slot) => ({ role, slot }));
  });
  return slots.flatMap(({ role, slot }, s) => {
    const references = ofClass(role.subtree(), 'CavityReference');
    return slot.children('Cavity').map((cavity, c) => {
      const reference = references.find((each) => each.ref('ReferencedCavity') === cavity);
      const number = cavity.text('CavityNumber') ?? reference?.text('Identification') ?? String(c + 1);
      const mountings = reference?.usedBy('CavityMounting', 'EquippedCavityRef') ?? [];
      return {
        name: slots.length > 1 ? `${slot.text('SlotNumber') ?? s + 1}/${number}` : number,
        cavity,
        role,
        reference,
        contactPoints: mountings.flatMap((mounting) => mounting.closest('ContactPoint') ?? []),
      };
    });
  });
}
