// Connectors with add-ons and multi-cores with ends, written as text into the BASIC topology.
import { BASIC, element, fields, harnessXml, location, path, specification, tag, value } from './fixture';

const entries = (object, make) => Object.entries(object ?? {}).map(([key, each], i) => make(key, each, i));
const typed = (version, Type) => fields({ Type: version < '1.2' ? undefined : Type });

/** Cavities 1 and 2 in slot A. points: { P: { reaches, cavities: { 1: 50 }, contract, slot } }; `modular` adds slot B. */
export function housing(id, { version = '2.1.0', average, points, modular, part, unit, own } = {}) {
  const addOns = (name, Type, amounts) =>
    entries(amounts, (cavity, mm) => {
      const key = `${id}-${name}-${Type}-${cavity}`;
      return element('CavityAddOns', key, [
        value('WireAddOn', `${key}-v`, mm, unit),
        typed(version, Type),
        tag('Cavity', `${id}-${cavity}`),
      ]);
    });
  const cavity = (n) =>
    element('Cavity', `${id}-${n}`, [tag('CavityNumber', n), own ? value('WireAddOn', `${id}-${n}-v`, own[n]) : []]);
  return [
    specification('ConnectorHousingSpecification', id, [
      fields({ DescribedPart: part }),
      average === undefined ? [] : value('AverageWireLengthAddOn', `${id}-average`, average, unit),
      entries(points, (name, { reaches, cavities, contract, slot }) =>
        element('SegmentConnectionPoint', `${id}-${name}`, [
          fields({
            Identification: name,
            PlacementPoint: `${id}-${name}-point`,
            ReachableCavities: reaches && `${id}-${reaches}`,
          }),
          slot
            ? element('ModularSlotAddOns', `${id}-${name}-slot`, [
                value('WireAddOn', `${id}-${name}-slot-v`, slot),
                tag('Slot', `${id}-B`),
              ])
            : [],
          addOns(name, 'Contract', contract),
          addOns(name, 'Production', cavities),
        ]),
      ),
      element('Slot', `${id}-A`, [tag('SlotNumber', 'A'), cavity(1), cavity(2)], 'Slot'),
      modular ? element('Slot', `${id}-B`, tag('SlotNumber', 'B'), 'ModularSlot') : [],
    ]),
    specification('PlaceableElementSpecification', `${id}-placeable`, [
      tag('ValidPlacementTypes', 'OnPoint'),
      entries(points, (name) => element('PlacementPoint', `${id}-${name}-point`, tag('Identification', name))),
    ]),
  ];
}

const occurrence = (name, roles, more = {}) =>
  element('Component', name, [tag('Identification', name), roles, fields(more)], 'PartOccurrence');

/** `at` is a node, or { P: node }. */
function connector(name, { at, insert, part, ...described }, version) {
  const id = `${name}-housing`;
  const points = typeof at === 'object' ? at : undefined;
  const cavities = [1, 2].map((n) => element('CavityReference', `${name}-${n}`, tag('ReferencedCavity', `${id}-${n}`)));
  const slots = [
    element('SlotReference', `${name}-A`, [tag('ReferencedSlot', `${id}-A`), cavities], 'SlotReference'),
    insert
      ? element(
          'SlotReference',
          `${name}-B`,
          fields({ ReferencedSlot: `${id}-B`, UsedInserts: `${insert}-role` }),
          'ModularSlotReference',
        )
      : [],
  ];
  const references = entries(points, (point) =>
    element(
      'PlacementPointReference',
      `${name}-${point}`,
      fields({ Identification: point, PlacementPoint: `${id}-${point}-point` }),
    ),
  );
  const locations = points
    ? entries(points, (point, node) => location('Location', `${name}-at-${point}`, node, `${name}-${point}`))
    : at && location('Location', `${name}-at`, at);
  return {
    specifications: housing(id, { ...described, version, part, modular: !!insert }),
    component: occurrence(
      name,
      [
        element('Role', `${name}-role`, [tag('ConnectorHousingSpecification', id), slots], 'ConnectorHousingRole'),
        element(
          'Role',
          `${name}-placeable`,
          [tag('PlaceableElementSpecification', `${id}-placeable`), references],
          'PlaceableElementRole',
        ),
      ],
      { Part: part },
    ),
    placement: at
      ? element(
          'Placement',
          `${name}-placement`,
          [fields({ Identification: name, PlacedElement: `${name}-placeable` }), locations],
          'OnPointPlacement',
        )
      : [],
  };
}

function cap(name, { on, mm }, version) {
  const role = element(
    'Role',
    `${name}-role`,
    tag('ConnectorHousingCapSpecification', `${name}-cap`),
    'ConnectorHousingCapRole',
  );
  const owner = tag('ReferenceElement', on);
  return {
    specifications: specification(
      'ConnectorHousingCapSpecification',
      `${name}-cap`,
      value('WireAddOn', `${name}-v`, mm),
    ),
    component: occurrence(name, version < '1.2' ? [role, owner] : [owner, role]),
  };
}

function ring(name, { mm }) {
  const addOn = mm
    ? element('AddOns', `${name}-add`, [value('WireAddOn', `${name}-v`, mm), tag('Type', 'Production')])
    : [];
  const reception = element(
    'WireReception',
    `${name}-in`,
    fields({ Identification: 1, WireReceptionSpecification: `${name}-reception` }),
  );
  return {
    specifications: [
      specification('WireReceptionSpecification', `${name}-reception`, addOn),
      specification('RingTerminalSpecification', `${name}-ring`, reception),
    ],
    component: occurrence(
      name,
      element('Role', `${name}-role`, tag('TerminalSpecification', `${name}-ring`), 'RingTerminalRole'),
    ),
  };
}

/** The guideline's cable: a sheath around a shield around three cores. */
const TREE = { INSULATION: { SHIELD: { CORE1: {}, CORE2: {}, CORE3: {} } } };
const COLOURS = { INSULATION: 'OG', CORE1: 'GN', CORE2: 'BU', CORE3: 'YE', SINGLE: 'RD' };

function wireType(id, tree, version) {
  const flat = (nodes) => entries(nodes, (name, inner) => [[name, Object.keys(inner)], ...flat(inner)]).flat();
  const nest = (field, nodes) =>
    entries(nodes, (name, inner) => {
      const own = fields({ Identification: name, WireElementSpecification: `${name}-spec` });
      return version < '1.2'
        ? [element(field, `${name}-element`, own), nest(field, inner)]
        : element(field, `${name}-element`, [own, nest('SubWireElement', inner)]);
    });
  const described = flat(tree).map(([name, inner]) => [
    COLOURS[name]
      ? specification(
          'InsulationSpecification',
          `${name}-cover`,
          element('BaseColor', `${name}-colour`, fields({ Key: COLOURS[name], ReferenceSystem: 'IEC 60757' })),
        )
      : [],
    specification(
      'WireElementSpecification',
      `${name}-spec`,
      fields({
        ConductorSpecification: name === 'SHIELD' ? 'braid' : inner.length ? undefined : 'copper',
        InsulationSpecification: COLOURS[name] && `${name}-cover`,
        SubWireElementSpecification: inner.map((each) => `${each}-spec`).join(' ') || undefined,
      }),
    ),
  ]);
  return [
    described,
    specification('WireSpecification', id, [
      tag('WireElementSpecification', `${Object.keys(tree)[0]}-spec`),
      nest('WireElement', tree),
    ]),
  ];
}

/**
 * wires: { W1: wire }, cables: { C1: { CORE1: wire } }, where a wire is
 * { from, to, taps: { 0.5: holder }, path, lengths: { DMU: 100 }, ends: { 0: [cutBack, stripping] } }
 * and a holder is "X1-2" for a cavity, or a ring terminal's name.
 */
export function addOnXml({ version = '2.1.0', connectors, caps, rings, wires, cables, specifications = [], ...more }) {
  const parts = [
    ...entries(connectors, (name, each) => connector(name, each, version)),
    ...entries(caps, (name, each) => cap(name, each, version)),
    ...entries(rings, ring),
  ];
  const [contacts, routings] = [[], []];
  function reference(id, name, kind, { from, to, taps, path: ways = [], lengths, ends = {} }) {
    const wireEnds = entries({ 0: from, 1: to, ...taps }, (position, holder, i) => {
      const end = `${id}-end${i}`;
      const held = rings?.[holder]
        ? tag('MountedTerminal', `${holder}-role`)
        : element('CavityMounting', `${end}-cavity`, tag('EquippedCavityRef', holder));
      if (holder)
        contacts.push(
          element('ContactPoint', `${end}-contact`, [
            held,
            element('WireMounting', `${end}-mounting`, tag('ReferencedWireEnd', end)),
          ]),
        );
      const measures = ['CutBackLength', 'StrippingLength'].map((field, n) =>
        ends[position]?.[n] ? value(field, `${end}-${field}`, ends[position][n]) : [],
      );
      return element('WireEnd', end, [tag('PositionOnWire', position), measures]);
    });
    routings.push(
      [ways]
        .flat()
        .map((way, i) =>
          element('Routing', `${id}-route${i}`, [tag('RoutedElement', id), path(`${id}-path${i}`, way)]),
        ),
    );
    const stated = entries(lengths, (type, mm) =>
      element('WireLength', `${id}-${type}`, [tag('LengthType', type), value('LengthValue', `${id}-${type}-v`, mm)]),
    );
    return element('WireElementReference', id, [
      fields({ Identification: name, ReferencedWireElement: `${kind}-element` }),
      wireEnds,
      stated,
    ]);
  }
  const cable = (name, type, references) =>
    occurrence(name, element('Role', `${name}-role`, [tag('WireSpecification', type), references], 'WireRole'));
  const components = [
    parts.map((part) => part.component),
    entries(wires, (name, wire) => cable(name, 'single', reference(`${name}-ref`, name, 'SINGLE', wire))),
    entries(cables, (name, cores) =>
      cable(
        name,
        'multi',
        entries(cores, (core, wire) => reference(`${name}-${core}`, core, core, wire)),
      ),
    ),
  ];
  const xml = harnessXml({
    version,
    segments: BASIC.segments,
    ...more,
    specifications: [
      specification('CoreSpecification', 'copper', value('CrossSectionArea', 'copper-area', 0.5, 'mm2')),
      specification('ShieldSpecification', 'braid', []),
      wireType('single', { SINGLE: {} }, version),
      wireType('multi', TREE, version),
      parts.map((part) => part.specifications),
      specification('CompositionSpecification', 'parts', components),
      specification('ContactingSpecification', 'contacts', contacts),
      specification(
        'PlacementSpecification',
        'places',
        parts.map((part) => part.placement ?? []),
      ),
      specification('RoutingSpecification', 'routes', routings),
      specifications,
    ],
  });
  return withParts(
    xml,
    Object.values(connectors ?? {}).flatMap(({ part }) => part ?? []),
  );
}

export function withParts(xml, numbers) {
  const versions = numbers.map((PartNumber) =>
    element(
      'PartVersion',
      PartNumber,
      fields({ CompanyName: 'ACME', PartNumber, PartVersion: 1, PrimaryPartType: 'ConnectorHousing' }),
    ),
  );
  return xml.replace('<Unit ', `${versions.join('')}<Unit `);
}

const ROUTE = { path: 'S1 S2 S3' };
/** The guideline's cut-and-strip example, and a wire with a contact between its ends. */
export const CUT_AND_STRIP = {
  connectors: {
    X1: { at: 'A', points: { P: { cavities: { 1: 50, 2: 10 } } } },
    X2: { at: 'D', points: { P: { cavities: { 1: 10, 2: 40 } } } },
    X3: { at: 'E' },
    X4: { at: 'B' },
  },
  wires: { W1: { from: 'X1-1', to: 'X3-1', taps: { 0.5: 'X4-1' }, path: 'S1 S4', lengths: { Production: 700 } } },
  cables: {
    C1: {
      INSULATION: { ends: { 0: [0, 45], 1: [0, 50] } },
      SHIELD: { ends: { 0: [30], 1: [35] } },
      CORE1: { ...ROUTE, from: 'X1-1', to: 'X2-1', ends: { 0: [0, 5], 1: [0, 5] } },
      CORE2: { ...ROUTE, from: 'X1-2', to: 'X2-2', ends: { 0: [10, 5], 1: [0, 5] } },
      CORE3: { ...ROUTE, from: 'X1-1', to: 'X2-1', ends: { 0: [0, 6], 1: [15, 8] } },
    },
  },
};
