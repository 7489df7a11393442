// The sample's master data.
import { draft, type Draft } from '../../src/core/document/draft';
import type * as V from '../../src/core/model/classes.generated';
import type { Vec } from '../../src/core/model/vec';
import type { Builder } from './builder';
import { CAMERA_CABLE, FITTINGS, HOUSINGS, SPLICE_PARTS, TERMINAL_PARTS, WIRE_DIAMETERS } from './door';

type Specify = ReturnType<Builder['part']>['specify'];

export function addHousings(b: Builder) {
  return new Map(
    HOUSINGS.map(({ number, cavities, description }) => {
      const { version, specify, placeable, own } = b.part(number, 'ConnectorHousing', description);
      const Cavity = Array.from({ length: cavities }, (_, i) => draft('Cavity', { CavityNumber: i + 1 }));
      const housing = { ...own, AverageWireLengthAddOn: b.mm(15), Slot: draft('Slot', { SlotNumber: 'A', Cavity }) };
      return [
        number,
        { version, housing: specify(draft('ConnectorHousingSpecification', housing)), placeable: placeable('OnPoint') },
      ];
    }),
  );
}

/** The harness file has the splices' structure; their ranges stand only in the package's parts file. */
export function addSpliceParts(b: Builder, withRanges: boolean) {
  return new Map(
    SPLICE_PARTS.map(({ number, receptions, range: [Minimum, Maximum], description }) => {
      const { version, specify, own } = b.part(number, 'SpliceTerminal', description);
      const CoreCrossSectionArea = withRanges
        ? draft('ValueRange', { UnitComponent: b.squareMillimetre, Minimum, Maximum })
        : undefined;
      const WireReceptionSpecification = specify(
        draft('WireReceptionSpecification', { Identification: 'Reception', CoreCrossSectionArea, MultiContact: true }),
      );
      const WireReception = receptions.map((Identification) =>
        draft('WireReception', { Identification, WireReceptionSpecification }),
      );
      return [number, { version, terminal: specify(draft('SpliceTerminalSpecification', { ...own, WireReception })) }];
    }),
  );
}

export function addTerminalParts(b: Builder): void {
  for (const { number, range, description } of TERMINAL_PARTS) {
    const { specify, own } = b.part(number, 'PluggableTerminal', description);
    const [Minimum, Maximum] = range;
    const CoreCrossSectionArea = draft('ValueRange', { UnitComponent: b.squareMillimetre, Minimum, Maximum });
    const WireReceptionSpecification = specify(
      draft('WireReceptionSpecification', { Identification: 'Crimp', CoreCrossSectionArea }),
    );
    const WireReception = draft('WireReception', { Identification: 'Crimp', WireReceptionSpecification });
    specify(draft('PluggableTerminalSpecification', { ...own, WireReception }));
  }
}

export function addFittings(b: Builder) {
  return new Map(
    FITTINGS.map((fitting) => {
      const { version, specify, placeable, own } = b.part(fitting.number, fitting.type, fitting.description);
      let role: Draft<V.Role>;
      if (fitting.type === 'Fixing')
        role = draft('FixingRole', { FixingSpecification: specify(draft('FixingSpecification', own)) });
      else if (fitting.type === 'Grommet') {
        role = draft('GrommetRole', {
          GrommetSpecification: specify(draft('GrommetSpecification', { ...own, HoleDiameter: b.mm(40) })),
        });
      } else {
        const protection: Draft<V.WireProtectionSpecification> =
          fitting.type === 'Tube'
            ? draft('TubeSpecification', {
                ...own,
                InnerDiameter: b.mm(fitting.innerDiameter),
                WallThickness: b.mm(1.4),
              })
            : draft('TapeSpecification', { ...own, Width: b.mm(19), Thickness: b.mm(0.3) });
        role = draft('WireProtectionRole', { WireProtectionSpecification: specify(protection) });
      }
      const isOnWay = fitting.type === 'Tube' || fitting.type === 'Tape';
      return [fitting.number as string, { version, role, placeable: placeable(isOnWay ? 'OnWay' : 'OnPoint') }];
    }),
  );
}

function insulation(specify: Specify, colours: string): Vec<V.InsulationSpecification> {
  const [BaseColor, FirstIdentificationColor] = colours
    .split('/')
    .map((Key) => draft('Color', { Key, ReferenceSystem: 'IEC 60757' }));
  return specify(
    draft('InsulationSpecification', { Identification: `Insulation ${colours}`, BaseColor, FirstIdentificationColor }),
  );
}

function singleCore(b: Builder, specify: Specify, area: number, colours: string): Vec<V.WireElementSpecification> {
  const diameter = WIRE_DIAMETERS.get(area)!;
  return specify(
    draft('WireElementSpecification', {
      Identification: `${area} ${colours}`,
      MinBendRadiusStatic: b.mm(Math.ceil(diameter * 3)),
      OutsideDiameter: b.mm(diameter),
      ConductorSpecification: specify(
        draft('CoreSpecification', { Identification: `Core ${colours}`, CrossSectionArea: b.mm2(area) }),
      ),
      InsulationSpecification: insulation(specify, colours),
    }),
  );
}

const element = (
  Identification: string,
  specification: Vec<V.WireElementSpecification>,
  ...inner: Draft<V.WireElement>[]
) => draft('WireElement', { Identification, WireElementSpecification: specification, SubWireElement: inner });

export function addWirePart(b: Builder, area: number, colours: string) {
  const { version, specify, own } = b.part(
    `FLRY-${area}-${colours.replace('/', '')}`,
    'Wire',
    `FLRY ${area} mm² ${colours}`,
  );
  const core = singleCore(b, specify, area, colours);
  return {
    version,
    wire: specify(
      draft('WireSpecification', { ...own, WireElementSpecification: core, WireElement: element('Wire', core) }),
    ),
  };
}

/** One character for each layer, as the wire guideline asks. */
export function addCablePart(b: Builder) {
  const { version, specify, own } = b.part(CAMERA_CABLE.number, 'Wire', 'Shielded twisted pair, 2 × 0.35 mm²');
  const cores = ['GN', 'WH'].map((colour) => singleCore(b, specify, 0.35, colour));
  const twist = specify(
    draft('WireGroupSpecification', { Identification: 'Twist', GroupType: 'Twisted', LengthOfTwist: b.mm(20) }),
  );
  const braid = specify(draft('ShieldSpecification', { Identification: 'Braid', CrossSectionArea: b.mm2(0.75) }));
  const layer = (Identification: string, diameter: number, inner: Vec<V.WireElementSpecification>[], values: object) =>
    specify(
      draft('WireElementSpecification', {
        Identification,
        OutsideDiameter: b.mm(diameter),
        SubWireElementSpecification: inner,
        ...values,
      }),
    );
  const pair = layer('Pair', 2.6, cores, { WireGroupSpecification: twist });
  const shield = layer('Shield', 3.1, [pair], { ConductorSpecification: braid });
  const sheath = layer('Sheath', 4.3, [shield], { InsulationSpecification: insulation(specify, 'BK') });
  const WireElement = element(
    'Sheath',
    sheath,
    element('Shield', shield, element('Pair', pair, element('A', cores[0]!), element('B', cores[1]!))),
  );
  return {
    version,
    wire: specify(draft('WireSpecification', { ...own, WireElementSpecification: sheath, WireElement })),
  };
}
