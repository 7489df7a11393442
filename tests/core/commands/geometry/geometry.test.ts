import { describe, expect, test } from 'vitest';
import { edit, on, place, refusal, split } from '../../../support/editing';
import { BASIC, element, fields, specification, tag, value, VERSIONS } from '../../../support/fixtures/fixture';

const coordinates = (name, id, [X, Y, Z]) => element(name, id, fields({ X, Y, Z }));

/** One segment from the first point to `end`, which is the last unless given. */
function withGeometry({
  version = '2.1.0',
  length,
  points,
  shape = [],
  vectors,
  backwards,
  start = 0,
  end = points.length - 1,
}) {
  const is3d = points[0].length === 3;
  const [startVector, endVector] = vectors ?? [points[0].map(() => 0), points[0].map(() => 0)];
  const [first, last] = backwards ? ['B', 'A'] : ['A', 'B'];
  const block = specification(`BuildingBlockSpecification${is3d ? 3 : 2}D`, 'block', [
    tag('BaseUnit', 'len'),
    is3d ? [] : element('BoundingBox', 'box', fields({ Height: 1000, Width: 1000 })),
    points.map((point, i) => coordinates('CartesianPoint', `p${i}`, point)),
    element('GeometryNode', 'g0', fields({ Identification: first, ReferenceNode: first, CartesianPoint: `p${start}` })),
    element('GeometryNode', 'g1', fields({ Identification: last, ReferenceNode: last, CartesianPoint: `p${end}` })),
    element('GeometrySegment', 'gs', [
      fields({ Identification: 'S1', ReferenceSegment: 'S1' }),
      coordinates('StartVector', 'v0', startVector),
      coordinates('EndVector', 'v1', endVector),
      fields({ EndNode: 'g1', StartNode: 'g0' }),
      shape,
    ]),
  ]);
  return { version, segments: { S1: ['A', 'B', length] }, specifications: [block] };
}

const nurbs = (degree, knots, weights) =>
  element(
    'Curve',
    'curve',
    [
      tag('Degree', degree),
      knots.map((knot) => tag('Knots', knot)),
      weights.map((Weight, i) => element('ControlPoint', `c${i}`, fields({ Weight, CartesianPoint3D: `p${i}` }))),
    ],
    'NURBSCurve',
  );

const xyz = (point) => point.children.map((axis) => Number(axis.value));
const nodeAt = ({ named, ref }, name) => xyz(ref(named('GeometryNode', name), 'CartesianPoint'));
const near = (values, digits = 3) => values.map((each) => expect.closeTo(each, digits));
const allPoints = (result) =>
  result
    .all('CartesianPoint')
    .map(xyz)
    .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
const DELETE = { op: 'deleteSplice', splice: 'SP' };

describe('2D geometry', () => {
  const corner = {
    length: 1400,
    points: [
      [0, 0],
      [300, 0],
      [300, 400],
    ],
    shape: element('PathSegment', 'ps', tag('ControlPoint', 'p0 p1 p2')),
  };
  const course = (result, name) =>
    result
      .named('GeometrySegment', name)
      .kids('PathSegment')
      .flatMap((each) => result.refs(each, 'ControlPoint').map(xyz));

  test('the node lands at the same share of the drawn line, which need not be to scale', () => {
    const result = edit(withGeometry(corner), split('S1', 1000));
    expect([course(result, 'S1'), course(result, 'S1.2')]).toEqual([
      [
        [0, 0],
        [300, 0],
        [300, 200],
      ],
      [
        [300, 200],
        [300, 400],
      ],
    ]);
    expect(xyz(result.named('GeometrySegment', 'S1.2').kid('StartVector'))).toEqual([0, 1]);
  });

  test('geometry that runs against its segment', () => {
    const result = edit(withGeometry({ ...corner, backwards: true }), split('S1', 1000));
    expect(nodeAt(result, 'N1')).toEqual([200, 0]);
    const drawn = result
      .all('GeometrySegment')
      .map((each) => ['ReferenceSegment', 'StartNode', 'EndNode'].map((field) => result.ref(each, field).name));
    expect(drawn).toEqual([
      ['S1.2', 'B', 'N1'],
      ['S1', 'N1', 'A'],
    ]);
  });

  test.each([false, true])('a splice across the corner leaves the corner when it goes (backwards: %s)', (backwards) => {
    const result = edit(withGeometry({ ...corner, backwards }), place(on('S1', backwards ? 800 : 600)), DELETE);
    expect([course(result, 'S1'), allPoints(result)]).toEqual([corner.points, corner.points]);
  });

  const bend = (...points) => ({ op: 'setBends', segment: 'S1', points });
  const tangents = (result) =>
    ['StartVector', 'EndVector'].map((each) => xyz(result.all('GeometrySegment')[0].kid(each)));

  // prettier-ignore
  describe('bends', () => {
    test.each(VERSIONS)('replace the course and its tangents, and leave the length (VEC %s)', (version) => {
      const result = edit(withGeometry({ ...corner, version }), bend([0, 100], [240, 320]));
      expect(course(result, 'S1')).toEqual([[0, 0], [0, 100], [240, 320], [300, 400]]);
      expect([allPoints(result), tangents(result)]).toEqual([course(result, 'S1'), [[0, 1], [0.6, 0.8]]]);
      expect(result.info.lengthMm).toBe(1400);
    });

    test("are listed from the segment's start, even if its geometry runs backwards", () => {
      const result = edit(withGeometry({ ...corner, backwards: true }), bend([240, 320], [0, 100]));
      expect(course(result, 'S1')).toEqual([[0, 0], [0, 100], [240, 320], [300, 400]]);
    });

    test('go with their points', () => {
      const result = edit(withGeometry(corner), bend());
      expect([course(result, 'S1'), allPoints(result)]).toEqual([[], [[0, 0], [300, 400]]]);
      expect(tangents(result)).toEqual([[0.6, 0.8], [0.6, 0.8]]);
    });

    test('are given on the sheet, and written in the coordinates of a positioned block', () => {
      const source = withGeometry(corner);
      const positioning = [tag('Referenced2DBuildingBlock', 'block'), coordinates('CenterPoint', 'centre', [2500, 500])];
      source.specifications.push(
        specification('HarnessDrawingSpecification2D', 'sheet', element('BuildingBlockPositionings', 'at', positioning)),
      );
      // The block is 1000 wide, so its origin is at x = 2000.
      expect(course(edit(source, bend([2010, 90])), 'S1')[1]).toEqual([10, 90]);
    });

    test('keep an arc whose ends stay, on its side, and say so if one is lost', () => {
      const source = withGeometry({
        length: 500,
        points: [[0, 0], [100, 0], [200, 100], [200, 300]],
        shape: element('PathSegment', 'ps', [value('CurveRadius', 'radius', 100), tag('ControlPoint', 'p1 p2')]),
      });
      const kept = edit(source, bend([100, -50], [100, 0], [200, 100]));
      // The arc's centre is (100, 100), and 100 sin 45° is 70.711.
      expect(kept.refs(kept.ids.get('ps'), 'ControlPoint').map(xyz)).toEqual([[100, 0], near([170.711, 29.289]), [200, 100]]);
      expect([kept.all('CurveRadius').length, kept.notices]).toEqual([1, []]);
      const lost = edit(source, bend([100, 0], [210, 100]));
      expect([lost.all('CurveRadius'), lost.notices]).toEqual([[], [expect.stringContaining('replaced by straight lines')]]);
    });

    test('need drawn nodes', () => expect(refusal(BASIC, bend([1, 2]))).toContain('"A" has no 2D position'));
  });

  test('an arc is cut on its circle', () => {
    const shape = element('PathSegment', 'ps', [value('CurveRadius', 'radius', 100), tag('ControlPoint', 'p0 p1 p2')]);
    const result = edit(
      withGeometry({
        length: 300,
        points: [
          [100, 0],
          [0, 100],
          [-100, 0],
        ],
        shape,
      }),
      split('S1', 50),
    );
    expect(nodeAt(result, 'N1')).toEqual(near([86.6025, 50]));
    expect(course(result, 'S1').map((point) => Math.hypot(...point))).toEqual(near([100, 100, 100]));
  });
});

describe('3D geometry', () => {
  // A quarter of a circle of radius 200, which a rational quadratic gives exactly.
  const quarter = {
    points: [
      [200, 0, 0],
      [200, 200, 0],
      [0, 200, 0],
    ],
    shape: nurbs(2, [0, 0, 0, 1, 1, 1], [1, Math.SQRT1_2, 1]),
  };

  test('a NURBS is cut by arc length into two arcs of the same circle', () => {
    const result = edit(withGeometry({ ...quarter, length: 300 }), split('S1', 100));
    expect(nodeAt(result, 'N1')).toEqual(near([173.205, 100, 0], 2));
    // The middle control point of an arc of 30° lies where its end tangents meet: 200 × tan 15°.
    const controls = result.named('GeometrySegment', 'S1').kid('Curve').kids('ControlPoint');
    expect(xyz(result.ref(controls[1], 'CartesianPoint3D'))).toEqual(near([200, 53.59, 0], 2));
    expect(xyz(result.named('GeometrySegment', 'S1').kid('EndVector'))).toEqual(near([-0.5, 0.866, 0]));
  });

  test('a segment with no stated length has that of its curve, before and after', () => {
    expect(edit(withGeometry(quarter)).info.lengthMm).toBeCloseTo(100 * Math.PI, 4);
    expect(edit(withGeometry(quarter), place(on('S1', 100))).info.lengthMm).toBeCloseTo(100 * Math.PI, 4);
  });

  test('a splice that comes and goes leaves one curve with the same control points', () => {
    const points = [
      [0, 0, 0],
      [100, 80, 0],
      [200, -60, 40],
      [300, 50, 90],
      [420, 0, 10],
    ];
    const source = withGeometry({
      length: 500,
      points,
      shape: nurbs(3, [0, 0, 0, 0, 0.4, 1, 1, 1, 1], [1, 1, 1, 1, 1]),
    });
    const result = edit(source, place(on('S1', 100)), place(on('S1', 330)), DELETE);
    expect(result.all('NURBSCurve')).toHaveLength(1);
    expect(allPoints(result)).toEqual(points.map((point) => near(point)));
  });

  test('a curve that runs past its node is measured between the nodes', () => {
    const source = withGeometry({
      points: [
        [0, 0, 0],
        [1000, 0, 0],
        [100, 0, 0],
        [700, 0, 0],
      ],
      start: 2,
      shape: nurbs(1, [0, 0, 1, 1], [1, 1]),
    });
    const result = edit(source, split('S1', 150));
    expect([nodeAt(result, 'N1'), result.info.lengthMm]).toEqual([near([250, 0, 0]), 600]);
  });

  test.each([
    [
      'clamped',
      0,
      3,
      [
        [0, 0, 0],
        [100, 0, 0],
        [200, 0, 0],
        [300, 0, 0],
      ],
      300,
    ],
    // An unclamped cubic starts at (p0 + 4 p1 + p2) / 6.
    [
      'unclamped',
      1,
      2,
      [
        [-300, 0, 0],
        [0, 0, 0],
        [300, 0, 0],
        [600, 0, 0],
      ],
      300,
    ],
  ])('a B-spline of VEC 1.1 that is %s is cut in the same reading', (_, start, end, points, length) => {
    const shape = element('BSplineCurve', 'curve', fields({ Degree: 3, ControlPoint: 'p0 p1 p2 p3' }));
    const result = edit(withGeometry({ version: '1.1.3', points, start, end, shape }), split('S1', 90));
    const xs = result
      .refs(result.named('GeometrySegment', 'S1').kid('BSplineCurve'), 'ControlPoint')
      .map((point) => xyz(point)[0]);
    expect(xs).toEqual(near(start ? [-90, 0, 90, 180] : [0, 30, 60, 90]));
    expect(result.info.lengthMm).toBeCloseTo(length, 4);
  });

  test('with tangents and no curve, the node lies on the bow between them', () => {
    const source = withGeometry({
      length: 400,
      points: [
        [0, 0, 0],
        [300, 0, 0],
      ],
      vectors: [
        [0, 1, 0],
        [0, -1, 0],
      ],
    });
    const [x, y, z] = nodeAt(edit(source, split('S1', 200)), 'N1');
    expect([x, z]).toEqual(near([150, 0]));
    // A bow of 400 mm over 300 mm is lower than two straight legs (132 mm) and higher than a box (50 mm).
    expect(y).toBeGreaterThan(50);
    expect(y).toBeLessThan(132);
    expect(edit(source, place(on('S1', 200)), DELETE).text).toBe(edit(source).text);
  });
});
