// Component boxes, and the fuses and relays in them, as E/E components.
import { draft, type Draft } from '../../document/draft';
import { present } from '../../lists';
import type * as V from '../../model/classes.generated';
import { idOf, refTo, type Conversion } from '../conversion';
import { partVersionId } from '../identity';
import type { Placer } from '../placements/placer';
import type { Kbl } from '../source/source';
import { measure, propertiesOf, property } from '../values';
import { cavityOf, cavityReferenceOf, slotOf, slotReferenceOf } from './housings';
import { partSpecificationFields, type PartDescription } from './parts';

const isModular = (slot: Kbl): boolean => !!slot.type?.startsWith('Modular');
const fuseTypeText = (type: Kbl): string => present([type.text('Key'), type.text('Reference_system')]).join(', ');

/** The specification and housing values for one socket, where something plugs in. Its ids are made from `owner`. */
function socket(
  owner: Kbl,
  Identification: string | undefined,
  Slot: Draft<V.Slot>[],
  cavities: readonly Kbl[],
  placer?: Placer,
) {
  const SegmentConnectionPoint = placer?.outletsOf(owner) ?? [];
  const id = idOf('ConnectorHousingSpecification', owner);
  return {
    specification: draft(
      'ConnectorHousingSpecification',
      { Identification: `Socket-${Identification ?? owner.key}`, Slot, SegmentConnectionPoint },
      id,
    ),
    values: {
      Identification,
      HousingSpecification: id,
      PinComponent: cavities.map((cavity) =>
        draft(
          'PinComponent',
          { Identification: cavity.peek('Cavity_number'), ReferencedCavity: idOf('Cavity', cavity) },
          idOf('PinComponent', cavity),
        ),
      ),
    },
  };
}

export function describeBox(c: Conversion, part: Kbl, placer: Placer): PartDescription {
  const connectors = part.children('Component_box_connectors').map((connector) => {
    const slots = connector.children('Integrated_slots').filter((slot) => !isModular(slot));
    const cavities = slots.flatMap((slot) => slot.children('Cavities'));
    const { specification, values } = socket(
      connector,
      connector.text('Id'),
      slots.map((slot) => slotOf(c, slot)),
      cavities,
      placer,
    );
    connector.markAsText('Compatible_housings');
    const CustomProperty = connector
      .refs('Compatible_housings')
      .flatMap((housing) => property('Compatible_housings', housing.peek('Part_number')));
    return {
      specification,
      housing: draft('HousingComponent', { ...values, CustomProperty }, c.carry('HousingComponent', connector)),
    };
  });
  const slots = part.children('Component_slots').map((slot) => {
    const cavities = slot.children('Component_cavities');
    const inner = draft(
      'Slot',
      { SlotNumber: slot.peek('Id'), Cavity: cavities.map((cavity) => cavityOf(c, cavity)) },
      idOf('Slot', slot),
    );
    const { specification, values } = socket(slot, slot.text('Id'), [inner], cavities);
    slot.markAsText('Valid_fuse_types');
    const types = slot.children('Valid_fuse_types').flatMap((type) => property('Valid_fuse_types', fuseTypeText(type)));
    const CustomProperty = [...propertiesOf(slot, 'Type', 'Min_current', 'Max_current'), ...types];
    return {
      specification,
      housing: draft('HousingComponent', { ...values, CustomProperty }, c.carry('HousingComponent', slot)),
    };
  });
  const modular = part
    .children('Component_box_connectors')
    .flatMap((connector) => connector.children('Integrated_slots').filter(isModular));
  const relations = modular.map((slot) => {
    const AccessoryPart = slot.refs('Allowed_inserts').map((insert) => partVersionId(c, insert));
    return draft('PartRelation', { RelationType: 'Optional', AccessoryPart }, idOf('PartRelation', slot));
  });
  const values = {
    ...partSpecificationFields(c, part, 'Component'),
    HousingComponent: [...connectors, ...slots].map(({ housing }) => housing),
    ExtensionSlots: modular.map((slot) =>
      draft(
        'ExtensionSlot',
        { Identification: slot.text('Id'), AllowedInserts: idOf('PartRelation', slot) },
        c.carry('ExtensionSlot', slot),
      ),
    ),
    Connections: part.children('Connections').map((connection) => {
      const Pins = [...connection.refs('Cavities'), ...connection.refs('Component_cavities')].map((cavity) =>
        idOf('PinComponent', cavity),
      );
      return draft(
        'InternalComponentConnection',
        { Identification: connection.text('Id'), Pins },
        c.carry('InternalComponentConnection', connection),
      );
    }),
  };
  const component = draft('EEComponentSpecification', values, idOf('EEComponentSpecification', part));
  return {
    type: 'EEComponent',
    relations,
    specifications: [component, ...[...connectors, ...slots].map(({ specification }) => specification)],
  };
}

export function describeComponent(c: Conversion, part: Kbl): PartDescription {
  const { specification, values: housing } = socket(part, 'Housing', [], []);
  const id = idOf('EEComponentSpecification', part);
  const values = {
    ...partSpecificationFields(c, part, 'Component'),
    HousingComponent: draft('HousingComponent', housing, idOf('HousingComponent', part)),
  };
  if (part.type !== 'Fuse')
    return { type: 'EEComponent', specifications: [draft('EEComponentSpecification', values, id), specification] };
  const type = part.child('Type');
  const own = {
    FuseType: type?.text('Key'),
    IMax: measure(part.child('Nominal_current')),
    CustomProperty: property('Reference_system', type?.text('Reference_system')),
  };
  return {
    type: 'Fuse',
    colour: part.text('Colour'),
    specifications: [draft('FuseSpecification', { ...values, ...own }, id), specification],
  };
}

function socketReference(
  id: string,
  owner: Kbl,
  part: Kbl | undefined,
  SlotReference: Draft<V.SlotReference>[],
): Draft<V.HousingComponentReference> {
  const role = { ConnectorHousingSpecification: refTo('ConnectorHousingSpecification', part), SlotReference };
  const values = {
    Identification: (owner.tag === 'Component_slots' ? owner.text('Id') : undefined) ?? part?.peek('Id'),
    HousingComponent: refTo('HousingComponent', part),
    ConnectorHousingRole: draft('ConnectorHousingRole', role, idOf('ConnectorHousingRole', owner)),
  };
  return draft('HousingComponentReference', values, id);
}

export function boxRole(c: Conversion, occurrence: Kbl, part: Kbl): Draft<V.Role> {
  const connectors = occurrence.children('Component_box_connectors');
  const plugged = connectors.map((connector) => {
    const slots = connector
      .children('Slots')
      .filter((slot) => !isModular(slot))
      .map((slot) => slotReferenceOf(c, slot));
    return socketReference(c.carry('HousingComponentReference', connector), connector, connector.ref('Part'), slots);
  });
  const slots = occurrence.children('Component_slots').map((slot) => {
    const master = slot.ref('Part');
    const CavityReference = slot.children('Component_cavities').map((cavity) => cavityReferenceOf(c, cavity));
    const inner = draft('SlotReference', { ReferencedSlot: refTo('Slot', master), CavityReference });
    return socketReference(c.carry('HousingComponentReference', slot), slot, master, [inner]);
  });
  const ExtensionSlotRef = connectors
    .flatMap((connector) => connector.children('Slots').filter(isModular))
    .map((slot) => {
      const UsedInserts = slot.refs('Used_insets').map((insert) => idOf('EEComponentRole', insert));
      return draft(
        'ExtensionSlotReference',
        { ExtensionSlot: refTo('ExtensionSlot', slot.ref('Part')), UsedInserts },
        c.carry('ExtensionSlotReference', slot),
      );
    });
  const values = {
    EEComponentSpecification: idOf('EEComponentSpecification', part),
    HousingComponentRef: [...plugged, ...slots],
    ExtensionSlotRef,
  };
  return draft('EEComponentRole', values, idOf('EEComponentRole', occurrence));
}

export function componentRole(occurrence: Kbl, part: Kbl): Draft<V.Role> {
  for (const field of ['Component_pin_maps', 'AttachedConsumers']) occurrence.markAsText(field);
  const pins = occurrence.children('Component_pin_maps').flatMap((map) => {
    const points = map.refs('Connected_contact_points').map((point) => point.peek('Id'));
    return property(
      'Component_pin_maps',
      [`pin ${map.text('Component_pin_number')}`, `cavity ${map.text('Cavity_number')}`, ...points].join(', '),
    );
  });
  const consumers = occurrence
    .children('AttachedConsumers')
    .flatMap((each) => property('AttachedConsumers', present([each.text('Id'), each.text('Description')]).join(': ')));
  const values = {
    EEComponentSpecification: idOf('EEComponentSpecification', part),
    HousingComponentRef: socketReference(idOf('HousingComponentReference', occurrence), occurrence, part, []),
    CustomProperty: [
      ...propertiesOf(occurrence, 'Designed_operating_current', 'Maximum_operating_current'),
      ...pins,
      ...consumers,
    ],
  };
  return draft(part.type === 'Fuse' ? 'FuseRole' : 'EEComponentRole', values, idOf('EEComponentRole', occurrence));
}
