import { describe, expect, test } from 'vitest';
import { edit, on, place, refusal, split } from '../../../support/editing';
import {
  BASIC,
  element,
  fields,
  harnessXml,
  location,
  path,
  specification,
  tag,
  value,
  VERSIONS,
} from '../../../support/fixtures/fixture';

const DELETE = { op: 'deleteSplice', splice: 'SP' };

describe.each(VERSIONS)('in VEC %s', (version) => {
  const source = {
    ...BASIC,
    version,
    fixings: {
      F1: ['S2', 100],
      F2: ['S2', 700],
      F3: ['S2', 900, 'FromEndNode'],
      F4: ['S2', 100, 'FromEndNode'],
      F5: ['S2', 400],
    },
    protections: {
      T1: [
        ['S2', 100],
        ['S2', 800],
      ],
      T2: [['S2', 800], ['S1', 50], 'S2 S1'],
      T3: [['S2', 500], 'D', 'S2 S3'],
      T4: ['C', 'B'],
      T5: [
        ['S2', 450],
        ['S2', 550],
      ],
    },
    wires: { ...BASIC.wires, W6: { from: 'X1', to: 'X3', path: 'S1 S2 S2 S4', mandatory: 'S2', dmu: 2600 } },
  };

  test('the lengths add up, and routes pass both halves in their own direction', () => {
    const { segments, routes, routingsOf, refs } = edit(source, split('S2', 400));
    expect(segments()).toMatchObject({ S2: ['B', 'N1', 400], 'S2.2': ['N1', 'C', 600] });
    expect(['W1', 'W2', 'W6'].flatMap(routes)).toEqual(['S1 S2 S2.2 S3', 'S5 S2.2 S2 S4', 'S1 S2 S2.2 S2.2 S2 S4']);
    expect(refs(routingsOf('W6')[0], 'MandatorySegment').map((each) => each.name)).toEqual(['S2', 'S2.2']);
  });

  test('fixings stay where they are, and keep their anchor', () => {
    const { at } = edit(source, split('S2', 400));
    expect(['F1', 'F2', 'F3', 'F4', 'F5'].map((name) => at(`${name}-at`))).toEqual([
      ['S2', 100],
      ['S2.2', 300],
      ['S2', 300, 'end'],
      ['S2.2', 100, 'end'],
      'N1',
    ]);
  });

  test('protections cover what they did', () => {
    const { at, pathOf, ids } = edit(source, split('S2', 400));
    expect(
      ['T1', 'T2', 'T3', 'T4', 'T5'].map((name) => [
        at(`${name}-from`),
        pathOf(ids.get(`${name}-placement`)),
        at(`${name}-to`),
      ]),
    ).toEqual([
      [['S2', 100], 'S2 S2.2', ['S2.2', 400]],
      [['S2.2', 400], 'S2.2 S2 S1', ['S1', 50]],
      [['S2.2', 100], 'S2.2 S3', 'D'],
      ['C', 'S2.2 S2', 'B'],
      [['S2.2', 50], '', ['S2.2', 150]],
    ]);
  });

  test('after a splice has come and gone, everything is where it was', () => {
    const [before, after] = [edit(source), edit(source, place(on('S2', 410)), DELETE)];
    const places = (result) => result.all('SegmentLocation').map((each) => [each.id, result.placeOf(each)]);
    expect([after.segments(), places(after), after.routes('W6')]).toEqual([
      before.segments(),
      places(before),
      before.routes('W6'),
    ]);
  });
});

describe('a split', () => {
  test("writes the file's own unit", () => {
    const inches = {
      segments: { S1: ['A', 'B', 10] },
      fixings: { F1: ['S1', 8] },
      unit: tag('ImperialUnitName', 'Inch'),
      unitType: 'ImperialUnit',
    };
    const { segments, at, all, info } = edit(inches, split('S1', 63.5));
    expect([segments(), at('F1-at')]).toEqual([{ S1: ['A', 'N1', 2.5], 'S1.2': ['N1', 'B', 7.5] }, ['S1.2', 5.5]]);
    expect([all('SIUnit').length, info.lengthMm]).toEqual([1, 254]);
  });

  test('measures on the Adapted length, and shares out the others and the tolerance', () => {
    const adapted = element('LengthInformation', 'adapted', [
      value('Length', 'adapted-mm', 1250, 'len', [-5, 10]),
      tag('Classification', 'Adapted'),
    ]);
    const { named, amount } = edit({ segments: { S1: ['A', 'B', 1000, adapted] } }, split('S1', 250));
    const lengths = (name) =>
      named('TopologySegment', name)
        .kids('LengthInformation')
        .map((each) => each.kid('Length'));
    expect([lengths('S1').map(amount), lengths('S1.2').map(amount)]).toEqual([
      [200, 250],
      [800, 1000],
    ]);
    expect(
      ['S1', 'S1.2'].map((name) =>
        lengths(name)[1]
          .kid('Tolerance')
          .children.map((each) => each.value),
      ),
    ).toEqual([
      ['-1', '2'],
      ['-4', '8'],
    ]);
  });

  test("keeps a dimension's ends, path and value", () => {
    const dimension = element('Dimension', 'D1', [
      fields({
        Identification: 'D1',
        ValueComponent: 1100,
        DimensionAnchor: 'D1-b',
        ReferenceAnchor: 'D1-a',
        UnitComponent: 'len',
      }),
      location('DefinedLocations', 'D1-a', 'A'),
      location('DefinedLocations', 'D1-b', ['S2', 700]),
      path('D1-path', 'S1 S2'),
    ]);
    const { ids, at, pathOf, amount } = edit(
      { ...BASIC, dimensions: [dimension] },
      split('S2', 400),
      split('S2.2', 500),
    );
    expect([at('D1-b'), pathOf(ids.get('D1')), amount(ids.get('D1'))]).toEqual([['S2.2', 300], 'S1 S2 S2.2', 1100]);
  });

  test.each(['1.1.1', '2.1.0'])('keeps the tolerance of an offset that becomes a node, in %s', (version) => {
    const { all, ref, placeOf, text } = edit(
      { ...BASIC, version, fixings: { F1: ['S2', 400, 'FromStartNode', [-3, 7]] } },
      split('S2', 400),
    );
    const [dimension] = all('Dimension');
    expect([placeOf(ref(dimension, 'ReferenceAnchor')), placeOf(ref(dimension, 'DimensionAnchor'))]).toEqual([
      'B',
      'N1',
    ]);
    expect(text).toMatch(/<LowerBoundary>-3<[^]*<UpperBoundary>7</);
  });

  test('puts the new half and node under the same variant constraints', () => {
    const variants = specification(
      'VariantConfigurationSpecification',
      'variants',
      element('VariantConfiguration', 'LHD', []),
    );
    const constraints = specification(
      'ConfigurationConstraintSpecification',
      'constraints',
      element('ConfigurationConstraint', 'C1', fields({ ConfigInfo: 'LHD', ConstrainedElements: 'S2 S3' })),
    );
    const source = { ...BASIC, specifications: [variants, constraints] };
    const { ids, refs } = edit(source, split('S2', 400));
    expect(
      refs(ids.get('C1'), 'ConstrainedElements')
        .map((each) => each.name)
        .sort(),
    ).toEqual(['N1', 'S2', 'S2.2', 'S3']);
    expect(edit(source, place(on('S2', 400)), DELETE).text).toBe(harnessXml(source));

    const older = harnessXml({ ...BASIC, version: '1.2.2', specifications: [variants] }).replace(
      '<TopologySegment id="S2">',
      '$&<ConfigInfo>LHD</ConfigInfo>',
    );
    expect(edit(older, split('S2', 400)).named('TopologySegment', 'S2.2').text('ConfigInfo')).toBe('LHD');
  });

  test('keeps zones over the same stretch', () => {
    const zone = (name, coverage) =>
      element('Zone', name, [
        tag('Identification', name),
        element('Assignment', `${name}-a`, [tag('AssignedSegment', 'S2'), coverage]),
      ]);
    const covered = (from, to) =>
      element('Coverage', `c${from[1]}`, [
        location('FirstLocation', `f${from[1]}`, from),
        location('SecondLocation', `s${from[1]}`, to),
      ]);
    const zones = [
      zone('all', []),
      zone('across', covered(['S2', 100], ['S2', 700])),
      zone('behind', covered(['S2', 600], 'C')),
    ];
    const source = { ...BASIC, specifications: [specification('TopologyZoneSpecification', 'zones', zones)] };
    const read = ({ all, ref, placeOf }) =>
      all('Assignment').map((each) => [
        each.parent.name,
        ref(each, 'AssignedSegment').name,
        ...each.kids('Coverage').flatMap((c) => c.children.map(placeOf)),
      ]);
    expect(read(edit(source, split('S2', 400)))).toEqual([
      ['all', 'S2'],
      ['all', 'S2.2'],
      ['across', 'S2', ['S2', 100], 'N1'],
      ['across', 'S2.2', 'N1', ['S2.2', 300]],
      ['behind', 'S2.2', ['S2.2', 200], 'C'],
    ]);
    expect(read(edit(source, place(on('S2', 400)), DELETE))).toEqual(read(edit(source)));
  });

  test('ends the route of a wire at its part, where that sits inside the segment', () => {
    const source = {
      ...BASIC,
      connectors: { ...BASIC.connectors, X5: ['S2', 100] },
      wires: { W1: { from: 'X1', to: 'X5', path: 'S1 S2' }, W2: { from: 'X2', to: 'X5', path: 'S3 S2' } },
    };
    expect(['W1', 'W2'].flatMap(edit(source, split('S2', 400)).routes)).toEqual(['S1 S2', 'S3 S2.2 S2']);
  });

  test('keeps a routing with a gap as it was, both halves in order', () => {
    expect(edit({ ...BASIC, wires: { W1: { path: 'S3 S2 S5' } } }, split('S2', 400)).routes('W1')).toEqual([
      'S3 S2.2 S2 S5',
    ]);
  });
});

test('a split is refused at a node, and on a segment of unknown length', () => {
  expect(refusal(BASIC, split('S2', 1000))).toMatch(/a node at that spot already: "C"/);
  expect(refusal({ segments: { S1: ['A', 'B'] } }, split('S1', 10))).toMatch(/"S1" has no length/);
});

test('a path that passes right through gets the halves in its own order', () => {
  const saved = edit(BASIC, split('S2', 300));
  const [tail] = Object.entries(saved.segments()).find(([, [, , length]]) => length === 700);
  const paths = ['W1', 'W2'].map((wire) => saved.pathOf(saved.routingsOf(wire)[0]));
  expect(paths).toEqual([`S1 S2 ${tail} S3`, `S5 ${tail} S2 S4`]);
});
