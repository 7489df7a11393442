import { describe, expect, test } from 'vitest';
import { applyCommands } from '../../../../src/core/commands';
import { polylineLength } from '../../../../src/core/geometry/polyline';
import {
  courseOf,
  curveMismatchesIn,
  curveMismatchOf,
  drawnCurveMm,
  positionCountOf,
} from '../../../../src/core/harness/geometry/course-3d';
import { open } from '../../../support/editing';
import { BEETLE_KBL, needs, sharedFile } from '../../../support/fixtures/equipment';
import { element, harnessXml, specification, tag } from '../../../support/fixtures/fixture';
import { block3d, quarterCircle } from '../../../support/fixtures/space-fixture';

const near = (values, digits = 4) => values.map((each) => expect.closeTo(each, digits));

function segmentIn(blocks, { length, ends = ['A', 'B'], ...rest } = {}) {
  const specifications = [blocks].flat().map(block3d);
  return open(harnessXml({ segments: { S1: [...ends, length] }, specifications, ...rest })).mainFile.byId('S1');
}
const between = (A, B, shape = {}) => ({ nodes: { A, B }, segments: { S1: { from: 'A', to: 'B', ...shape } } });
const onX = (...xs) => xs.map((x) => [x, 0, 0]);
const lineThrough = (...points) => ({ degree: 1, points, knots: [0, ...points.keys(), points.length - 1] });

describe('the course of a segment', () => {
  test('follows a weighted NURBS: a quarter circle of radius 100 is 50π long', () => {
    const { line, radii, lengthMm, isImplied } = courseOf(segmentIn(quarterCircle(100)));
    expect([lengthMm, isImplied]).toEqual([expect.closeTo(157.0796, 4), false]);
    expect(line.map((point) => Math.hypot(...point))).toEqual(near(line.map(() => 100)));
    expect(radii).toEqual(near(line.map(() => 100)));
    expect(polylineLength(line)).toBeCloseTo(157.08, 1);
  });

  test("runs from the topology segment's start, whichever way the geometry runs", () => {
    const { line } = courseOf(segmentIn(quarterCircle(100), { ends: ['B', 'A'] }));
    expect([line[0], line.at(-1)]).toEqual([
      [0, 100, 0],
      [100, 0, 0],
    ]);
  });

  test('is scaled by the base unit, then turned and moved as its building block is', () => {
    const matrix = [
      [0, -1, 0],
      [0, 0, -1],
      [1, 0, 0],
    ];
    const unit = tag('SiUnitName', 'Metre') + tag('SiPrefix', 'Centi');
    const { line, lengthMm } = courseOf(segmentIn({ ...quarterCircle(10), matrix, origin: [1, 2, 3] }, { unit }));
    // (100, 0, 0) turns to (0, 0, 100), and (0, 100, 0) to (-100, 0, 0).
    expect([line[0], line.at(-1), lengthMm]).toEqual([
      near([10, 20, 130]),
      near([-90, 20, 30]),
      expect.closeTo(157.0796, 4),
    ]);
  });

  test('is in mm without a base unit, and unknown in a unit that is no length', () => {
    expect(drawnCurveMm(segmentIn({ ...between([0, 0, 0], [30, 40, 0]), unit: null }))).toBe(50);
    expect(drawnCurveMm(segmentIn({ ...between([0, 0, 0], [30, 40, 0]), unit: 'mm2' }))).toBeUndefined();
    expect(drawnCurveMm(segmentIn([], { length: 50 }))).toBeUndefined();
  });

  test('is the one in the vehicle where the file also has a formboard', () => {
    const board = { ...between([0, 0, 0], [70, 0, 0]), id: 'board', type: 'Formboard' };
    expect(drawnCurveMm(segmentIn([board, between([0, 0, 0], [0, 0, 50])]))).toBe(50);
  });

  test.each([
    ['clamped', 0, 300],
    // An unclamped uniform cubic starts at (P0 + 4 P1 + P2) / 6.
    ['unclamped', 100, 200],
  ])('reads a B-spline of VEC 1.1 as %s where that meets the nodes', (_, from, to) => {
    const curves = [{ degree: 3, points: onX(0, 100, 200, 300) }];
    const course = courseOf(segmentIn(between(...onX(from, to), { curves }), { version: '1.1.3' }));
    expect(course).toMatchObject({ lengthMm: expect.closeTo(to - from, 4), gapMm: 0, isImplied: false });
  });

  test('is trimmed where the curve runs past its nodes, and bridged where it stops short', () => {
    const curves = [lineThrough(...onX(0, 500))];
    expect(courseOf(segmentIn(between(...onX(40, 450), { curves })))).toMatchObject({
      line: onX(40, 450),
      lengthMm: 410,
    });
    expect(courseOf(segmentIn(between([0, 0, 0], [500, 30, 0], { curves })))).toMatchObject({
      line: [...onX(0, 500), [500, 30, 0]].map((point) => near(point)),
      lengthMm: 530,
      gapMm: 30,
    });
  });

  test('goes all the way round a loop, with a radius of 0 in its corners', () => {
    const curves = [lineThrough([0.1, 0, 0], [30.1, 0, 0], [30.1, 40, 0], [0.1, 0, 0])];
    const loop = { nodes: { A: [0.1, 0, 0] }, segments: { S1: { from: 'A', to: 'A', curves } } };
    expect(courseOf(segmentIn(loop, { ends: ['A', 'A'] }))).toMatchObject({
      lengthMm: 120,
      radii: [Infinity, 0, 0, Infinity],
    });
  });

  test('with only tangents, bows out to its length', () => {
    // The cubic (0,0) (0,100) (100,100) (100,0) has the speed 300 (1 - 2t + 2t²), so it is 200 long and 75 high.
    const arch = between(...onX(0, 100), { out: [0, 0, 1], into: [0, 0, -1] });
    const { line, lengthMm, isImplied } = courseOf(segmentIn(arch, { length: 200 }));
    expect([lengthMm, Math.max(...line.map((point) => point[2]))]).toEqual(near([200, 75], 2));
    expect(isImplied).toBe(true);
  });

  test('survives a curve that cannot be read, and one of no length', () => {
    const unreadable = [{ degree: 3, knots: [0, 1], points: onX(0, 80) }];
    expect(courseOf(segmentIn(between(...onX(0, 80), { curves: unreadable })))).toMatchObject({
      lengthMm: 80,
      isImplied: true,
    });
    expect(courseOf(segmentIn(between(...onX(5, 5), { curves: [lineThrough(...onX(5, 5))] })))).toMatchObject({
      line: onX(5, 5),
      lengthMm: 0,
    });
  });
});

describe('a curve that is off its length', () => {
  test.each([
    [101, false],
    [101.1, true],
    [98.9, true],
    [300, true],
    [undefined, false],
  ])('is reported past 1 mm: 100 mm straight against %s', (length, isOff) => {
    const segment = segmentIn(between(...onX(0, 100), { curves: [lineThrough(...onX(0, 100))] }), { length });
    expect(curveMismatchOf(segment)).toEqual(isOff ? { segment, curveMm: 100, lengthMm: length } : undefined);
  });

  test('follows edits', () => {
    const workspace = open(
      harnessXml({ segments: { S1: ['A', 'B', 157] }, specifications: block3d(quarterCircle(100)) }),
    );
    const topology = workspace.mainFile.byId('topology');
    expect(curveMismatchesIn(topology)).toEqual([]);
    applyCommands(workspace, [{ op: 'setSegmentLength', segment: 'S1', lengthMm: 170 }]);
    expect(curveMismatchesIn(topology)).toMatchObject([{ lengthMm: 170, curveMm: expect.closeTo(157.08, 2) }]);
  });
});

test("every curve of the Beetle's KBL ends on its nodes and has its segment's length", needs(BEETLE_KBL), () => {
  const { mainFile } = open(sharedFile(BEETLE_KBL));
  const placeOf = (node) =>
    ['X', 'Y', 'Z'].map((axis) => node.usedBy('GeometryNode', 'ReferenceNode')[0].ref('CartesianPoint').number(axis));
  const segments = mainFile.all('TopologySegment');
  expect(segments).toHaveLength(183);
  for (const segment of segments) {
    const { line, gapMm, isImplied, lengthMm } = courseOf(segment);
    const stated = segment.child('LengthInformation').child('Length').number('ValueComponent');
    expect([line[0], line.at(-1)]).toEqual(['StartNode', 'EndNode'].map((end) => near(placeOf(segment.ref(end)))));
    expect([gapMm, isImplied]).toEqual([0, false]);
    expect(Math.max(Math.abs(lengthMm - stated), Math.abs(polylineLength(line) - stated))).toBeLessThan(1);
  }
});

test('a block that is positioned twice is drawn in its first position, and says so', () => {
  const matrix = [
    [1, 0, 0],
    [0, -1, 0],
    [0, 0, 1],
  ];
  const block = block3d({ ...between([0, 10, 0], [100, 10, 0]), matrix, origin: [0, 0, 5] });
  const positionedIn = (type) => {
    const again = element('BuildingBlockPositionings', 'again', tag('Referenced3DBuildingBlock', 'block'));
    const specifications = [
      block,
      specification('HarnessGeometrySpecification3D', 'other', [tag('Type', type), again]),
    ];
    const segment = open(harnessXml({ segments: { S1: ['A', 'B', 100] }, specifications })).mainFile.byId('S1');
    return [positionCountOf(segment), courseOf(segment).line[0]];
  };
  expect(positionedIn('Dmu')).toEqual([2, near([0, -10, 5])]);
  expect(positionedIn('Formboard')).toEqual([1, near([0, -10, 5])]);
});
