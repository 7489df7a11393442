// Terminals, seals, plugs, fixings, protections and accessories: each part's specification, and the role that uses it.
import { draft, type Draft } from '../../document/draft';
import type * as V from '../../model/classes.generated';
import { idOf, enclosingOccurrence, type Conversion } from '../conversion';
import { fixingKindOf, isRingTerminalPart, lacksCavities } from '../identity';
import type { Kbl } from '../source/source';
import { capitalised, mmPerUnit, property, range } from '../values';
import { partSpecificationFields, type PartDescription } from './parts';
import { protectionKindOf, protectionSizesOf } from './protection-kinds';
import { protectionLengthFields } from './tape-lengths';

export interface PartConverter {
  describe(c: Conversion, part: Kbl): PartDescription;
  role(c: Conversion, occurrence: Kbl, part: Kbl): Draft<V.Role>;
}

const idFor = (part: Kbl): string => idOf('Specification', part);

export const terminal: PartConverter = {
  describe(c, part) {
    const plating = part.text('Plating_material');
    const reception = draft(
      'WireReceptionSpecification',
      {
        Identification: 'Reception',
        CoreCrossSectionArea: range(part.child('Cross_section_area')),
        WireElementOutsideDiameter: range(part.child('Outside_diameter')),
        PlatingMaterial:
          plating === undefined
            ? undefined
            : draft('Material', { Key: plating, ReferenceSystem: part.peek('Company_name') }),
      },
      idOf('WireReceptionSpecification', part),
    );
    const WireReception = draft(
      'WireReception',
      { Identification: '1', WireReceptionSpecification: reception.id },
      idOf('WireReception', part),
    );
    const type = c.cached(isRingTerminalPart, part) ? 'RingTerminal' : 'Terminal';
    const values = {
      ...partSpecificationFields(c, part, 'Terminal'),
      SpecialPartType: part.text('Terminal_type'),
      WireReception,
    };
    return { type, specifications: [reception, draft(`${type}Specification`, values, idFor(part))] };
  },
  role(c, occurrence, part) {
    const WireReceptionReference = draft('WireReceptionReference', {
      Identification: '1',
      WireReception: idOf('WireReception', part),
    });
    const className = c.cached(isRingTerminalPart, part) ? 'RingTerminalRole' : 'TerminalRole';
    return draft(
      className,
      { TerminalSpecification: idFor(part), WireReceptionReference },
      idOf('TerminalRole', occurrence),
    );
  },
};

export const seal: PartConverter = {
  describe(c, part) {
    const values = { ...partSpecificationFields(c, part, 'Seal'), SpecialPartType: part.text('Seal_type') };
    // Only the unit tells whether a KBL wire size is a diameter or a cross-section.
    const size = part.child('Wire_size');
    const isDiameter = mmPerUnit(size?.peekRef('Unit_component')) !== undefined;
    if (!isDiameter) part.markAsText('Wire_size');
    const sized =
      isDiameter || !size
        ? { WireElementOutsideDiameter: range(size) }
        : { CustomProperty: draft('ValueRangeProperty', { PropertyType: 'Wire_size', Value: range(size) }) };
    return {
      type: 'CavitySeal',
      colour: part.text('Colour'),
      specifications: [draft('CavitySealSpecification', { ...values, ...sized }, idFor(part))],
    };
  },
  role: (_c, occurrence, part) =>
    draft('CavitySealRole', { CavitySealSpecification: idFor(part) }, idOf('CavitySealRole', occurrence)),
};

export const plug: PartConverter = {
  describe(c, part) {
    const values = { ...partSpecificationFields(c, part, 'Plug'), SpecialPartType: part.text('Plug_type') };
    return {
      type: 'CavityPlug',
      colour: part.text('Colour'),
      specifications: [draft('CavityPlugSpecification', values, idFor(part))],
    };
  },
  role(c, occurrence, part) {
    const cavities = c
      .referrers(occurrence, 'Associated_plug')
      .filter((cavity) => !lacksCavities(enclosingOccurrence(cavity) ?? cavity) && cavity.ref('Associated_plug'));
    const PluggedCavityRef = cavities.map((cavity) => idOf('CavityReference', cavity));
    return draft(
      'CavityPlugRole',
      { CavityPlugSpecification: idFor(part), PluggedCavityRef },
      idOf('CavityPlugRole', occurrence),
    );
  },
};

export const fixing: PartConverter = {
  describe(c, part) {
    const type = fixingKindOf(part);
    const values = { ...partSpecificationFields(c, part, type), SpecialPartType: part.text('Fixing_type') };
    return { type, specifications: [draft(`${type}Specification`, values, idFor(part))] };
  },
  role(_c, _occurrence, part) {
    const type = fixingKindOf(part);
    return draft(`${type}Role`, { [`${type}Specification`]: idFor(part) });
  },
};

export const protection: PartConverter = {
  describe(c, part) {
    const type = protectionKindOf(c, part);
    const CustomProperty = property('Type_dependent_parameter', part.keptAsText('Type_dependent_parameter'));
    const values = {
      ...partSpecificationFields(c, part, type),
      ...protectionSizesOf(c, part),
      SpecialPartType: part.text('Protection_type'),
      CustomProperty,
    };
    return { type, specifications: [draft(`${type}Specification`, values, idFor(part))] };
  },
  role(c, occurrence, part) {
    const values = {
      WireProtectionSpecification: idFor(part),
      ...protectionLengthFields(c, occurrence, part),
    };
    // KBL's "double overlap" is VEC's "DoubleOverlap".
    const [WindingType, WindingFirmness] = ['Winding_type', 'Winding_firmness'].map((field) =>
      occurrence.text(field)?.split(/[ _]+/).map(capitalised).join(''),
    );
    const isWound = protectionKindOf(c, part) === 'Tape' || WindingType !== undefined || WindingFirmness !== undefined;
    return isWound
      ? draft('TapeRole', { ...values, WindingType, WindingFirmness })
      : draft('WireProtectionRole', values);
  },
};

const accessoryType = (part: Kbl): string => part.text('Accessory_type') ?? part.text('Part_type') ?? part.tag;

export const accessory: PartConverter = {
  describe(c, part) {
    const values = { ...partSpecificationFields(c, part, 'Accessory'), SpecialPartType: accessoryType(part) };
    return { type: 'Other', specifications: [draft('PartOrUsageRelatedSpecification', values, idFor(part))] };
  },
  role: (_c, _occurrence, part) =>
    draft('SpecificRole', { SpecificRoleType: accessoryType(part), Specification: idFor(part) }),
};
