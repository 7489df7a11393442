import { describe, expect, test } from 'vitest';
import { parseTolerance, toleranceText } from '../../../../src/core/harness/placements/tolerances';
import { edit, on, refusal, sampleHarness } from '../../../support/editing';
import { needs, sharedFile } from '../../../support/fixtures/equipment';
import { BASIC, harnessXml, tag, VERSIONS } from '../../../support/fixtures/fixture';
import { partsLibrary } from '../../../support/fixtures/parts-library';

const clip = (at, more = {}) => ({ op: 'placeFixing', name: 'F1', at, ...more });
const tape = (name, from, to, more = {}) => ({ op: 'placeProtection', name, from, to, ...more });
const LOOPED = { ...BASIC, segments: { ...BASIC.segments, S6: ['B', 'G', 600], S7: ['G', 'C', 600] } };

describe('parts on a point', () => {
  test('a part without a number is a PartUsage; moving it keeps its tolerance and takes the new anchor', () => {
    const result = edit(
      BASIC,
      clip({ ...on('S1', 50), tolerance: { lowerMm: 0, upperMm: 3 } }),
      clip(on('S2', 30, 'end')),
    );
    expect([result.all('PartUsage').map((each) => each.name), result.placesOf('F1')]).toEqual([
      ['F1'],
      [['S2', 30, 'end']],
    ]);
    expect(result.all('Tolerance').map((each) => each.text('UpperBoundary'))).toEqual(['3']);
    expect(edit(BASIC, clip({ node: 'B' }), clip(on('S2', 30, 'end'))).placesOf('F1')).toEqual([['S2', 30, 'end']]);
  });

  test('offsets are written in the unit of the file', () => {
    const metres = { unit: tag('SiUnitName', 'Metre'), segments: { S1: ['A', 'B', 2] } };
    expect(edit(metres, clip(on('S1', 250, 'end'))).placesOf('F1')).toEqual([['S1', 0.25, 'end']]);
  });

  test('only valid placement types and kinds are taken', () => {
    expect(refusal(BASIC, clip(on('S1', 5)), tape('F1', { node: 'A' }, { node: 'B' }))).toMatch(
      /"F1" cannot be placed along a way, only on a point/,
    );
    expect(refusal(BASIC, clip(on('S1', 5), { name: 'X1' }))).toMatch(/"X1" is not a fixing/);
    expect(refusal(BASIC, clip(on('S1', 401)))).toMatch(/off segment "S1"/);
    expect(refusal(BASIC, { op: 'placePart', name: 'X9', at: { node: 'A' } })).toMatch(/no part "X9"/);
  });

  test('a connector that moves takes its wires along', () => {
    const result = edit(BASIC, { op: 'placePart', name: 'X2', at: on('S5', 50) });
    expect(result.notices).toEqual(['1 wire re-routed: W1.', 'Wire lengths changed: W1 from 1700 mm to 1600 mm.']);
    expect([result.routes('W1'), result.wireLength('W1'), result.wireLength('W2')]).toEqual([
      ['S1 S2 S5'],
      400 + 1000 + 200,
      1450,
    ]);
  });

  test('clips at a regular spacing run over nodes and against a segment’s direction', () => {
    const result = edit(BASIC, {
      op: 'placeSeries',
      from: on('S2', 600),
      to: { node: 'F' },
      spacingMm: 150,
      firstMm: 100,
    });
    expect([1, 2, 3, 4, 5].flatMap((n) => result.placesOf(`F${n}`))).toEqual([
      ['S2', 700],
      ['S2', 850],
      'C',
      ['S5', 100],
    ]);
    expect(result.all('FixingSpecification')).toHaveLength(2);
  });

  test('unplacing keeps the part', () => {
    const result = edit(BASIC, clip(on('S1', 5)), { op: 'unplace', part: 'F1' });
    expect([result.placesOf('F1'), result.all('PartUsage').length]).toEqual([[], 1]);
  });
});

describe('parts from a library', () => {
  const withLibrary = (version, from = '2.1.0') => ({ ...BASIC, version, libraries: [partsLibrary(from)] });
  const numbers = ({ all, ref }) =>
    all('Component')
      .filter((each) => each.kid('Part'))
      .map((each) => [each.name, ref(each, 'Part').text('PartNumber')]);

  test.each(VERSIONS)('a fixing brings its mandatory tie and the chosen one, into %s', (version) => {
    const part = { partNumber: 'CLIP' };
    const result = edit(
      withLibrary(version),
      clip(on('S1', 50), { part }),
      clip(on('S1', 90), { name: 'F2', part, accessories: ['TIE-L'] }),
    );
    expect(numbers(result)).toEqual([
      ['F1', 'CLIP'],
      ['F1-TIE-S', 'TIE-S'],
      ['F2', 'CLIP'],
      ['F2-TIE-S', 'TIE-S'],
      ['F2-TIE-L', 'TIE-L'],
    ]);
    expect(result.all('CableTieRole')).toHaveLength(3);
    expect([
      result.all('PartVersion').length,
      result.all('SIUnit').length,
      result.amount(result.all('NominalSize')[0]),
    ]).toEqual([3, 2, 6.5]);
  });

  test('deleting the fixing deletes its ties', () => {
    const result = edit(withLibrary('2.1.0', '1.2.2'), clip(on('S1', 50), { part: { partNumber: 'CLIP' } }), {
      op: 'delete',
      elements: ['F1'],
    });
    expect([numbers(result), result.notices]).toEqual([[], ['Its accessory "F1-TIE-S" is deleted too.']]);
  });

  test.each(['1.1.3', '2.1.0'])(
    'a cable keeps its cores in %s, and its shield is wired last',
    needs('data/vec/multicore.vec'),
    (version) => {
      const [from, to] = ['X1', 'X2'].map((connector) => ({ connector, cavity: 1 }));
      const wire = { op: 'addWire', name: 'C', from, to, part: { partNumber: '4711' } };
      const result = edit({ ...BASIC, version, libraries: [sharedFile('data/vec/multicore.vec')] }, wire, wire);
      expect(['C/A', 'C/B', 'C/Shield'].map((core) => result.wireLength(core))).toEqual([1700, 1700, undefined]);
    },
  );

  test.each(['1.1.3', '2.1.0'])("the sample's cable keeps its cores in %s, and its shield is wired last", (version) => {
    const [from, to] = ['X1', 'X2'].map((connector) => ({ connector, cavity: 1 }));
    const wire = { op: 'addWire', name: 'C', from, to, part: { partNumber: 'STP-2x035' } };
    const result = edit({ ...BASIC, version, libraries: [sampleHarness()] }, wire, wire);
    expect(['C/A', 'C/B', 'C/Shield'].map((core) => result.wireLength(core))).toEqual([1700, 1700, undefined]);
  });

  test('what an older version cannot hold is left out, and said', () => {
    const result = edit(withLibrary('1.1.3'), { op: 'addPart', name: 'X9', part: { partNumber: 'HOUSING' } });
    expect(result.notices).toEqual(['Of part "HOUSING", this file could not take: LockingType.']);
    expect(result.named('Component', 'X9').kid('Role').kid('SlotReference').kids('CavityReference')).toHaveLength(3);
  });
});

describe('protections', () => {
  const under = ({ named, refs }, name) => refs(named('OnWayPlacement', name), 'IsOnTopOf').map((each) => each.name);

  test('in a loop it takes the shorter path, or the one that is asked for, and keeps it when an end moves', () => {
    const ends = [on('S1', 300), on('S3', 50)];
    const path = ({ pathOf, named, placements }) => [pathOf(named('OnWayPlacement', 'T')), placements.at(-1).lengthMm];
    expect(path(edit(LOOPED, tape('T', ...ends)))).toEqual(['S1 S2 S3', 1150]);
    const round = tape('T', ...ends, { via: ['S7'] });
    expect(path(edit(LOOPED, round))).toEqual(['S1 S6 S7 S3', 1350]);
    expect(path(edit(LOOPED, round, tape('T', ends[0], { node: 'F' })))).toEqual(['S1 S6 S7 S5', 1550]);
    expect(refusal(LOOPED, tape('T', ...ends, { via: ['S4'] }))).toMatch(/turn back on segment "S4"/);
    expect(refusal(LOOPED, tape('T', { node: 'B' }, on('S1', 400)))).toMatch(/same place/);
  });

  test('its old path draws neither a protection, a dimension nor a wire into a detour', () => {
    const length = ({ placements }) => placements.at(-1).lengthMm;
    const first = tape('T', on('S1', 300), on('S3', 50));
    expect(length(edit(LOOPED, first, tape('T', on('S7', 10), on('S7', 590))))).toBe(580);
    expect(length(edit(LOOPED, first, tape('T', on('S1', 300), on('S7', 10))))).toBe(100 + 600 + 10);
    const dimension = { op: 'addDimension', from: { node: 'A' }, to: { part: 'F1' } };
    const moved = edit(LOOPED, clip(on('S3', 50)), dimension, clip(on('S7', 10)), {
      op: 'placePart',
      name: 'X2',
      at: on('S7', 10),
    });
    expect([moved.dimensions[0].valueMm, moved.wireLength('W1')]).toEqual([1010, 1010]);
  });

  test('one that states no path keeps its segments when a short cut is added', () => {
    const pathless = {
      ...BASIC,
      protections: {
        T: [
          ['S1', 300],
          ['S3', 50],
        ],
      },
    };
    expect(
      edit(pathless, { op: 'addSegment', from: { node: 'B' }, to: { node: 'C' }, lengthMm: 50 }).placements.at(-1)
        .lengthMm,
    ).toBe(1150);
  });

  test('a part with several placements is moved whole, or by the one that is named', () => {
    const parts = { fixings: { F1: 'B', F2: 'C' }, protections: { T: ['A', 'B'], U: ['C', 'D'] } };
    const twice = harnessXml({ ...BASIC, ...parts })
      .replace('>U-placeable<', '>T-placeable<')
      .replace('>F2-placeable<', '>F1-placeable<');
    expect(edit(twice, tape('T', { node: 'B' }, { node: 'E' })).placesOf('T')).toEqual(['B', 'E']);
    expect(edit(twice, tape('T', { node: 'C' }, { node: 'F' }, { placement: 'U-placement' })).placesOf('T')).toEqual([
      'A',
      'B',
      'C',
      'F',
    ]);
    expect(refusal(twice, clip({ node: 'A' }))).toMatch(/several places.*"F1-at", "F2-at"/);
    expect(edit(twice, { op: 'placeFixing', name: 'F1', points: { 'F2-at': { node: 'D' } } }).placesOf('F1')).toEqual([
      'B',
      'D',
    ]);
  });

  test('a new one lies on those it overlaps, and layers can be reordered', () => {
    const layers = [
      tape('T1', on('S2', 100), on('S2', 500)),
      tape('T2', on('S2', 200), on('S2', 600)),
      tape('T3', on('S2', 300), on('S2', 400)),
      tape('T4', on('S2', 600), { node: 'C' }),
    ];
    const stacked = edit(BASIC, ...layers);
    expect(['T1', 'T2', 'T3', 'T4'].map((name) => under(stacked, name))).toEqual([[], ['T1'], ['T2'], []]);
    const ordered = edit(BASIC, ...layers, { op: 'orderLayers', protections: ['T3', 'T1', 'T2'] });
    expect(['T1', 'T2', 'T3'].map((name) => under(ordered, name))).toEqual([['T3'], ['T1'], []]);
    expect(under(edit(BASIC, ...layers, { op: 'delete', elements: ['T2'] }), 'T3')).toEqual(['T1']);
  });
});

describe('dimensions', () => {
  const measure = (more = {}) => ({ op: 'addDimension', from: { node: 'A' }, to: { part: 'F1' }, ...more });

  test('a calculated one follows every edit; a fixed one is flagged', () => {
    const start = [clip(on('S2', 100)), measure(), measure({ valueMm: 500 })];
    expect(edit(BASIC, ...start).dimensions.map((row) => row.holds)).toEqual([true, true]);
    const result = edit(BASIC, ...start, { op: 'setSegmentLength', segment: 'S1', lengthMm: 450 }, clip(on('S5', 200)));
    expect(result.all('Dimension').map(result.amount)).toEqual([450 + 1000 + 50, 500]);
    expect(result.dimensions).toMatchObject([
      { valueMm: 1500, holds: true },
      { valueMm: 500, measuredMm: 1500, holds: false, lowerMm: null },
    ]);
    expect(result.notices.at(-1)).toBe('Dimension "D2" says 500 mm, but the distance is now 1500 mm.');
    expect(result.pathOf(result.named('Dimension', 'D1'))).toBe('S1 S2 S5');
  });

  test('its own tolerance comes before the default of its type', () => {
    const defaults = (type, mm) => ({
      op: 'setDefaultTolerances',
      type,
      ranges: [{ fromMm: 0, toMm: 600, lowerMm: -mm, upperMm: mm }],
    });
    const { dimensions } = edit(
      BASIC,
      defaults('MeasurementChains', 10),
      defaults('FixingDistances', 4),
      clip(on('S2', 100)),
      measure(),
      measure({ to: { node: 'B' } }),
      measure({ to: { node: 'C' } }),
      measure({ valueMm: 7 }),
      { op: 'setDimension', dimension: 'D4', valueMm: null, tolerance: { lowerMm: 0, upperMm: 1 } },
    );
    expect(dimensions.map((row) => [row.valueMm, row.lowerMm, row.upperMm])).toEqual([
      [500, -4, 4],
      [400, -10, 10],
      [1400, null, null],
      [500, 0, 1],
    ]);
  });
});

test('a tolerance is read as engineers write it', () => {
  const read = ['5', '±2,5', '+10/-5', '-5 +10', '+10/−0', '+-3', '1/2/3', 'x'].map(parseTolerance);
  expect(read.map((each) => each && toleranceText(each))).toEqual([
    '±5',
    '±2.5',
    '+10/−5',
    '+10/−5',
    '+10/−0',
    '±3',
    undefined,
    undefined,
  ]);
});
