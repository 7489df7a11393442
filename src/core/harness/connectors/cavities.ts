import { memoByElement } from '../../cache';
import { groupBy, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { ofClass, type Vec } from '../../model/vec';
import { partOf, type Part } from '../parts/parts';

export interface Cavity {
  /** The cavity's number. If the connector has several slots, the slot's number comes first, as in "A/2". */
  name: string;
  cavity: Vec<V.Cavity>;
  role: Vec<V.ConnectorHousingRole>;
  /** Undefined for an empty cavity that the connector's role does not list. */
  reference: Vec<V.CavityReference> | undefined;
  contactPoints: Vec<V.ContactPoint>[];
}

/** The connector's own cavities, without those of its inserts. Each stays the same object until the next edit. */
export const cavitiesIn = memoByElement((connector: Part): Cavity[] => {
  const housings = ofClass(connector.subtree(), 'ConnectorHousingRole');
  const slots = housings.flatMap((role) => {
    const own = ofClass(role.ref('ConnectorHousingSpecification')?.children('Slot') ?? [], 'Slot');
    return own.map((slot) => ({ role, slot }));
  });
  return slots.flatMap(({ role, slot }, s) => {
    const references = groupBy(ofClass(role.subtree(), 'CavityReference'), (each) => each.ref('ReferencedCavity'));
    return slot.children('Cavity').map((cavity, c) => {
      const reference = references.get(cavity)?.[0];
      const number = cavity.text('CavityNumber') ?? reference?.text('Identification') ?? String(c + 1);
      const mountings = reference?.usedBy('CavityMounting', 'EquippedCavityRef') ?? [];
      return {
        name: slots.length > 1 ? `${slot.text('SlotNumber') ?? s + 1}/${number}` : number,
        cavity,
        role,
        reference,
        contactPoints: unique(mountings.flatMap((mounting) => mounting.closest('ContactPoint') ?? [])),
      };
    });
  });
});

export const connectorOf = ({ role }: Cavity): Part => partOf(role)!;

/** The cavity's number without its slot's number. */
export const numberOf = ({ name, cavity }: Cavity): string => cavity.text('CavityNumber') ?? name.split('/').at(-1)!;

/** The number of the cavity's slot. A slot without one has its position, if the housing has several. */
export function slotNumberOf(reference: Vec<V.CavityReference>): string | undefined {
  const used = reference.parent?.as('SlotReference');
  const slot = reference.ref('ReferencedCavity')?.parent?.as('Slot') ?? used?.ref('ReferencedSlot');
  if (!slot) return used?.text('Identification');
  const slots: Vec<unknown>[] = ofClass(
    slot.parent?.as('ConnectorHousingSpecification')?.children('Slot') ?? [],
    'Slot',
  );
  return slot.text('SlotNumber') ?? (slots.length > 1 ? String(slots.indexOf(slot) + 1) : undefined);
}

const byReference = memoByElement((part: Part) => groupBy(cavitiesIn(part), (each) => each.reference));

export function cavityAt(reference: Vec<V.CavityReference> | undefined): Cavity | undefined {
  const part = partOf(reference);
  return part && byReference(part).get(reference)?.[0];
}

export function plugsIn({ reference }: Cavity): Vec<V.CavityPlugRole>[] {
  return reference?.usedBy('CavityPlugRole', 'PluggedCavityRef') ?? [];
}

export interface CavityPin {
  name: string;
  terminal: Vec<V.TerminalRole> | undefined;
}

/** The pins of an E/E component in the cavity. A coax cavity has two. */
export function pinsIn({ role, cavity }: Cavity): CavityPin[] {
  const housing = role.parent?.as('HousingComponentReference');
  if (!housing) return [];
  return cavity
    .usedBy('PinComponent', 'ReferencedCavity')
    .filter((pin) => pin.parent === housing.ref('HousingComponent'))
    .map((pin) => {
      const used = pin.usedBy('PinComponentReference', 'PinComponent').find((each) => each.parent === housing);
      return { name: pin.name, terminal: used?.child('TerminalRole') };
    });
}

export const hasBuiltInTerminal = ({ cavity, reference }: Cavity): boolean =>
  cavity.flag('HasIntegratedTerminal') ||
  !!cavity.ref('IntegratedTerminalSpecification') ||
  !!reference?.child('IntegratedTerminalRole');
