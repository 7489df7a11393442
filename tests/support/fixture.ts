// Writes small harnesses as text, without the product's code, so that tests start from files that it did not make.

export const VERSIONS = ['1.1.3', '1.2.2', '2.1.0', '2.2.0'];

export const tag = (name, content, attributes = '') => `<${name}${attributes}>${[content].flat(9).join('')}</${name}>`;
export const fields = (values) =>
  Object.entries(values).flatMap(([name, value]) => (value === undefined ? [] : tag(name, value)));
export const element = (name, id, content, type?) =>
  tag(name, content, `${type ? ` xsi:type="vec:${type}"` : ''} id="${id}"`);
export const specification = (type, id, content) =>
  element('Specification', id, [tag('Identification', id), content], type);
export const value = (name, id, amount, unit = 'len', tolerance?) =>
  element(name, id, [
    fields({ UnitComponent: unit, ValueComponent: amount }),
    tolerance
      ? element('Tolerance', `${id}-tol`, fields({ LowerBoundary: tolerance[0], UpperBoundary: tolerance[1] }))
      : [],
  ]);

/** `at` is a node's name, or [segment, offset, anchor?, tolerance?]. */
export function location(name, id, at, points?) {
  const own = fields({ Identification: name, PlacedPlacementPoints: points });
  if (typeof at === 'string') return element(name, id, [own, tag('ReferencedNode', at)], 'NodeLocation');
  const [segment, offset, anchor = 'FromStartNode', tolerance] = at;
  const rest = fields({ Anchor: anchor, ReferencedSegment: segment });
  return element(name, id, [own, value('Offset', `${id}-offset`, offset, 'len', tolerance), rest], 'SegmentLocation');
}

export const path = (id, segments, name = 'Path') => element(name, id, fields({ Segment: segments || undefined }));

function indented(xml) {
  let depth = 0;
  const lines = xml
    .replace(/></g, '>\n<')
    .replace(/(<([\w:]+)[^>]*>)\n(<\/\2>)/g, '$1$3')
    .split('\n');
  return lines
    .map((line) => {
      if (line.startsWith('</')) depth--;
      const text = `${'  '.repeat(depth)}${line}\n`;
      if (!line.includes('</') && !line.endsWith('/>')) depth++;
      return text;
    })
    .join('');
}

const placeable = (name, content = []) =>
  element(
    'Role',
    `${name}-placeable`,
    [tag('PlaceableElementSpecification', 'placeable'), content],
    'PlaceableElementRole',
  );
const component = (name, roles) => element('Component', name, [tag('Identification', name), roles]);

function wireParts(areas) {
  return areas.map((area) => [
    specification('CoreSpecification', `core-${area}`, value('CrossSectionArea', `area-${area}`, area, 'mm2')),
    specification('WireElementSpecification', `element-spec-${area}`, tag('ConductorSpecification', `core-${area}`)),
    specification('WireSpecification', `wire-${area}`, [
      tag('WireElementSpecification', `element-spec-${area}`),
      element(
        'WireElement',
        `element-${area}`,
        fields({ Identification: 1, WireElementSpecification: `element-spec-${area}` }),
      ),
    ]),
  ]);
}

function splicePart(name, { receptions = [], range, type, at, points }) {
  const limits =
    range &&
    element(
      'CoreCrossSectionArea',
      `${name}-range`,
      fields({ UnitComponent: 'mm2', Minimum: range[0], Maximum: range[1] }),
    );
  const each = (make) => receptions.map((side) => make(side, `${name}-${side}`));
  const link = (id) => (points ? `${id}-point` : undefined);
  return {
    specifications: [
      specification('WireReceptionSpecification', `${name}-reception`, limits ?? []),
      specification(
        'SpliceTerminalSpecification',
        `${name}-spec`,
        each((side, id) =>
          element(
            'WireReception',
            id,
            fields({ Identification: side, PlacementPoint: link(id), WireReceptionSpecification: `${name}-reception` }),
          ),
        ),
      ),
      specification('PlaceableElementSpecification', `${name}-placeable-spec`, [
        tag('ValidPlacementTypes', 'OnPoint'),
        points ? each((side, id) => element('PlacementPoint', link(id), tag('Identification', side))) : [],
      ]),
    ],
    component: component(name, [
      element(
        'Role',
        `${name}-role`,
        [
          tag('TerminalSpecification', `${name}-spec`),
          each((side, id) =>
            element('WireReceptionReference', `${id}-ref`, fields({ Identification: side, WireReception: id })),
          ),
          fields({ SpliceType: type }),
        ],
        'SpliceTerminalRole',
      ),
      at
        ? element(
            'Role',
            `${name}-placeable`,
            [
              tag('PlaceableElementSpecification', `${name}-placeable-spec`),
              points
                ? each((side, id) =>
                    element(
                      'PlacementPointReference',
                      `${id}-point-ref`,
                      fields({ Identification: side, PlacementPoint: link(id) }),
                    ),
                  )
                : [],
            ],
            'PlaceableElementRole',
          )
        : [],
    ]),
  };
}

function spliceContacts(name, { contacts, sides = {} }, ends) {
  return (contacts ?? (ends.length ? [ends] : [])).map((held, i) => {
    const details = Object.entries(sides).flatMap(([side, own]) => {
      const here = own.filter((end) => held.includes(end)).join(' ');
      const values = fields({ ContactedWireReception: `${name}-${side}-ref`, ReferencedWireEnd: here });
      return here ? element('WireMountingDetail', `${name}-${side}-detail-${i}`, values) : [];
    });
    return element('ContactPoint', `${name}-contact-${i}`, [
      fields({ Identification: `${name}-${i + 1}`, MountedTerminal: `${name}-role` }),
      element('WireMounting', `${name}-mounting-${i}`, [tag('ReferencedWireEnd', held.join(' ')), details]),
    ]);
  });
}

/**
 * Names are also XML ids. A wire's element is `W1-ref`, its ends `W1-0` and `W1-1`, its routing `W1-route-0`.
 * segments: { S1: [start, end, length, extraXml?] }; connectors, fixings: { X1: location or null };
 * wires: { W1: { from, to, area, path: 'S1 S2' or several, dmu, production, mandatory, special } };
 * protections: { T1: [from, to, path?] }; splices: see `splicePart` and `spliceContacts`.
 */
export function harnessXml({
  version = '2.1.0',
  unit = tag('SiUnitName', 'Metre') + tag('SiPrefix', 'Milli'),
  unitType = 'SIUnit',
  segments = {},
  connectors = {},
  wires = {},
  fixings = {},
  protections = {},
  splices = {},
  dimensions = [],
  specifications = [],
}) {
  const nodes = [...new Set(Object.values(segments).flatMap(([start, end]) => [start, end]))];
  const wireList = Object.entries(wires).map(([name, wire]) => ({ name, area: 0.5, ...wire }));
  const endsIn = (part) =>
    wireList.flatMap(({ name, from, to }) => [from, to].flatMap((end, i) => (end === part ? `${name}-${i}` : [])));
  const spliceParts = Object.entries(splices).map(([name, splice]) => splicePart(name, splice));
  const onPoint = (name, locations) =>
    element(
      'Placement',
      `${name}-placement`,
      [fields({ Identification: name, PlacedElement: `${name}-placeable` }), locations],
      'OnPointPlacement',
    );
  const length = (name, type, amount) =>
    amount === undefined
      ? []
      : element('WireLength', `${name}-${type}`, [
          tag('LengthType', type),
          value('LengthValue', `${name}-${type}-value`, amount),
        ]);

  const content = [
    wireParts([...new Set(wireList.map((wire) => wire.area))]),
    specification('PlaceableElementSpecification', 'placeable', [
      tag('ValidPlacementTypes', 'OnPoint'),
      tag('ValidPlacementTypes', 'OnWay'),
    ]),
    specification('FixingSpecification', 'clip', []),
    specification('WireProtectionSpecification', 'tape', []),
    specification(
      'ConnectorHousingSpecification',
      'housing',
      element('Slot', 'slot', element('Cavity', 'cavity', []), 'Slot'),
    ),
    spliceParts.map((part) => part.specifications),
    specification('TopologySpecification', 'topology', [
      nodes.map((node) => element('TopologyNode', node, tag('Identification', node))),
      Object.entries(segments).map(([name, [start, end, mm, extra]]) =>
        element('TopologySegment', name, [
          fields({ Identification: name, Form: 'Circular', EndNode: end, StartNode: start }),
          mm === undefined
            ? []
            : element('LengthInformation', `${name}-length`, [
                value('Length', `${name}-mm`, mm),
                tag('Classification', 'Designed'),
              ]),
          extra ?? [],
        ]),
      ),
    ]),
    specification('CompositionSpecification', 'components', [
      Object.keys(connectors).map((name) =>
        component(name, [
          placeable(name),
          element(
            'Role',
            `${name}-role`,
            [
              tag('ConnectorHousingSpecification', 'housing'),
              element(
                'SlotReference',
                `${name}-slot`,
                [
                  tag('ReferencedSlot', 'slot'),
                  element('CavityReference', `${name}-cavity`, tag('ReferencedCavity', 'cavity')),
                ],
                'SlotReference',
              ),
            ],
            'ConnectorHousingRole',
          ),
        ]),
      ),
      Object.keys(fixings).map((name) =>
        component(name, [
          placeable(name),
          element('Role', `${name}-role`, tag('FixingSpecification', 'clip'), 'FixingRole'),
        ]),
      ),
      Object.keys(protections).map((name) =>
        component(name, [
          placeable(name),
          element('Role', `${name}-role`, tag('WireProtectionSpecification', 'tape'), 'WireProtectionRole'),
        ]),
      ),
      spliceParts.map((part) => part.component),
      wireList.map(({ name, area, dmu, production }) =>
        component(
          name,
          element(
            'Role',
            `${name}-role`,
            [
              tag('WireSpecification', `wire-${area}`),
              element('WireElementReference', `${name}-ref`, [
                fields({ Identification: name, ReferencedWireElement: `element-${area}` }),
                [0, 1].map((i) => element('WireEnd', `${name}-${i}`, tag('PositionOnWire', i))),
                length(name, 'DMU', dmu),
                length(name, 'Production', production),
              ]),
            ],
            'WireRole',
          ),
        ),
      ),
    ]),
    specification('ContactingSpecification', 'contacting', [
      Object.keys(connectors).map((name) =>
        endsIn(name).map((end) =>
          element('ContactPoint', `${end}-contact`, [
            element('CavityMounting', `${end}-cavity`, tag('EquippedCavityRef', `${name}-cavity`)),
            element('WireMounting', `${end}-mounting`, tag('ReferencedWireEnd', end)),
          ]),
        ),
      ),
      Object.entries(splices).map(([name, splice]) => spliceContacts(name, splice, endsIn(name))),
    ]),
    specification('PlacementSpecification', 'placements', [
      dimensions,
      Object.entries({ ...connectors, ...fixings }).map(([name, at]) =>
        at ? onPoint(name, location('Location', `${name}-at`, at)) : [],
      ),
      Object.entries(splices).map(([name, { at, points, receptions }]) =>
        at
          ? onPoint(
              name,
              at.map((each, i) =>
                location('Location', `${name}-at-${i}`, each, points && `${name}-${receptions[i]}-point-ref`),
              ),
            )
          : [],
      ),
      Object.entries(protections).map(([name, [from, to, way]]) =>
        element(
          'Placement',
          `${name}-placement`,
          [
            fields({ Identification: name, PlacedElement: `${name}-placeable` }),
            location('EndLocation', `${name}-to`, to),
            way ? path(`${name}-path`, way) : [],
            location('StartLocation', `${name}-from`, from),
          ],
          'OnWayPlacement',
        ),
      ),
    ]),
    specification(
      'RoutingSpecification',
      'routings',
      wireList.map(({ name, path: ways = [], mandatory, special }) =>
        [ways]
          .flat()
          .map((way, i) =>
            element('Routing', `${name}-route-${i}`, [
              fields({ SpecialRouted: special, MandatorySegment: mandatory, RoutedElement: `${name}-ref` }),
              path(`${name}-path-${i}`, way),
            ]),
          ),
      ),
    ),
    specifications,
  ];
  const namespaces =
    ' xmlns:vec="http://www.prostep.org/ecad-if/2011/vec" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
  const body = [
    tag('VecVersion', version),
    element('DocumentVersion', 'document', [
      fields({ CompanyName: 'Müller & Söhne'.replace('&', '&amp;'), DocumentNumber: 'H1', DocumentVersion: 1 }),
      content,
    ]),
    element('Unit', 'len', unit, unitType),
    element('Unit', 'mm2', fields({ Exponent: 2, SiUnitName: 'Metre', SiPrefix: 'Milli' }), 'SIUnit'),
  ];
  return `<?xml version="1.0" encoding="UTF-8"?>\n${indented(tag('vec:VecContent', body, `${namespaces} id="content"`))}`;
}

/**
 *  X1 ─ A ──S1 400── B ──S2 1000── C ──S3 300── D ─ X2
 *                    │             │
 *                  S4 200        S5 250 (from F to C)
 *                    E ─ X3        F ─ X4
 */
export const BASIC = {
  segments: {
    S1: ['A', 'B', 400],
    S2: ['B', 'C', 1000],
    S3: ['C', 'D', 300],
    S4: ['B', 'E', 200],
    S5: ['F', 'C', 250],
  },
  connectors: { X1: 'A', X2: 'D', X3: 'E', X4: 'F' },
  wires: {
    W1: { from: 'X1', to: 'X2', area: 1.5, path: 'S1 S2 S3', dmu: 1700 },
    // Its path is listed from its last end to its first.
    W2: { from: 'X3', to: 'X4', area: 0.75, path: 'S5 S2 S4', dmu: 1450 },
    W3: { from: 'X3', area: 0.5 },
    W4: { to: 'X4', area: 0.35 },
    W5: { from: 'X1', to: 'X3', path: 'S1 S4', dmu: 600 },
  },
};
