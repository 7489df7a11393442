import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyCommands } from '../../../src/core/commands';
import { sizingOf } from '../../../src/core/drawing/glyphs';
import { placeLabels } from '../../../src/core/drawing/labels';
import { fileLayout } from '../../../src/core/drawing/layout/file-layout';
import { flatLayout, newLayoutMemory } from '../../../src/core/drawing/layout/flat-layout';
import { spanningTrees } from '../../../src/core/drawing/layout/spanning-tree';
import { TreeLayout } from '../../../src/core/drawing/layout/tree-layout';
import { pickOnTop } from '../../../src/core/drawing/picking';
import { sceneOf } from '../../../src/core/drawing/scene';
import { readBytes } from '../../support/archives';
import { on, open, place, save } from '../../support/editing';
import { BEETLE_VEC, needs, SAMPLE, sharedFile } from '../../support/fixtures/equipment';
import { BASIC, harnessXml } from '../../support/fixtures/fixture';

const topologyOf = (workspace) => workspace.mainFile.all('TopologySpecification')[0];
const layOut = (segments, mode = 'trueLength') => flatLayout(topologyOf(open(harnessXml({ segments }))), mode);
const named = (map) => Object.fromEntries([...map].map(([element, value]) => [element.name, value]));
const gap = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const lengthOf = (line) => line.slice(1).reduce((sum, point, i) => sum + gap(point, line[i]), 0);
const near = (point) => point.map((value) => expect.closeTo(value, 6));

/** Pairs of straight pieces that meet anywhere but at their ends. */
function crossings(lines) {
  const legs = [...lines].flatMap((line) => line.slice(1).map((point, i) => [line[i], point]));
  const cross = ([a, b], [c, d]) => {
    const denominator = (b[0] - a[0]) * (d[1] - c[1]) - (b[1] - a[1]) * (d[0] - c[0]);
    const along = (p, q) => ((c[0] - a[0]) * (q[1] - p[1]) - (c[1] - a[1]) * (q[0] - p[0])) / denominator;
    return Math.abs(denominator) > 1e-6 && [along(c, d), along(a, b)].every((t) => t > 1e-7 && t < 1 - 1e-7);
  };
  return legs.flatMap((leg, i) => legs.slice(i + 1).filter((other) => cross(leg, other))).length;
}

const trees = fc
  .array(fc.tuple(fc.nat(), fc.oneof(fc.integer({ min: 5, max: 60 }), fc.integer({ min: 60, max: 2000 }))), {
    minLength: 1,
    maxLength: 60,
    size: 'max',
  })
  .map((edges) => edges.map(([parent, length], i) => ({ a: parent % (i + 1), b: i + 1, length })));

test('a tree has no crossings, and in true length every segment is as long as it says', () => {
  const property = fc.property(trees, (links) => {
    const segments = Object.fromEntries(links.map(({ a, b, length }) => [`S${b}`, [`N${a}`, `N${b}`, length]]));
    const { lines } = layOut(segments);
    expect([crossings(lines.values()), crossings(layOut(segments, 'schematic').lines.values())]).toEqual([0, 0]);
    for (const [name, line] of Object.entries(named(lines))) expect(lengthOf(line)).toBeCloseTo(segments[name][2], 6);
  });
  fc.assert(property, { seed: 4968, numRuns: 40 });
});

test('the last resort has no crossings for any lengths', () => {
  const property = fc.property(trees, (links) => {
    const fan = new TreeLayout(spanningTrees(links.length + 1, links)[0], 100);
    fan.comb();
    expect(
      crossings(
        fan.lines().map(([a, b, c, d]) => [
          [a, b],
          [c, d],
        ]),
      ),
    ).toBe(0);
  });
  fc.assert(property, { seed: 4968, numRuns: 100 });
});

test('the longest run is the trunk, straight and level', () => {
  const { A, B, C, D, E } = named(layOut(BASIC.segments).points);
  expect([Math.abs(A[0] - D[0]), A[1], B[1], C[1], D[1]]).toEqual([1700, 0, 0, 0, 0]);
  expect(Math.abs(E[1])).toBeGreaterThan(100);
});

test('the schematic stretches a short segment and keeps a long one the longer', () => {
  const lines = named(layOut({ ...BASIC.segments, S4: ['B', 'E', 5] }, 'schematic').lines);
  expect(lengthOf(lines.S4) / lengthOf(lines.S2)).toBeGreaterThan(0.25);
  expect(lengthOf(lines.S4)).toBeLessThan(lengthOf(lines.S2));
});

test.each([
  ['a second path round', { ...BASIC.segments, L1: ['B', 'M', 700], L2: ['M', 'C', 600] }],
  ['a ring', { R1: ['A', 'B', 100], R2: ['B', 'C', 200], R3: ['C', 'A', 250] }],
  ['a segment from a node to itself', { S1: ['A', 'B', 500], S2: ['B', 'B', 300] }],
  [
    'a square with a tail at each corner',
    Object.fromEntries(
      [0, 1, 2, 3].flatMap((i) => [
        [`Q${i}`, [`P${i}`, `P${(i + 1) % 4}`, 300]],
        [`T${i}`, [`P${i}`, `E${i}`, 100]],
      ]),
    ),
  ],
  ['separate pieces', { ...BASIC.segments, Z1: ['Y', 'Z', 900] }],
])('%s is drawn true to length, with no crossing', (_, segments) => {
  const { lines, makeshift } = layOut(segments);
  for (const [name, line] of Object.entries(named(lines)))
    expect(lengthOf(line), name).toBeCloseTo(segments[name][2], 3);
  expect([lines.size, makeshift.size, crossings(lines.values())]).toEqual([Object.keys(segments).length, 0, 0]);
});

test.each(['trueLength', 'schematic'])('two equally long paths round a loop are drawn apart (%s)', (mode) => {
  const tails = { T1: ['A', 'B', 300], T2: ['C', 'D', 300] };
  const paths = { L1: ['B', 'L', 200], L2: ['L', 'C', 200], R1: ['B', 'R', 200], R2: ['R', 'C', 200] };
  for (const segments of [
    { ...tails, ...paths },
    { ...tails, ...paths, T3: ['L', 'E', 50] },
  ]) {
    const { points, makeshift } = layOut(segments, mode);
    expect([gap(named(points).L, named(points).R) > 60, makeshift.size]).toEqual([true, 0]);
  }
});

test('a loop that cannot close is drawn all the same, and marked', () => {
  const segments = {
    S1: ['A', 'B', 100],
    S2: ['A', 'B', 100],
    S3: ['B', 'C', 100],
    S4: ['B', 'C', 100],
    S5: ['A', 'C', 190],
    S6: ['A', 'D', 10],
    S7: ['D', 'C', 10],
    S8: ['D', 'E', 50],
  };
  const { lines, makeshift } = layOut(segments);
  const off = [...lines].filter(([segment, line]) => Math.abs(lengthOf(line) - segments[segment.name][2]) > 0.05);
  expect([lines.size, [...makeshift]]).toEqual([8, off.map(([segment]) => segment)]);
});

test.each(['trueLength', 'schematic'])('placing a splice moves no other node, nor does reopening (%s)', (mode) => {
  const workspace = open(harnessXml(BASIC));
  const memory = newLayoutMemory();
  const before = named(flatLayout(topologyOf(workspace), mode, memory).points);
  applyCommands(workspace, [place(on('S4', 50))]);
  for (const after of [
    flatLayout(topologyOf(workspace), mode, memory),
    flatLayout(topologyOf(open(save(workspace))), mode),
  ]) {
    for (const [name, point] of Object.entries(before)) expect(named(after.points)[name]).toEqual(near(point));
  }
});

test('placements are drawn at their true positions', () => {
  const source = {
    ...BASIC,
    fixings: { F1: ['S2', 250, 'FromEndNode'] },
    protections: { T1: [['S1', 300], ['S2', 100], 'S1 S2'] },
  };
  const workspace = open(harnessXml(source));
  applyCommands(workspace, [place(on('S2', 400))]);
  const scene = sceneOf(workspace, workspace.mainFile, flatLayout(topologyOf(workspace), 'trueLength'));
  const { A } = named(scene.layout.points);
  const mark = (name) => scene.symbols.find((each) => each.element.name === name);
  expect(['F1', 'SP', 'X2'].map((name) => gap(mark(name).point, A))).toEqual(near([1150, 800, 1700]));
  expect(scene.sleeves.flatMap(({ line }) => line.map((point) => gap(point, A)))).toEqual(near([300, 400, 400, 500]));
  // From its left side to its right is away from A.
  expect(Math.sign(mark('SP').direction[0])).toBe(Math.sign(mark('SP').point[0] - A[0]));
  // Cytoscape finds the segment up to 8 pixels beside it.
  const hit = (dy) => (dy <= 8 ? workspace.mainFile.byId('S1') : undefined);
  const pick = ([x, y], dy = 0) => pickOnTop(scene, [x, y + dy], sizingOf(scene, 1), hit(dy))?.name;
  const inTape = scene.sleeves[0].line[0].map((value, i) => (value + scene.sleeves[0].line[1][i]) / 2);
  expect([pick(mark('SP').point), pick(inTape), pick(inTape, 5), pick(inTape, 60)]).toEqual([
    'SP',
    'S1',
    'T1',
    undefined,
  ]);
});

test("the file's own geometry is used as it is, with y upwards, and a node that it lacks is added", () => {
  const workspace = open(readBytes(SAMPLE));
  const { N1, N12 } = named(fileLayout(topologyOf(workspace)).points);
  expect([N12[0] - N1[0], N12[1] - N1[1]]).toEqual([240, -290]);
  const drawn = workspace.mainFile.all('GeometryNode2D').find((each) => each.name === 'N12');
  workspace.history.transact('test', (tx) => tx.remove(drawn));
  const { lines, makeshift } = fileLayout(topologyOf(workspace));
  expect([lengthOf(named(lines).S12), [...makeshift].map((each) => each.name)]).toEqual([
    expect.closeTo(150, 3),
    ['S12'],
  ]);
});

function expectNamesApart(workspace, zoom, moreThan) {
  const scene = sceneOf(workspace, workspace.mainFile, flatLayout(topologyOf(workspace), 'schematic'));
  const view = { ...sizingOf(scene, zoom), pan: [100, 700], width: 1400, height: 1400 };
  const level = placeLabels(scene, view, (text) => text.length * 6).filter((label) => label.angle === 0);
  const overlap = (a, b) =>
    Math.abs(a.centre[0] - b.centre[0]) < (a.text.length + b.text.length) * 3 &&
    Math.abs(a.centre[1] - b.centre[1]) < 9;
  expect(level.length).toBeGreaterThan(moreThan);
  expect(level.filter((a) => level.some((b) => a !== b && overlap(a, b)))).toEqual([]);
}

describe('the sample', () => {
  test.each(['trueLength', 'schematic'])('has no crossing, and the same layout each time (%s)', (mode) => {
    const [first, second] = [0, 1].map(() => flatLayout(topologyOf(open(readBytes(SAMPLE))), mode));
    expect([first.lines.size, crossings(first.lines.values())]).toEqual([39, 0]);
    expect(named(second.points)).toEqual(named(first.points));
  });

  test('names on its overview do not overlap', () => expectNamesApart(open(readBytes(SAMPLE)), 0.2, 10));
});

describe("the Beetle's main harness", needs(BEETLE_VEC), () => {
  test.each(['trueLength', 'schematic'])(
    'has no crossing, all placements, and the same layout each time (%s)',
    (mode) => {
      const [first, second] = [0, 1].map(() => open(sharedFile(BEETLE_VEC)));
      const scene = sceneOf(first, first.mainFile, flatLayout(topologyOf(first), mode));
      expect([scene.bundles.length, crossings(scene.layout.lines.values())]).toEqual([183, 0]);
      // Three of the 114 protections end where they start.
      expect([scene.symbols.filter((mark) => !mark.isImplied).length, scene.sleeves.length]).toEqual([16 + 3, 111]);
      expect(named(flatLayout(topologyOf(second), mode).points)).toEqual(named(scene.layout.points));
    },
  );

  test('names on its overview do not overlap', () => expectNamesApart(open(sharedFile(BEETLE_VEC)), 0.06, 50));
});
