// Connector housings, and the slots and cavities that component boxes have too.
import { draft, type Draft } from '../document/draft';
import type * as V from '../model/classes.generated';
import { idOf, refTo, type Conversion } from './conversion';
import { instructionOf, isSplice, ringTerminalOf, spliceTypeOf } from './identity';
import { describing, type PartDescription } from './parts';
import type { Placing } from './placing';
import type { Kbl } from './source';
import { propertiesOf, property } from './values';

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

/** A splice part has receptions only where all its uses agree on their kind. Placing one adds them otherwise. */
function spliceSpecification(c: Conversion, part: Kbl, splices: readonly Kbl[]): Draft<V.Specification> {
  const all = (type: string): boolean => splices.length > 0 && splices.every((splice) => spliceTypeOf(splice) === type);
  const names = all('InlineSplice') ? ['Left', 'Right'] : all('EndSplice') ? ['End'] : [];
  const WireReception = names.map((Identification) =>
    draft('WireReception', { Identification }, idOf('WireReception', part, Identification)),
  );
  return draft(
    'SpliceTerminalSpecification',
    { ...describing(c, part, 'Splice'), WireReception },
    idOf('SpliceTerminalSpecification', part),
  );
}

export function describeHousing(c: Conversion, part: Kbl, placing: Placing): PartDescription {
  const uses = c.occurrencesOf(part);
  const splices = uses.filter(isSplice);
  const SpecialPartType = part.text('Housing_type');
  const isSplicePart = splices.length > 0 || /^splice$/i.test(SpecialPartType ?? '');
  const isHousing = uses.length === 0 ? !isSplicePart : uses.some((use) => !isSplice(use) && !ringTerminalOf(use));
  const specifications = isSplicePart ? [spliceSpecification(c, part, splices)] : [];
  if (isHousing) {
    const code = part.text('Housing_code');
    const values = {
      ...describing(c, part, 'Housing'),
      SpecialPartType,
      Coding: code === undefined ? undefined : draft('Coding', { Coding: code }),
      Slot: part.children('Slots').map((slot) => slotOf(c, slot)),
      SegmentConnectionPoint: placing.outletsOf(part),
    };
    specifications.push(draft('ConnectorHousingSpecification', values, idOf('ConnectorHousingSpecification', part)));
  } else {
    // KBL needs a cavity to hang the wires on; a splice or a ring terminal has none.
    for (const slot of part.children('Slots')) slot.takeWhole();
  }
  const type = isHousing ? 'ConnectorHousing' : isSplicePart ? 'SpliceTerminal' : 'RingTerminal';
  const stated = part.text('Housing_colour');
  return { type, specifications, colour: stated === 'NotDefined' ? undefined : stated };
}

export function connectorRole(c: Conversion, occurrence: Kbl, part: Kbl): Draft<V.Role> {
  const values = {
    ConnectorHousingSpecification: idOf('ConnectorHousingSpecification', part),
    SlotReference: occurrence.children('Slots').map((slot) => slotReferenceOf(c, slot)),
    CustomProperty: property('Usage', occurrence.text('Usage')),
  };
  return draft('ConnectorHousingRole', values, idOf('ConnectorHousingRole', occurrence));
}

export function spliceRole(occurrence: Kbl, part: Kbl): Draft<V.Role> {
  occurrence.text('Usage');
  for (const slot of occurrence.children('Slots')) slot.takeWhole();
  const [type, seal] = [instructionOf(occurrence, 'splice_type'), instructionOf(occurrence, 'seal_state')];
  const SpliceType = spliceTypeOf(occurrence);
  const SealState = { sealed: 'Sealed', unsealed: 'Unsealed' }[seal?.peek('Instruction_value')?.toLowerCase() ?? ''];
  if (SpliceType) type!.takeWhole();
  if (SealState) seal!.takeWhole();
  // Those that the part does not have are left out.
  const WireReceptionReference = ['Left', 'Right', 'End'].map((Identification) =>
    draft('WireReceptionReference', { Identification, WireReception: idOf('WireReception', part, Identification) }),
  );
  const values = {
    TerminalSpecification: idOf('SpliceTerminalSpecification', part),
    SpliceType,
    SealState,
    WireReceptionReference,
  };
  return draft('SpliceTerminalRole', values, idOf('TerminalRole', occurrence));
}
