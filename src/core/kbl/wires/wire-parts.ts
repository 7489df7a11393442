// A wire's part: its conductors, insulations and cores.
import { draft, type Draft } from '../../document/draft';
import { present } from '../../lists';
import type * as V from '../../model/classes.generated';
import { idOf, type Conversion } from '../conversion';
import { textMeans } from '../free-text';
import { partSpecificationFields, type PartDescription } from '../parts/parts';
import type { Kbl } from '../source/source';
import { colour, measure, propertiesOf, property } from '../values';

/**
 * Orders a wire's colours, starting with the base colour. An unnumbered colour comes between the first and the second.
 */
function rankOf(wireColour: Kbl): number {
  const type = wireColour.peek('Colour_type');
  if (textMeans(type, 'base')) return 0;
  return textMeans(type, 'first') ? 1 : textMeans(type, 'second') ? 3 : textMeans(type, 'third') ? 4 : 2;
}

function insulationOf(
  owner: Kbl,
  colours: readonly Kbl[],
  Identification: string,
  system: string | undefined,
): Draft<V.InsulationSpecification> | undefined {
  const ranked: (Kbl | undefined)[] = [...colours].sort((a, b) => rankOf(a) - rankOf(b));
  const lacksBase = colours.every((each) => rankOf(each) > 0 && textMeans(each.peek('Colour_type'), 'marking'));
  const [base, first, second] = (lacksBase ? [undefined, ...ranked] : ranked).slice(0, 3).map((each) => {
    each?.markFieldCarried('Colour_type');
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

/** Volkswagen gives every core of a shielded cable the type "shield". Then only the name identifies the real shield. */
function isShield(c: Conversion, element: Kbl): boolean {
  const isTyped = (each: Kbl): boolean => textMeans(each.peek('Wire_type'), 'shield');
  const isNamed = (each: Kbl): boolean =>
    textMeans(each.peek('Id'), 'shield') ||
    each.children('Core_colour').some((stated) => textMeans(stated.peek('Colour_value'), 'shieldColour'));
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
  if (cores.length > 0) owner.markAsText('Cross_section_area');
  const area = cores.length === 0 ? measure(owner.child('Cross_section_area')) : undefined;
  // A shield whose cross-section nobody knows is written with 0.
  const isUnknown = area?.values.ValueComponent === 0 && isShield(c, owner);
  const conducting = { Identification: `${name}-Conductor`, CrossSectionArea: isUnknown ? undefined : area };
  const conductor =
    area &&
    draft(
      isShield(c, owner) ? 'ShieldSpecification' : 'CoreSpecification',
      conducting,
      idOf('ConductorSpecification', owner),
    );
  // A wire element should describe only one layer, so a twist is stated only for cores with no insulation around them.
  const isTwisted =
    cores.length > 1 && !insulation && cores.every((core) => textMeans(core.peek('Wire_type') ?? type, 'twisted'));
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
    ...partSpecificationFields(c, part, 'Wire'),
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
