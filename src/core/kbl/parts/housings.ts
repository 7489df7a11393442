// Connector housings, and the slots and cavities that component boxes have too.
import { draft, type Draft } from '../../document/draft';
import type * as V from '../../model/classes.generated';
import { idOf, refTo, type Conversion } from '../conversion';
import { isSplice, isSpliceHousing, lacksCavities } from '../identity';
import type { Placer } from '../placements/placer';
import type { Kbl } from '../source/source';
import { propertiesOf, property } from '../values';
import { markCavitiesCarried } from './dummy-cavities';
import { partSpecificationFields, type PartDescription } from './parts';
import { shellSpecificationsOf } from './shells';
import { spliceSpecification } from './splices';

export function cavityOf(c: Conversion, cavity: Kbl): Draft<V.Cavity> {
  return draft(
    'Cavity',
    { CavityNumber: cavity.text('Cavity_number'), CustomProperty: propertiesOf(cavity) },
    c.carry('Cavity', cavity),
  );
}

export function slotOf(c: Conversion, slot: Kbl): Draft<V.Slot> {
  const Cavity = slot.children('Cavities').map((cavity) => cavityOf(c, cavity));
  const stated = slot.text('Number_of_cavities');
  const CustomProperty = [
    ...propertiesOf(slot),
    ...property('Number_of_cavities', Number(stated) === Cavity.length ? undefined : stated),
  ];
  return draft('Slot', { SlotNumber: slot.text('Id'), Cavity, CustomProperty }, c.carry('Slot', slot));
}

export function cavityReferenceOf(c: Conversion, cavity: Kbl): Draft<V.CavityReference> {
  const part = cavity.ref('Part');
  const values = {
    Identification: part?.peek('Cavity_number'),
    ReferencedCavity: refTo('Cavity', part),
    CustomProperty: propertiesOf(cavity),
  };
  return draft('CavityReference', values, c.carry('CavityReference', cavity));
}

export function slotReferenceOf(c: Conversion, slot: Kbl): Draft<V.SlotReference> {
  const part = slot.ref('Part');
  const CavityReference = slot.children('Cavities').map((cavity) => cavityReferenceOf(c, cavity));
  const values = {
    Identification: part?.peek('Id'),
    ReferencedSlot: refTo('Slot', part),
    CavityReference,
    CustomProperty: propertiesOf(slot),
  };
  return draft('SlotReference', values, c.carry('SlotReference', slot));
}

export function describeHousing(c: Conversion, part: Kbl, placer: Placer): PartDescription {
  const uses = c.occurrencesOf(part);
  const isSplicePart = uses.some(isSplice) || isSpliceHousing(part);
  const isHousing = uses.length === 0 ? !isSplicePart : !uses.every(lacksCavities);
  const specifications = isSplicePart ? [spliceSpecification(c, part, !isHousing)] : [];
  if (isHousing) {
    const code = part.text('Housing_code');
    const values = {
      ...partSpecificationFields(c, part, 'Housing'),
      SpecialPartType: part.text('Housing_type'),
      Coding: code === undefined ? undefined : draft('Coding', { Coding: code }),
      Slot: part.children('Slots').map((slot) => slotOf(c, slot)),
      SegmentConnectionPoint: placer.outletsOf(part),
    };
    specifications.push(draft('ConnectorHousingSpecification', values, idOf('ConnectorHousingSpecification', part)));
    specifications.push(...shellSpecificationsOf(c, part));
  } else markCavitiesCarried(part);
  const type = isHousing ? 'ConnectorHousing' : isSplicePart ? 'SpliceTerminal' : 'RingTerminal';
  const stated = part.text('Housing_colour');
  return { type, specifications, colour: stated === 'NotDefined' ? undefined : stated };
}

export function connectorRole(c: Conversion, occurrence: Kbl, part: Kbl): Draft<V.Role> {
  if (occurrence.peek('Usage') === 'ring terminal')
    c.noteOn(occurrence.peek('Id'), 'A ring terminal without exactly one special terminal stays a connector');
  const values = {
    ConnectorHousingSpecification: idOf('ConnectorHousingSpecification', part),
    SlotReference: occurrence.children('Slots').map((slot) => slotReferenceOf(c, slot)),
    CustomProperty: property('Usage', occurrence.text('Usage')),
  };
  return draft('ConnectorHousingRole', values, idOf('ConnectorHousingRole', occurrence));
}
