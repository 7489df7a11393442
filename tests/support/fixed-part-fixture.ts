// A grommet, a channel and a clip with ties on the basic harness, each with its master data.
import { BASIC, element, fields, harnessXml, location, specification, tag, value } from './fixture';

const named = (name, id, more = {}) => element(name, id, fields({ Identification: id, ...more }));
const relation = (RelationType) =>
  element('PartRelation', RelationType, fields({ RelationType, AccessoryPart: 'TIE' }));
const role = (name, kind, number, more = []) =>
  element('Role', `${name}-${kind}`, [tag(`${kind}Specification`, `${number}-${kind}`), more], `${kind}Role`);

/** Each part has its number, what each of its specifications holds, and where each of its points lies. */
const partsIn = (version) => ({
  G1: {
    number: 'BELLOWS',
    kinds: {
      Grommet: [
        value('HoleDiameter', 'hole', 40),
        element('CableLeadThrough', 'Main', [
          tag('Identification', 'Main'),
          version.startsWith('1.1')
            ? tag('PlacementPoint', 'Axis')
            : named('Outlet', 'way', { PlacementPoint: 'Axis' }),
        ]),
      ],
    },
    points: { Axis: ['S1', 150] },
  },
  K1: {
    number: 'DUCT',
    kinds: {
      CableDuct: [
        named('Outlet', 'Front', { PlacementPoint: 'In' }),
        named('Outlet', 'Rear', { PlacementPoint: 'Out' }),
      ],
      Fixing: value('NominalSize', 'stud', 5),
    },
    points: { In: ['S2', 100], Out: 'C' },
  },
  F1: { number: 'CLIP', kinds: { Fixing: value('NominalSize', 'bore', 6.5) }, points: { Saddle: ['S4', 80] } },
});

export function fixedPartsXml(version) {
  const parts = Object.entries(partsIn(version));
  const masters = parts.map(([, { number, kinds, points }]) => {
    const placeable = [
      tag('ValidPlacementTypes', 'OnPoint'),
      Object.keys(points).map((id) => named('PlacementPoint', id)),
    ];
    return Object.entries({ ...kinds, PlaceableElement: placeable }).map(([kind, content]) =>
      specification(`${kind}Specification`, `${number}-${kind}`, [tag('DescribedPart', number), content]),
    );
  });
  const occurrences = parts.map(([name, { number, kinds, points }]) => {
    const references = Object.keys(points).map((id) =>
      named('PlacementPointReference', `${id}-ref`, { PlacementPoint: id }),
    );
    return element('Component', name, [
      tag('Identification', name),
      Object.keys(kinds).map((kind) => role(name, kind, number)),
      role(name, 'PlaceableElement', number, references),
      tag('Part', number),
    ]);
  });
  const placements = parts.map(([name, { points }]) => {
    const locations = Object.entries(points).map(([id, at]) => location('Location', `${id}-at`, at, `${id}-ref`));
    const head = fields({ Identification: name, PlacedElement: `${name}-PlaceableElement` });
    return element('Placement', `${name}-placement`, [head, locations], 'OnPointPlacement');
  });
  const accessory = (Part) =>
    named(
      'Component',
      `F1-${Part}`,
      version.startsWith('1.1') ? { Part, ReferenceElement: 'F1' } : { ReferenceElement: 'F1', Part },
    );
  const specifications = [
    masters,
    specification('GeneralTechnicalPartSpecification', 'CLIP-general', [
      tag('DescribedPart', 'CLIP'),
      relation('Mandatory'),
      relation('Optional'),
    ]),
    specification(
      'PartOrUsageRelatedSpecification',
      'TIE-spec',
      fields({ SpecialPartType: 'Cable tie', DescribedPart: 'TIE' }),
    ),
    specification('CompositionSpecification', 'fixed', [occurrences, accessory('TIE'), accessory('PAD')]),
    specification('PlacementSpecification', 'fixed-placements', placements),
  ];
  const types = { BELLOWS: 'Grommet', DUCT: 'CableDuct', CLIP: 'Fixing', TIE: 'Other', PAD: 'Other' };
  const numbers = Object.entries(types).map(([PartNumber, PrimaryPartType]) =>
    element('PartVersion', PartNumber, fields({ CompanyName: 'ACME', PartNumber, PartVersion: 1, PrimaryPartType })),
  );
  return harnessXml({ ...BASIC, version, specifications }).replace('<Unit ', `${numbers.join('')}<Unit `);
}
