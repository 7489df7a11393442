// 3D geometry for the harnesses of `fixture.ts`.
import { element, fields, specification, tag, value } from './fixture';

const xyz = (name, id, [X, Y, Z]) => element(name, id, fields({ X, Y, Z }));

/**
 * nodes: { A: [x, y, z] }; segments: { S1: { from, to, out?, into?, curves? } };
 * a curve: { degree, points, knots?, weights? }, which without knots is a B-spline of VEC 1.1.
 * With `matrix` (by rows) and `origin`, the block is positioned in a geometry of that `type`.
 */
export function block3d({ id = 'block', unit = 'len', nodes, segments, matrix, origin, type = 'Dmu' }) {
  const points = [];
  const point = (place) => `${id}-p${points.push(xyz('CartesianPoint', `${id}-p${points.length + 1}`, place))}`;
  const curve = (own, { degree, points: places, knots, weights }) => {
    if (!knots)
      return element('BSplineCurve', own, fields({ Degree: degree, ControlPoint: places.map(point).join(' ') }));
    const controls = places.map((place, i) =>
      element('ControlPoint', `${own}-${i}`, fields({ Weight: weights?.[i] ?? 1, CartesianPoint3D: point(place) })),
    );
    return element(
      'Curve',
      own,
      [tag('Degree', degree), knots.map((knot) => tag('Knots', knot)), controls],
      'NURBSCurve',
    );
  };
  const content = [
    Object.entries(nodes).map(([name, place]) =>
      element(
        'GeometryNode',
        `${id}-${name}`,
        fields({ Identification: name, ReferenceNode: name, CartesianPoint: point(place) }),
      ),
    ),
    Object.entries(segments).map(([name, { from, to, out = [0, 0, 0], into = [0, 0, 0], curves = [] }]) =>
      element('GeometrySegment', `${id}-${name}`, [
        fields({ Identification: name, ReferenceSegment: name }),
        xyz('StartVector', `${id}-${name}-out`, out),
        xyz('EndVector', `${id}-${name}-into`, into),
        fields({ EndNode: `${id}-${to}`, StartNode: `${id}-${from}` }),
        curves.map((each, i) => curve(`${id}-${name}-curve${i}`, each)),
      ]),
    ),
  ];
  const cells = matrix?.flatMap((row, i) => row.map((cell, j) => tag(`A${i + 1}${j + 1}`, cell)));
  const positioning = element('BuildingBlockPositionings', `${id}-positioning`, [
    tag('Referenced3DBuildingBlock', id),
    matrix ? element('Positioning', `${id}-transformation`, [cells, tag('Origin', point(origin))]) : [],
  ]);
  return [
    specification('BuildingBlockSpecification3D', id, [unit ? tag('BaseUnit', unit) : [], points, content]),
    specification('HarnessGeometrySpecification3D', `${id}-geometry`, [tag('Type', type), positioning]),
  ];
}

/** A quarter circle about the origin from A on the x axis to B on the y axis, exact as a NURBS. */
export const quarterCircle = (radius) => ({
  nodes: { A: [radius, 0, 0], B: [0, radius, 0] },
  segments: {
    S1: {
      from: 'A',
      to: 'B',
      curves: [
        {
          degree: 2,
          knots: [0, 0, 0, 1, 1, 1],
          weights: [1, Math.SQRT1_2, 1],
          points: [
            [radius, 0, 0],
            [radius, radius, 0],
            [0, radius, 0],
          ],
        },
      ],
    },
  },
});

/** Gives the fixture's wires of that area an outside diameter, and perhaps a smallest bend radius. */
export function withWireSize(xml, area, diameter, bendRadius?) {
  const conductor = tag('ConductorSpecification', `core-${area}`);
  const bend = bendRadius ? value('MinBendRadiusStatic', `bend-${area}`, bendRadius) : '';
  return xml.replace(conductor, bend + value('OutsideDiameter', `outside-${area}`, diameter) + conductor);
}
