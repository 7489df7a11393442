import { readFileSync } from 'node:fs';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { applyCommands } from '../../../src/core/commands';
import { compare } from '../../../src/core/compare';
import { sentenceOf } from '../../../src/core/compare/change';
import { changeMarksOf } from '../../../src/core/drawing/change-marks';
import { flatLayout } from '../../../src/core/drawing/layout/flat-layout';
import { sceneOf } from '../../../src/core/drawing/scene';
import { decode, encode, on, open, place, split } from '../../support/editing';
import { needs, SAMPLE, sharedFile } from '../../support/fixtures/equipment';
import { BASIC, element, fields, harnessXml, specification, tag, VERSIONS } from '../../support/fixtures/fixture';
import { block3d } from '../../support/fixtures/space-fixture';

const HARNESS = {
  ...BASIC,
  fixings: { F1: ['S2', 300], F2: ['S2', 800] },
  protections: { T1: [['S1', 100], ['S2', 900], 'S1 S2'] },
};
const XML = harnessXml(HARNESS);
const changesBetween = (a, b) => compare(open(a), open(b)).changes.map(sentenceOf);
const varied = (more) => changesBetween(XML, harnessXml({ ...HARNESS, ...more }));
function edited(commands, earlier = [], xml = XML) {
  const [before, after] = [open(xml), open(xml)];
  for (const command of earlier) for (const each of [before, after]) applyCommands(each, [command]);
  applyCommands(after, commands);
  return compare(before, after);
}
const sentences = (...given) => edited(...given).changes.map(sentenceOf);

// Read from the two files' XML, line by line.
test(
  'the two states of the cable differ in five things',
  needs('data/vec/change-before.vec', 'data/vec/change-after.vec'),
  () => {
    const [a, b] = ['before', 'after'].map((state) => open(sharedFile(`data/vec/change-${state}.vec`)));
    const rows = compare(a, b).changes.map(({ change, name, fields }) => [
      change,
      name,
      fields.map(({ before, after }) => [before, after]),
    ]);
    const [old, now] = ['DRAW-N_018_886_1', 'DRAW-WIR-3C0_972_100'];
    const elements = ['ROOT', '1', '2'].map((element) => [`${old}:${element}`, `${now}:${element}`]);
    expect(rows).toEqual([
      ['changed', 'SL3', [['SL1', 'SL3'], ['N_018_886_1 / 1', '3C0_972_100 / 1'], [old, now], ...elements]],
      ['changed', '264001', [[503, 1503]]],
      ['changed', '264002', [[null, 1077]]],
      ['changed', 'HARNESS-1', [['1', '2']]],
      [
        'changed',
        'FLRY-BKII',
        [
          ['B/K (Acme Inc.)', 'RD (Acme Inc.)'],
          [null, 'B (Acme Inc.)'],
        ],
      ],
    ]);
  },
);

test.each(VERSIONS)('a length and a move are one row each in %s', (version) => {
  const [segments, fixings] = [
    { ...HARNESS.segments, S2: ['B', 'C', 1025] },
    { ...HARNESS.fixings, F1: ['S2', 330] },
  ];
  expect(
    changesBetween(harnessXml({ ...HARNESS, version }), harnessXml({ ...HARNESS, version, segments, fixings })),
  ).toEqual(['segment S2: 1000 → 1025 mm', 'clip F1 moved 30 mm']);
});

test('a wire is re-pinned, re-routed, added or removed', () => {
  const { W4, ...wires } = HARNESS.wires;
  expect(
    varied({ wires: { ...wires, W9: { from: 'X1', to: 'X2', area: W4.area } } }).filter((line) =>
      line.startsWith('wire '),
    ),
  ).toEqual([
    expect.stringMatching(/^wire W4 removed: .*to X4/),
    expect.stringMatching(/^wire W9 added: .*from X1.*to X2/),
  ]);
  expect(varied({ wires: { ...HARNESS.wires, W5: { ...wires.W5, to: 'X2', path: 'S1 S2 S3' } } })).toContainEqual(
    expect.stringMatching(/^wire W5 re-pinned X3.* → X2.*; re-routed$/),
  );
});

test('a split moves nothing and re-routes nothing, and hides no move', () => {
  const rows = [
    'segment S2 split into S2 (400 mm), S2.2 (600 mm)',
    expect.stringMatching(/^segment S2.2 added/),
    expect.stringMatching(/^node \w+ added$/),
  ];
  expect(sentences([split('S2', 400)])).toEqual(rows);
  expect(sentences([split('S2', 400), { op: 'placeFixing', name: 'F1', at: on('S2.2', 50) }])).toEqual([
    ...rows,
    'clip F1 moved 150 mm',
  ]);
});

test('a splice is added with its sides, moved, taken to another branch and flipped', () => {
  const placed = place(on('S2', 500), { cut: ['W1'] });
  const splice = (...given) => sentences(...given).filter((line) => /^(splice|clip|node|tape|protection)/.test(line));
  expect(splice([placed])).toEqual([
    expect.stringMatching(/^splice SP added: at 500 mm from B towards C.*left wires W1; right wires W1.2$/),
  ]);
  expect(splice([place(on('S2', 450))], [placed])).toEqual(['splice SP moved 50 mm']);
  expect(splice([place(on('S1', 200))], [placed])).toEqual([
    expect.stringMatching(/^splice SP moved from 500 mm from B towards C to 200 mm from/),
  ]);
  expect(splice([{ op: 'flipSplice', splice: 'SP' }], [placed])).toEqual([expect.stringMatching(/^splice SP flipped/)]);
});

test('a rename is a rename, but another clip in another place is not', () => {
  const renames = ['S2', 'B', 'X1', 'F1', 'W1'].map((element) => ({ op: 'rename', element, name: `${element}n` }));
  expect(sentences(renames)).toEqual(
    ['segment S2', 'node B', 'connector X1', 'clip F1', 'wire W1'].map(
      (what) => `${what}n renamed from ${what.split(' ')[1]}`,
    ),
  );
  expect(varied({ fixings: { F1: ['S2', 300], F3: ['S1', 50] } }).filter((line) => line.startsWith('clip'))).toEqual([
    expect.stringMatching(/^clip F2 removed.*at S2, 800 mm from B$/),
    expect.stringMatching(/^clip F3 added.*at S1, 50 mm from A$/),
  ]);
});

test('of two clips with one name, the one that moved is reported', () => {
  const withEqualNames = (xml) => xml.replaceAll('>F2<', '>F1<');
  expect(
    changesBetween(
      withEqualNames(XML),
      withEqualNames(harnessXml({ ...HARNESS, fixings: { F2: ['S2', 300], F1: ['S2', 780] } })),
    ),
  ).toEqual(['clip F1 moved 20 mm']);
});

const si = (name, prefix = '') =>
  `xsi:type="vec:SIUnit"><SiUnitName>${name}</SiUnitName>${prefix && `<SiPrefix>${prefix}</SiPrefix>`}`;
const imperial = (name) => `xsi:type="vec:ImperialUnit"><ImperialUnitName>${name}</ImperialUnitName>`;
const custom = (name) => `xsi:type="vec:CustomUnit"><Identification>${name}</Identification>`;
test.each([
  ['400', si('Metre', 'Milli'), '15.748031', imperial('Inch'), 0],
  ['400', si('Metre', 'Milli'), '4.0E2', custom('mm'), 0],
  ['0.8', si('Metre', 'Micro'), '0.0009', si('Metre', 'Milli'), 1],
  ['1', imperial('Pound'), '0.45359237', si('Gram', 'Kilo'), 0],
  ['20', si('DegreeCelsius'), '293.15', si('Kelvin'), 0],
  ['12', custom('GramPerMetre'), '12', custom('kg/km'), 0],
  ['5', si('Volt'), '5', si('Ampere'), 1],
])('%s %s against %s %s makes %i changes', (a, unitA, b, unitB, count) => {
  const property = (amount, unit) =>
    XML.replace(
      '<VecVersion>',
      `<CustomProperty xsi:type="vec:NumericalValueProperty" id="p"><PropertyType>T</PropertyType><Value id="v"><UnitComponent>u</UnitComponent><ValueComponent>${amount}</ValueComponent></Value></CustomProperty><Unit id="u" ${unit}</Unit><VecVersion>`,
    );
  expect(changesBetween(property(a, unitA), property(b, unitB))).toHaveLength(count);
});

test('unknown content counts, and its prefix does not', () => {
  const noted = (prefix, text, mark = 1) =>
    XML.replace(
      '<Identification>S3',
      `<${prefix}:Note xmlns:${prefix}="urn:acme" mark="${mark}"><${prefix}:By>${text}</${prefix}:By></${prefix}:Note><Identification>S3`,
    );
  expect(changesBetween(noted('a', 'Kim'), noted('b', 'Kim'))).toEqual([]);
  for (const other of [noted('a', 'Lee'), noted('a', 'Kim', 2), XML])
    expect(changesBetween(noted('a', 'Kim'), other)).toEqual([expect.stringMatching(/^segment S3: .*Note.*Kim/)]);
});

test("a package's other members are compared", () => {
  const bytes = new Uint8Array(readFileSync(SAMPLE));
  const {
    'symbols/CH-0210.svg': renamed,
    'symbols/CH-0410.svg': old,
    'symbols/CH-0620.svg': gone,
    ...kept
  } = unzipSync(bytes);
  const other = zipSync(
    { ...kept, 'a.svg': renamed, 'symbols/CH-0410.svg': encode(`${decode(old)} `), 'new.txt': encode('Hi') },
    { level: 0 },
  );
  expect(changesBetween(bytes, other)).toEqual([
    'member a.svg renamed from symbols/CH-0210.svg',
    'member new.txt added: 2 bytes',
    'member symbols/CH-0410.svg: other content',
    `member symbols/CH-0620.svg removed: ${gone.length} bytes`,
  ]);
});

test('a removed clip is a ghost where it was, though its segment is split', () => {
  const comparison = edited([split('S2', 400), { op: 'delete', elements: ['F2'] }]);
  const [file] = comparison.sides[1].files;
  const layout = flatLayout(file.all('TopologySpecification')[0], 'trueLength');
  const ghosts = changeMarksOf(comparison, 1, sceneOf(comparison.sides[1], file, layout)).filter(
    ({ isGhost }) => isGhost,
  );
  expect(ghosts.map(({ change, symbols }) => [change, symbols.length])).toEqual([['removed', 1]]);
  const [[x, y], [cx, cy]] = [ghosts[0].symbols[0].point, layout.points.get(file.byId('C'))];
  expect(Math.hypot(x - cx, y - cy)).toBeCloseTo(200);
});

test('namesakes at one distance from a branch point keep to their segments when these grow', () => {
  const fixings = { F1: ['S2', 50], F2: ['S4', 50] };
  const grown = { ...BASIC.segments, S2: ['B', 'C', 1001], S4: ['B', 'E', 201] };
  const [a, b] = [BASIC.segments, grown].map((segments) =>
    harnessXml({ segments, fixings }).replaceAll('>F2<', '>F1<'),
  );
  expect(changesBetween(a, b)).toEqual(['segment S2: 1000 → 1001 mm', 'segment S4: 200 → 201 mm']);
});

test('a splice that leaves its stub renames nothing and moves no clip', () => {
  const xml = harnessXml({
    segments: { S1: ['A', 'B', 1000], S2: ['B', 'C', 600], ST: ['B', 'T', 100] },
    connectors: { X1: 'A', X2: 'C' },
    fixings: { F1: ['S1', 920, 'FromEndNode'] },
    splices: { SP: { at: ['T'] } },
    wires: { W1: { from: 'X1', to: 'SP', area: 2.5, path: 'S1 ST' }, W2: { from: 'SP', to: 'X2', path: 'ST S2' } },
  });
  // The clip is 80 mm from A, so the body lies from 130 to 150 mm.
  expect(sentences([{ op: 'optimiseSplices' }], [], xml).filter((line) => !line.includes('specification'))).toEqual([
    'segment S1 split into S1 (130 mm), SP-Body (20 mm), S1.2 (850 mm)',
    expect.stringMatching(/^segment S1.2 added/),
    expect.stringMatching(/^segment ST removed/),
    'node T removed',
    expect.stringMatching(/^splice SP moved from T to 140 mm from A towards B; .*left wires none → W1; right/),
    expect.stringMatching(/^wire W1 .*re-routed/),
    expect.stringMatching(/^wire W2 .*re-routed/),
  ]);
});

test('a clip has moved when its node goes with its branch', () => {
  const before = harnessXml({ segments: { ...BASIC.segments, S6: ['B', 'G', 90] }, fixings: { F1: 'G' } });
  expect(changesBetween(before, harnessXml({ segments: BASIC.segments, fixings: { F1: ['S3', 40] } }))).toContain(
    'clip F1 moved from G to S3, 40 mm from C',
  );
});

test('a tape that is wound from its other end has not moved', () => {
  expect(varied({ protections: { T1: [['S2', 900], ['S1', 100], 'S2 S1'] } })).toEqual([
    'protection T1: start and end swapped',
  ]);
});

test.each(['1.1.3', '2.1.0'])('a curve that is stated from its other end is no change in %s', (version) => {
  const xyz = (name, id, [X, Y, Z]) => element(name, id, fields({ X, Y, Z }));
  const curved = (isReversed, { height = 90, knot = 0.25, isTurned = isReversed } = {}) => {
    const points = [0, 1, 2, 3].map((i) => [100 * i, i === 1 ? height : 0, 0]);
    const order = isTurned ? ['p3', 'p2', 'p1', 'p0'] : ['p0', 'p1', 'p2', 'p3'];
    const knots = [0, 0, 0, isReversed ? 1 - knot : knot, 1, 1, 1].map((each) => tag('Knots', each));
    const controls = order.map((id) => element('ControlPoint', `c-${id}`, fields({ Weight: 1, CartesianPoint3D: id })));
    const [sign, tangents] = isReversed ? [-1, [0, 1]] : [1, [1, 0]];
    const block = specification('BuildingBlockSpecification3D', 'block', [
      tag('BaseUnit', 'len'),
      points.map((point, i) => xyz('CartesianPoint', `p${i}`, point)),
      element('GeometryNode', 'gA', fields({ ReferenceNode: 'A', CartesianPoint: 'p0' })),
      element('GeometryNode', 'gB', fields({ ReferenceNode: 'B', CartesianPoint: 'p3' })),
      element('GeometrySegment', 'g', [
        tag('ReferenceSegment', 'S1'),
        ['StartVector', 'EndVector'].map((name, i) => xyz(name, name, [sign, sign * tangents[i], 0])),
        fields(isReversed ? { EndNode: 'gA', StartNode: 'gB' } : { EndNode: 'gB', StartNode: 'gA' }),
        version === '1.1.3'
          ? element('BSplineCurve', 'curve', fields({ Degree: 2, ControlPoint: order.join(' ') }))
          : element('Curve', 'curve', [tag('Degree', 2), knots, controls], 'NURBSCurve'),
      ]),
    ]);
    return harnessXml({ version, segments: { S1: ['A', 'B', 400] }, specifications: [block] });
  };
  expect(changesBetween(curved(false), curved(true))).toEqual([]);
  for (const other of [{ height: 91 }, { isTurned: false }, ...(version === '1.1.3' ? [] : [{ knot: 0.75 }])])
    expect(changesBetween(curved(false), curved(true, other))).toEqual(['segment S1: 3D course changed']);
});

test('coordinates with no unit are millimetres', () => {
  const nodesAt = (x, unit) =>
    harnessXml({ ...BASIC, specifications: block3d({ nodes: { A: [x, 0, 0] }, segments: {}, unit }) });
  expect(changesBetween(nodesAt(5, 'len'), nodesAt(5, null))).toEqual([]);
  expect(changesBetween(nodesAt(5, 'len'), nodesAt(6, null))).toHaveLength(1);
});
