// Connectors and contacts after the tutorial's chapters 3.5 and 5, written as text without the product's code.
import { BASIC, element, fields, harnessXml, location, specification, tag, value } from './fixture';

const named = (name) => tag('Identification', name);
const role = (id, type, content) => element('Role', id, content, type);
const component = (name, number, roles) =>
  element('Component', name, [named(name), roles, fields({ Part: number && `P${number}` })]);
const cavityId = (at) => at.replace(':', '-');

/** slots: { A: 2 } has two cavities, { B: ['4712'] } is modular; outlets: { P: ['A1'] }. */
const HOUSINGS = {
  H4: { slots: { A: 4 } },
  4711: { slots: { A: 2, B: ['4712', '4713'] } },
  4712: { slots: { A: 2 } },
  4713: { slots: { A: 3 } },
  TWIN: { slots: { A: 2 }, outlets: { Front: 'A1', Rear: 'A2' } },
};
const SMALL_PARTS = {
  T1: 'Terminal',
  T2: 'Terminal',
  TB: 'Terminal',
  TC: 'Terminal',
  RT: 'RingTerminal',
  SE: 'CavitySeal',
  PL: 'CavityPlug',
};
const numbers = (count) => Array.from({ length: count }, (_, i) => i + 1);

function housingPart(number, { slots, outlets = {} }, version) {
  const id = `P${number}`;
  const inserts = Object.values(slots).filter(Array.isArray).flat();
  const relation = (each) =>
    element('PartRelation', `${id}-to-${each}`, fields({ RelationType: 'Optional', AccessoryPart: `P${each}` }));
  const allowed = (each) => (version === '1.1.1' ? `P${each}-spec` : `${id}-to-${each}`);
  return [
    specification('GeneralTechnicalPartSpecification', `${id}-general`, [
      tag('DescribedPart', id),
      inserts.map(relation),
    ]),
    specification('PlaceableElementSpecification', `${id}-placeable`, [
      fields({ DescribedPart: id, ValidPlacementTypes: 'OnPoint' }),
      Object.keys(outlets).map((name) => element('PlacementPoint', `${id}-${name}`, named(name))),
    ]),
    specification('ConnectorHousingSpecification', `${id}-spec`, [
      tag('DescribedPart', id),
      Object.entries(outlets).map(([name, cavity]) =>
        element('SegmentConnectionPoint', `${id}-${name}-outlet`, [
          named(name),
          fields({ PlacementPoint: `${id}-${name}`, ReachableCavities: `${id}-${cavity}` }),
        ]),
      ),
      Object.entries(slots).map(([name, content]) =>
        Array.isArray(content)
          ? element(
              'Slot',
              `${id}-${name}`,
              fields({ SlotNumber: name, AllowedInserts: content.map(allowed).join(' ') }),
              'ModularSlot',
            )
          : element(
              'Slot',
              `${id}-${name}`,
              [
                tag('SlotNumber', name),
                numbers(content).map((n) => element('Cavity', `${id}-${name}${n}`, tag('CavityNumber', n))),
              ],
              'Slot',
            ),
      ),
    ]),
  ];
}

function housingContent(name, number, inserts?) {
  const id = `P${number}`;
  const slots = Object.entries(HOUSINGS[number].slots).map(([slot, content]) => {
    const own = tag('ReferencedSlot', `${id}-${slot}`);
    const used = fields({ UsedInserts: inserts?.map((each) => `${each}-role`).join(' ') });
    if (Array.isArray(content)) return element('SlotReference', `${name}-${slot}`, [own, used], 'ModularSlotReference');
    const cavities = numbers(content).map((n) =>
      element('CavityReference', `${name}-${n}`, tag('ReferencedCavity', `${id}-${slot}${n}`)),
    );
    return element('SlotReference', `${name}-${slot}`, [own, cavities], 'SlotReference');
  });
  return [tag('ConnectorHousingSpecification', `${id}-spec`), slots];
}

function connector(name, { part = 'H4', inserts }) {
  const points = Object.keys(HOUSINGS[part].outlets ?? {}).map((point) =>
    element('PlacementPointReference', `${name}-${point}`, [named(point), tag('PlacementPoint', `P${part}-${point}`)]),
  );
  return component(name, part, [
    role(`${name}-role`, 'ConnectorHousingRole', housingContent(name, part, inserts)),
    role(`${name}-placeable`, 'PlaceableElementRole', [
      tag('PlaceableElementSpecification', `P${part}-placeable`),
      points,
    ]),
  ]);
}

const CIRCUITS = ['Inner', 'Outer'];
const coaxReceptions = [
  CIRCUITS.map((each) =>
    element('InternalTerminalConnection', `${each}-circuit`, [
      named(each),
      fields({ TerminalReception: `${each}-pin`, WireReception: `${each}-crimp` }),
    ]),
  ),
  CIRCUITS.map((each) => element('TerminalReception', `${each}-pin`, named(each))),
  CIRCUITS.map((each) => element('WireReception', `${each}-crimp`, named(each))),
];

function smallPart(name, number, plugged?) {
  const type = SMALL_PARTS[number];
  const references = number === 'TC' && [
    CIRCUITS.map((each) =>
      element('TerminalReceptionReference', `${name}-${each}-pin`, tag('TerminalReception', `${each}-pin`)),
    ),
    CIRCUITS.map((each) =>
      element('WireReceptionReference', `${name}-${each}-crimp`, tag('WireReception', `${each}-crimp`)),
    ),
  ];
  const content = [
    tag(`${type.replace('Ring', '')}Specification`, `P${number}-spec`),
    fields({ PluggedCavityRef: plugged && cavityId(plugged) }),
    references || [],
  ];
  return component(name, number, role(`${name}-role`, `${type}Role`, content));
}

/** Its wires are `K1c` and `K1s`, for core and shield. */
const cable = (name) =>
  component(
    name,
    undefined,
    role(`${name}-role`, 'WireRole', [
      tag('WireSpecification', 'coax'),
      ['c', 's'].map((each) =>
        element('WireElementReference', `${name}${each}-ref`, [
          fields({ Identification: name + each, ReferencedWireElement: `coax-${each}` }),
          [0, 1].map((i) => element('WireEnd', `${name}${each}-${i}`, tag('PositionOnWire', i))),
        ]),
      ),
    ]),
  );

function cablePart(version) {
  const wireElement = (field, each, inner = []) =>
    element(field, `coax-${each}`, [
      fields({ Identification: each, WireElementSpecification: `coax-${each}-spec` }),
      inner,
    ]);
  return [
    specification('CoreSpecification', 'coax-core', []),
    specification('ShieldSpecification', 'coax-braid', []),
    specification('WireElementSpecification', 'coax-c-spec', tag('ConductorSpecification', 'coax-core')),
    specification(
      'WireElementSpecification',
      'coax-s-spec',
      fields({ ConductorSpecification: 'coax-braid', SubWireElementSpecification: 'coax-c-spec' }),
    ),
    specification('WireSpecification', 'coax', [
      tag('WireElementSpecification', 'coax-s-spec'),
      version < '1.2'
        ? ['s', 'c'].map((each) => wireElement('WireElement', each))
        : wireElement('WireElement', 's', wireElement('SubWireElement', 'c')),
    ]),
  ];
}

/** An ECU with a coax cavity 1, whose pins are Signal and Shield, and a plain cavity 2. */
const PINS = { Signal: 1, Shield: 1, Supply: 2 };
const ecuPart = specification(
  'EEComponentSpecification',
  'ecu-spec',
  element('HousingComponent', 'ecu-housing', [
    fields({ Identification: 'A', HousingSpecification: 'P4712-spec' }),
    Object.entries(PINS).map(([pin, n]) =>
      element('PinComponent', `pin-${pin}`, [named(pin), tag('ReferencedCavity', `P4712-A${n}`)]),
    ),
  ]),
);
const ecu = (hasHousing) =>
  component(
    'ECU',
    undefined,
    role('ECU-component', 'EEComponentRole', [
      tag('EEComponentSpecification', 'ecu-spec'),
      element('HousingComponentRef', 'ECU-housing', [
        fields({ Identification: 'A', HousingComponent: 'ecu-housing' }),
        hasHousing ? element('ConnectorHousingRole', 'ECU-role', housingContent('ECU', 4712)) : [],
        Object.keys(PINS).map((pin) =>
          element('PinComponentRef', `ECU-${pin}`, [
            tag('PinComponent', `pin-${pin}`),
            element('TerminalRole', `${pin}-role`, tag('TerminalSpecification', 'PT2-spec')),
          ]),
        ),
      ]),
    ]),
  );

function contactPoint({ at = '', ends, terminal, seal, replaces, crimp, when }, i) {
  const own = (name) => name && `${name}-role`;
  const detail = crimp
    ? element(
        'WireMountingDetail',
        `detail-${i}`,
        fields({ ContactedWireReception: `${terminal}-${crimp}-crimp`, ReferencedWireEnd: ends }),
      )
    : [];
  return element('ContactPoint', `point-${i}`, [
    fields({ ConfigInfo: when, Identification: `CP${i}`, MountedTerminal: own(terminal) }),
    at
      ? element(
          'CavityMounting',
          `seat-${i}`,
          fields({ EquippedCavityRef: at.split(' ').map(cavityId).join(' '), ReplacedPlug: own(replaces) }),
        )
      : [],
    ends
      ? element('WireMounting', `crimp-${i}`, [
          fields({ MountedCavitySeal: own(seal), ReferencedWireEnd: ends }),
          detail,
        ])
      : [],
  ]);
}

function matingPoint([first, second, ...details], i) {
  return element('MatingPoint', `mating-${i}`, [
    fields({ FirstTerminalRole: `${first}-role`, SecondTerminalRole: `${second}-role` }),
    details.map(([a, b]) =>
      element('MatingDetail', `mating-${i}-${a}`, [
        named(a),
        fields({ FirstTerminalReception: `${first}-${a}-pin`, SecondTerminalReception: `${second}-${b}-pin` }),
      ]),
    ),
  ]);
}

function couplingPoint([first, second, pairs], i) {
  const cavities = pairs?.map(([a, b]) =>
    element(
      'CavityCoupling',
      `coupling-${i}-${a}`,
      fields({ FirstCavity: `${first}-${a}`, SecondCavity: `${second}-${b}` }),
    ),
  );
  return element('CouplingPoint', `coupling-${i}`, [
    fields({ FirstConnector: `${first}-role`, SecondConnector: `${second}-role` }),
    pairs
      ? element('SlotCoupling', `coupling-${i}-slots`, [
          fields({ FirstSlot: `${first}-A`, SecondSlot: `${second}-A` }),
          cavities,
        ])
      : [],
  ]);
}

/**
 * On the topology of `BASIC`. connectors: { X1: { at, part, inserts } }; parts: { name: number or [number, 'X1:2'] };
 * contacts: [{ at: 'X1:1', ends: 'W1-0', terminal, seal, replaces, crimp }]; wires as for `harnessXml`.
 */
export function contactXml({
  version = '2.1.0',
  connectors = {},
  parts = {},
  cables = [],
  contacts = [],
  couplings = [],
  matings = [],
  component: kind,
  more = [],
  ...rest
}) {
  const locations = (name, at) =>
    typeof at === 'string'
      ? location('Location', `${name}-at`, at)
      : Object.entries(at).map(([point, node]) =>
          location('Location', `${name}-at-${point}`, node, `${name}-${point}`),
        );
  const specifications = [
    Object.entries(HOUSINGS).map(([number, housing]) => housingPart(number, housing, version)),
    Object.entries(SMALL_PARTS).map(([number, type]) =>
      specification(`${type}Specification`, `P${number}-spec`, [
        tag('DescribedPart', `P${number}`),
        number === 'TC' ? coaxReceptions : [],
        number === 'RT' ? [value('BoltDiameter', 'bolt', 6), value('Thickness', 'ring', 1), tag('BoltType', 'M6')] : [],
      ]),
    ),
    cablePart(version),
    ecuPart,
    specification('CompositionSpecification', 'contact-parts', [
      Object.entries(connectors).map(([name, own]) => connector(name, own)),
      Object.entries(parts).map(([name, own]) => smallPart(name, ...[own].flat())),
      cables.map(cable),
      kind ? ecu(kind === 'with housing') : [],
    ]),
    specification('ContactingSpecification', 'contacts', contacts.map(contactPoint)),
    specification(
      'PlacementSpecification',
      'connector-places',
      Object.entries(connectors).map(([name, { at }]) =>
        at
          ? element(
              'Placement',
              `${name}-placement`,
              [named(name), tag('PlacedElement', `${name}-placeable`), locations(name, at)],
              'OnPointPlacement',
            )
          : [],
      ),
    ),
    version === '1.1.1'
      ? specification('MatingSpecification', 'matings', matings.map(matingPoint))
      : specification('CouplingSpecification', 'couplings', [
          couplings.map(couplingPoint),
          matings.map((each, i) => element('CouplingPoint', `mated-${i}`, matingPoint(each, i))),
        ]),
    more,
  ];
  const types = {
    ...Object.fromEntries(Object.keys(HOUSINGS).map((each) => [each, 'ConnectorHousing'])),
    ...SMALL_PARTS,
  };
  const versions = Object.entries(types).map(([PartNumber, PrimaryPartType]) =>
    element(
      'PartVersion',
      `P${PartNumber}`,
      fields({ CompanyName: 'Acme', PartNumber, PartVersion: 1, PrimaryPartType }),
    ),
  );
  return harnessXml({ version, segments: BASIC.segments, specifications, ...rest }).replace(
    '<Unit ',
    `${versions.join('\n  ')}\n  <Unit `,
  );
}

const ENDS = { X1: { at: 'A' }, X2: { at: 'D' }, X3: { at: 'E' } };
const LONG = { path: 'S1 S2 S3', dmu: 1700 };
const SHORT = { path: 'S1 S4', dmu: 600 };
const at = (cavity, ends, more = {}) => ({ at: cavity, ends, ...more });
const COAX = [at('X1:1', 'K1c-0', { terminal: 'C1' }), at('X1:1', 'K1s-0', { terminal: 'C1' })];

/** By the tutorial's section. */
export const TUTORIAL = {
  '3.5.1': { connectors: { ...ENDS, X1: { at: 'A', part: 4711 } } },
  '3.5.2': {
    connectors: { ...ENDS, X1: { at: 'A', part: 4711, inserts: ['I1'] }, I1: { part: 4712 } },
    wires: { W1: LONG, W2: SHORT },
    parts: { C1: 'T1' },
    contacts: [at('I1:2', 'W1-0', { terminal: 'C1' }), at('X2:1', 'W1-1'), at('X1:1', 'W2-0'), at('X3:1', 'W2-1')],
  },
  '3.5.3': { connectors: { X1: { part: 'TWIN' } } },
  '3.5.4': {
    connectors: { X1: { at: 'A' }, X2: { part: 'TWIN', at: { Front: 'D', Rear: 'F' } } },
    wires: { W1: LONG },
    contacts: [at('X1:1', 'W1-0'), at('X2:1', 'W1-1')],
  },
  '5.1.1': {
    connectors: ENDS,
    wires: { W1: LONG, W2: {} },
    parts: { C1: 'T1', D1: 'SE', B1: ['PL', 'X1:1'], B2: ['PL', 'X1:2'] },
    contacts: [
      at('X1:1', 'W1-0', { terminal: 'C1', seal: 'D1', replaces: 'B1' }),
      at('X2:3', 'W1-1'),
      at('X3:1', 'W2-1'),
    ],
  },
  '5.1.2': {
    connectors: ENDS,
    wires: { W1: LONG, W2: SHORT },
    parts: { C1: 'T2' },
    contacts: [at('X1:1', 'W1-0 W2-0', { terminal: 'C1' }), at('X2:1', 'W1-1'), at('X3:1', 'W2-1')],
  },
  '5.1.3': {
    connectors: ENDS,
    wires: { W1: {}, W2: { to: 'SP' }, W3: { from: 'SP' }, W4: { from: 'SP' }, W5: {} },
    splices: { SP: { at: ['B'], receptions: ['In'] } },
    parts: { GND: 'RT' },
    contacts: [at('', 'W1-0 W2-0', { terminal: 'GND' }), at('X1:1', 'W1-1'), at('X2:1', 'W3-1'), at('X1:2', 'W5-0')],
  },
  '5.1.4': {
    connectors: ENDS,
    wires: { W1: SHORT, W2: {}, W3: {}, W4: {} },
    parts: { C1: 'TB' },
    contacts: [
      at('X1:1 X1:2', 'W1-0', { terminal: 'C1' }),
      at('X3:1', 'W1-1'),
      at('X2:1', 'W2-0'),
      at('X2:2', 'W3-0'),
      at('X2:3', 'W4-0'),
    ],
    couplings: [['X1', 'X2']],
  },
  '5.1.5': {
    connectors: ENDS,
    cables: ['K1'],
    parts: { C1: 'T1' },
    contacts: [...COAX, at('X2:1', 'K1c-1'), at('X2:2', 'K1s-1')],
  },
  '5.1.6': {
    connectors: ENDS,
    cables: ['K1'],
    parts: { C1: 'T1' },
    component: 'with housing',
    contacts: COAX,
    couplings: [['X1', 'ECU']],
  },
  '5.2': {
    wires: { W1: {} },
    parts: { C1: 'T1' },
    component: 'pins only',
    contacts: [at('', 'W1-0', { terminal: 'C1' })],
    matings: [['C1', 'Supply']],
  },
};
