import { draft, type Draft } from '../document/draft';
import { groupBy, present } from '../lists';
import type * as V from '../model/classes.generated';
import { idOf, refTo, type Conversion } from './conversion';
import { says } from './free-text';
import { describing, type PartDescription } from './parts';
import type { Kbl } from './source';
import {
  colour,
  descriptionsOf,
  externalDocuments,
  instructionProperties,
  measure,
  propertiesOf,
  property,
} from './values';

/** A colour with no number comes after the first and before the second. */
function rankOf(wireColour: Kbl): number {
  const type = wireColour.peek('Colour_type');
  if (says(type, 'base')) return 0;
  return says(type, 'first') ? 1 : says(type, 'second') ? 3 : says(type, 'third') ? 4 : 2;
}

function insulationOf(
  owner: Kbl,
  colours: readonly Kbl[],
  Identification: string,
  system: string | undefined,
): Draft<V.InsulationSpecification> | undefined {
  const ranked: (Kbl | undefined)[] = [...colours].sort((a, b) => rankOf(a) - rankOf(b));
  const lacksBase = colours.every((each) => rankOf(each) > 0 && says(each.peek('Colour_type'), 'marking'));
  const [base, first, second] = (lacksBase ? [undefined, ...ranked] : ranked).slice(0, 3).map((each) => {
    each?.text('Colour_type');
    return colour(each?.text('Colour_value'), system);
  });
  const values = {
    Identification,
    BaseColor: base,
    FirstIdentificationColor: first,
    SecondIdentificationColor: second,
  };
  return base?.length || first?.length
    ? draft('InsulationSpecification', values, idOf('InsulationSpecification', owner))
    : undefined;
}

/** Volkswagen types every core of a shielded cable "shield". Only its name then tells the shield from the others. */
function isShield(c: Conversion, element: Kbl): boolean {
  const isTyped = (each: Kbl): boolean => says(each.peek('Wire_type'), 'shield');
  const isNamed = (each: Kbl): boolean => says(each.peek('Id'), 'shield');
  const cores = element.tag === 'Core' ? element.parent!.children('Core') : [];
  if (cores.length < 2 || !cores.every(isTyped)) return isTyped(element) || isNamed(element);
  if (!cores.some(isNamed))
    c.noteOn(element.parent!.peek('Part_number'), 'Cores that are all typed as shields were read as conductors');
  return isNamed(element);
}

/** The specifications of a single wire, a core, or the outside of a multi-core. */
function elementOf(c: Conversion, owner: Kbl, name: string, system: string | undefined): Draft<V.Specification>[] {
  const cores = owner.children('Core');
  const type = owner.text('Wire_type');
  const insulation = insulationOf(
    owner,
    [...owner.children('Cover_colour'), ...owner.children('Core_colour')],
    `${name}-Insulation`,
    system,
  );
  const area = cores.length === 0 ? measure(owner.child('Cross_section_area')) : undefined;
  const conducting = { Identification: `${name}-Conductor`, CrossSectionArea: area };
  const conductor =
    area &&
    draft(
      isShield(c, owner) ? 'ShieldSpecification' : 'CoreSpecification',
      conducting,
      idOf('ConductorSpecification', owner),
    );
  // One layer has one character, so only bare cores are stated to be twisted.
  const isTwisted =
    cores.length > 1 && !insulation && cores.every((core) => says(core.peek('Wire_type') ?? type, 'twisted'));
  const twist = isTwisted
    ? draft(
        'WireGroupSpecification',
        { Identification: `${name}-Twist`, GroupType: 'Twisted' },
        idOf('WireGroupSpecification', owner),
      )
    : undefined;
  const values = {
    Identification: name,
    Type: type === undefined ? undefined : draft('WireType', { Type: type, ReferenceSystem: system }),
    OutsideDiameter: measure(owner.child('Outside_diameter')),
    MinBendRadiusStatic: measure(owner.child('Bend_radius')),
    ConductorSpecification: conductor?.id,
    InsulationSpecification: insulation?.id,
    WireGroupSpecification: twist?.id,
    SubWireElementSpecification: cores.map((core) => idOf('WireElementSpecification', core)),
    CustomProperty: [
      ...property('Cable_designator', owner.text('Cable_designator')),
      ...(owner.tag === 'Core' ? propertiesOf(owner) : []),
      ...(cores.length > 0 && owner.child('Cross_section_area')
        ? [
            draft('NumericalValueProperty', {
              PropertyType: 'Cross_section_area',
              Value: measure(owner.child('Cross_section_area')),
            }),
          ]
        : []),
    ],
  };
  return present<Draft<V.Specification>>([
    conductor,
    insulation,
    twist,
    draft('WireElementSpecification', values, c.carry('WireElementSpecification', owner)),
  ]);
}

export function describeWire(c: Conversion, part: Kbl): PartDescription {
  const system = part.peek('Company_name');
  const cores = part.children('Core').map((core, i) => ({ core, name: core.text('Id') ?? String(i + 1) }));
  const element = (
    owner: Kbl,
    Identification: string,
    SubWireElement: Draft<V.WireElement>[] = [],
  ): Draft<V.WireElement> =>
    draft(
      'WireElement',
      { Identification, WireElementSpecification: idOf('WireElementSpecification', owner), SubWireElement },
      idOf('WireElement', owner),
    );
  const values = {
    ...describing(c, part, 'Wire'),
    WireElementSpecification: idOf('WireElementSpecification', part),
    WireElement: element(
      part,
      'Wire',
      cores.map(({ core, name }) => element(core, name)),
    ),
  };
  const elements = [
    ...cores.flatMap(({ core, name }) => elementOf(c, core, `Core-${name}`, system)),
    ...elementOf(c, part, 'Wire', system),
  ];
  return {
    type: 'Wire',
    specifications: [...elements, draft('WireSpecification', values, idOf('WireSpecification', part))],
  };
}

/** Extremities of different connections at one position are one end, which variants contact in different places. */
function endsOf(c: Conversion, wire: Kbl): Kbl[][] {
  const positionOf = (extremity: Kbl): number => Number(extremity.peek('Position_on_wire'));
  const keyOf = (extremity: Kbl): string => {
    const same = extremity
      .parent!.children('Extremities')
      .filter((other) => positionOf(other) === positionOf(extremity));
    if (same.length > 1) c.noteOn(wire.peek('Wire_number'), 'A wire has two ends at the same position on it');
    return `${positionOf(extremity)} ${same.indexOf(extremity)}`;
  };
  const extremities = c.referrers(wire, 'Wire').flatMap((connection) => connection.children('Extremities'));
  return [...groupBy(extremities, keyOf).values()];
}

export function wireEndId(c: Conversion, extremity: Kbl): string | undefined {
  const wire = extremity.parent?.peekRef('Wire');
  return refTo('WireEnd', wire && c.once(endsOf, wire).find((end) => end.includes(extremity))?.[0]);
}

const SIGNAL_FIELDS = ['Signal_name', 'Signal_type', 'Nominal_voltage'];

function signalsOf(owner: Kbl): Map<string, Kbl[]> {
  const named = owner.children('Connection').filter((connection) => connection.peek('Signal_name'));
  return groupBy(named, (connection) => SIGNAL_FIELDS.map((field) => connection.text(field)).join('\n'));
}

const signalIds = (_c: Conversion, owner: Kbl): Map<Kbl, string> =>
  new Map(
    [...signalsOf(owner).values()].flatMap((same) => same.map((connection) => [connection, idOf('Signal', same[0]!)])),
  );

export function signalDrafts(owner: Kbl): Draft<V.Signal>[] {
  return [...signalsOf(owner).values()].map(([connection]) => {
    const [name, SignalType, NominalVoltage] = SIGNAL_FIELDS.map((field) => connection!.peek(field));
    return draft(
      'Signal',
      { Identification: name, SignalName: name, SignalType, NominalVoltage },
      idOf('Signal', connection!),
    );
  });
}

const LENGTH_TYPES = ['DMU', 'Drawing', 'Contract', 'Production', 'Functional'];

/** In VEC only an occurrence has instructions. Those that are classified as such are left for the wire's. */
function unclassified(owner: Kbl): Draft<V.CustomProperty>[] {
  const isProperty = (each: Kbl): boolean =>
    (each.peek('Classification') ?? 'custom property') === 'custom property' && !each.child('External_reference');
  return instructionProperties(owner.children('Installation_information').filter(isProperty));
}

/** The cores and connections of a wire. */
export function insideWire(c: Conversion, occurrence: Kbl): Kbl[] {
  if (occurrence.tag !== 'General_wire_occurrence') return [];
  const cores = occurrence.children('Core_occurrence');
  return [...cores, ...[occurrence, ...cores].flatMap((wire) => c.referrers(wire, 'Wire'))];
}

function referenceOf(
  c: Conversion,
  wire: Kbl,
  Identification: string | undefined,
  element: Kbl | undefined,
): Draft<V.WireElementReference> {
  const connections = c.referrers(wire, 'Wire');
  const signals = connections.map((connection) => c.once(signalIds, connection.parent!).get(connection));
  const [Signal] = present(signals);
  if (signals.some((other) => other && other !== Signal))
    c.noteOn(Identification, 'A wire has one signal in VEC, so its further signals are custom properties');
  const fromConnections = connections.flatMap((connection, i) => {
    connection.ref('Wire');
    const texts = descriptionsOf(c, connection).flatMap(({ values }) =>
      property('Connection.Description', values.Value as string),
    );
    const signal = Signal && signals[i] === Signal ? [] : SIGNAL_FIELDS;
    return [
      ...property('Connection', connection.text('Id')),
      ...texts,
      ...unclassified(connection),
      ...propertiesOf(connection, ...signal),
    ];
  });
  const isCore = wire.tag === 'Core_occurrence';
  const values = {
    Identification,
    Unconnected: wire.flag('Unconnected'),
    ReferencedWireElement: refTo('WireElement', element),
    Signal,
    ReferencedExternalDocuments: connections.flatMap(externalDocuments),
    WireEnd: c.once(endsOf, wire).map((same) => {
      const [PositionOnWire] = same.map((extremity) => extremity.number('Position_on_wire'));
      return draft(
        'WireEnd',
        { PositionOnWire, CustomProperty: same.flatMap((each) => propertiesOf(each)) },
        c.carry('WireEnd', same[0]!),
      );
    }),
    WireLength: wire.children('Length_information').map((length) => {
      const stated = length.text('Length_type');
      const LengthType = LENGTH_TYPES.find((type) => type.toLowerCase() === stated?.toLowerCase()) ?? stated;
      return draft(
        'WireLength',
        { LengthType, LengthValue: measure(length.child('Length_value')) },
        c.carry('WireLength', length),
      );
    }),
    CustomProperty: [...fromConnections, ...(isCore ? unclassified(wire) : [])],
  };
  return draft('WireElementReference', values, c.carry('WireElementReference', wire));
}

export function wireRole(c: Conversion, occurrence: Kbl, part: Kbl, name: string): Draft<V.Role> {
  const cores = occurrence
    .children('Core_occurrence')
    .map((core) => referenceOf(c, core, core.text('Wire_number'), core.ref('Part')));
  const WireElementReference = [referenceOf(c, occurrence, name, part), ...cores];
  return draft('WireRole', { WireSpecification: idOf('WireSpecification', part), WireElementReference });
}

export function groupingsOf(c: Conversion, owner: Kbl): Draft<V.Specification>[] {
  const groups = owner.children('Wiring_group');
  const types = groups
    .filter((group) => group.peek('Type'))
    .map((group) =>
      draft(
        'WireGroupSpecification',
        { Identification: `Group-${group.peek('Id')}`, GroupType: group.text('Type') },
        idOf('WireGroupSpecification', group),
      ),
    );
  const WireGrouping = groups.map((group) => {
    const values = {
      Identification: group.text('Id'),
      RelatedWireElementReference: group.refs('Assigned_wire').map((wire) => idOf('WireElementReference', wire)),
      WireGroupSpecification: idOf('WireGroupSpecification', group),
      CustomProperty: [...instructionProperties(group.children('Installation_information')), ...propertiesOf(group)],
    };
    return draft('WireGrouping', values, c.carry('WireGrouping', group));
  });
  return [...types, draft('WireGroupingSpecification', { Identification: 'GROUPINGS', WireGrouping })];
}
