import { describe, expect, test } from 'vitest';
import { highlightOfAll } from '../../../src/core/drawing/highlight';
import { packCircles } from '../../../src/core/geometry/packing';
import { polylineLength } from '../../../src/core/geometry/polyline';
import { cross3, dot, norm, subtract } from '../../../src/core/geometry/vector';
import { bundleOf } from '../../../src/core/harness/bundles/bundles';
import { segmentLengthMm } from '../../../src/core/harness/topology/topology';
import { openedPieces } from '../../../src/core/preview/opened';
import { mergePieces } from '../../../src/core/preview/pieces';
import { readBytes } from '../../support/archives';
import { on, place } from '../../support/editing';
import { SAMPLE } from '../../support/fixtures/equipment';
import { BASIC, element, fields, harnessXml, tag, VERSIONS } from '../../support/fixtures/fixture';
import { block3d, quarterCircle, withWireSize } from '../../support/fixtures/space-fixture';
import { extentsOf, previewFrom, straightXml, verticesOf } from '../../support/preview';

const lengthsOf = ({ scene }) =>
  Object.fromEntries(scene.bundles.map(({ segment, line }) => [segment.name, Math.round(polylineLength(line))]));
const makeshiftOf = ({ scene }) => [...scene.layout.makeshift].map(({ name }) => name);

describe('tubes and sleeves', () => {
  test.each(VERSIONS)('have their true diameter over their exact stretch, in their layers, in %s', (version) => {
    const { piecesOf, isFlat } = previewFrom(straightXml({ version }));
    expect(isFlat).toBe(false);
    expect(extentsOf(piecesOf('S2'))).toEqual([
      [400, 1000],
      [-2, 2],
      [-2, 2],
    ]);
    expect(extentsOf(piecesOf('T1'))).toEqual([
      [100, 700],
      [-2.2, 2.2],
      [-2.2, 2.2],
    ]);
    expect(extentsOf(piecesOf('T2'))).toEqual([
      [200, 300],
      [-2.4, 2.4],
      [-2.4, 2.4],
    ]);
  });

  test('keep their thickness round a bend', () => {
    const source = straightXml({
      segments: { S1: ['A', 'B', 157.08] },
      connectors: { X1: 'A', X2: 'B' },
      wires: { W1: { from: 'X1', to: 'X2', path: 'S1' } },
      fixings: {},
      protections: {},
      specifications: block3d(quarterCircle(100)),
    });
    const [{ surface }] = previewFrom(source).piecesOf('S1');
    const fromArc = verticesOf(surface).map(([x, y, z]) => Math.hypot(Math.hypot(x, y) - 100, z).toFixed(2));
    // The middles of its two end faces lie on the arc.
    expect(new Set(fromArc)).toEqual(new Set(['2.00', '0.00']));
  });
});

describe('parts', () => {
  test('stand at their locations, and connectors look away from their branch', () => {
    const { piecesOf } = previewFrom(straightXml());
    const [[x1], [x2], [clip]] = ['X1', 'X2', 'F1'].map((name) => extentsOf(piecesOf(name)));
    expect([x1[1], x2[0], (clip[0] + clip[1]) / 2]).toEqual([0, 1000, 900]);
  });

  test('are turned as the file says, even on a node without segments', () => {
    // A quarter turn about x takes the part's z axis to -y. The clip's foot ends 21 mm above a bundle of radius 1.
    const rows = { A11: 1, A12: 0, A13: 0, A21: 0, A22: 0, A23: -1, A31: 0, A32: 1, A33: 0 };
    const item = element('PlacedElementViewItem3D', 'item', [
      tag('OccurrenceOrUsage', 'F1'),
      element('Orientation', 'turn', fields(rows)),
    ]);
    const nodes = { A: [0, 0, 0], B: [400, 0, 0], C: [1000, 0, 0], D: [0, 500, 0] };
    const xml = straightXml({ fixings: { F1: 'D' }, specifications: block3d({ nodes, segments: {} }) })
      .replace('<TopologyNode ', (own) => element('TopologyNode', 'D', tag('Identification', 'D')) + own)
      .replace('<GeometryNode ', (own) => item + own);
    expect(extentsOf(previewFrom(xml).piecesOf('F1'))[1][0]).toBe(500 - 22);
  });

  test('that share a node do not hide each other', () => {
    const { piecesOf } = previewFrom(straightXml({ connectors: { X1: 'A', X2: 'C', X3: 'C', X4: 'C' } }));
    const heights = ['X2', 'X3', 'X4'].map((name) => extentsOf(piecesOf(name))[2]).sort((a, b) => a[0] - b[0]);
    expect(heights.flat()).toEqual(heights.flat().sort((a, b) => a - b));
  });

  test('a splice shows its left and its right side, and a flip swaps them', () => {
    const sides = (...more) => {
      const { piecesOf } = previewFrom(straightXml(), place(on('S2', 400)), ...more);
      return ['left', 'right'].map((ink) => extentsOf(piecesOf('SP', ink))[0]);
    };
    expect(sides()).toEqual([
      [790, 800],
      [800, 810],
    ]);
    expect(sides({ op: 'flipSplice', splice: 'SP' })).toEqual([
      [800, 810],
      [790, 800],
    ]);
  });

  test("all of the sample's triangles face the way of their normals, and each vertex is one piece's", () => {
    const { pieces } = previewFrom(readBytes(SAMPLE));
    const { indices, normals, ranges, ...rest } = mergePieces(pieces);
    const [points, directions] = [verticesOf(rest), verticesOf({ positions: normals })];
    let inverted = 0;
    for (let i = 0; i < indices.length; i += 3) {
      const [a, b, c] = [0, 1, 2].map((k) => points[indices[i + k]]);
      const facing = cross3(subtract(b, a), subtract(c, a));
      if (norm(facing) > 0.01 && dot(facing, directions[indices[i]]) < 0) inverted++;
    }
    expect(inverted).toBe(0);
    expect(directions.every((direction) => Math.abs(norm(direction) - 1) < 1e-5)).toBe(true);
    for (const { piece, firstVertex, vertices } of [ranges[0], ranges[50], ranges.at(-1)])
      expect(points.slice(firstVertex, firstVertex + vertices)).toEqual(verticesOf(piece.surface));
  });
});

describe('what has no 3D data', () => {
  test('lies flat and true to length where the whole harness has none', () => {
    const model = previewFrom(harnessXml(BASIC));
    expect([model.isFlat, makeshiftOf(model)]).toEqual([true, []]);
    expect(lengthsOf(model)).toEqual({ S1: 400, S2: 1000, S3: 300, S4: 200, S5: 250 });
    expect(new Set(model.scene.bundles.flatMap(({ line }) => line.map((point) => point[2])))).toEqual(new Set([0]));
  });

  test('hangs on the rest at its true length, and is marked: a tail, a branch, a loop, and a piece apart', () => {
    const added = {
      TAIL: ['C', 'D', 150],
      BRANCH: ['B', 'E', 80],
      OUT: ['A', 'F', 300],
      BACK: ['F', 'B', 300],
      SLACK: ['B', 'C', 900],
      APART: ['G', 'H', 70],
    };
    const model = previewFrom(straightXml({ segments: { S1: ['A', 'B', 400], S2: ['B', 'C', 600], ...added } }));
    expect(makeshiftOf(model)).toEqual(Object.keys(added));
    expect(lengthsOf(model)).toEqual({
      S1: 400,
      S2: 600,
      TAIL: 150,
      BRANCH: 80,
      OUT: 300,
      BACK: 300,
      SLACK: expect.closeTo(900, -0.5),
      APART: 70,
    });
    expect(model.piecesOf('TAIL').map(({ ink }) => ink)).toEqual(['makeshift']);
    for (const { segment, line } of model.scene.bundles) {
      const ends = ['StartNode', 'EndNode'].map((end) => model.scene.layout.points.get(segment.ref(end)));
      expect([line[0], line.at(-1)]).toEqual(ends.map((point) => point.map((value) => expect.closeTo(value, 6))));
    }
  });

  test.each([
    ['no segment', { segments: {}, connectors: {}, wires: {}, fixings: {}, protections: {}, specifications: [] }],
    [
      'zero and missing lengths',
      { segments: { S1: ['A', 'B', 0], S2: ['B', 'C'], S3: ['C', 'C', 50], S4: ['C', 'D', 0] } },
    ],
    ['the same when flat', { segments: { S1: ['A', 'B', 0], S2: ['B', 'C'], S3: ['C', 'C', 50] }, specifications: [] }],
    ['lengths that are no numbers', { segments: { S1: ['A', 'B', 'long'], S2: ['B', 'C', -5] } }],
  ])('gives finite numbers with %s', (_, changes) => {
    const { positions, normals } = mergePieces(previewFrom(straightXml(changes)).pieces);
    expect([...positions, ...normals].filter((value) => !Number.isFinite(value))).toEqual([]);
  });
});

describe('a selection', () => {
  test('of a wire lights its route in space, and the parts at its ends', () => {
    const { scene, workspace } = previewFrom(straightXml());
    const { lines, symbols } = highlightOfAll(scene, [workspace.mainFile.byId('W1-ref')]);
    expect(lines.map((line) => [line[0], line.at(-1)])).toEqual([
      [
        [0, 0, 0],
        [400, 0, 0],
      ],
      [
        [400, 0, 0],
        [1000, 0, 0],
      ],
    ]);
    expect(symbols.map(({ element }) => element.name)).toEqual(['X1', 'X2']);
  });

  test('of a segment opens it to its wires, which touch at its ends and part in its middle', () => {
    const wires = { W1: { from: 'X1', to: 'X2', path: 'S1 S2' }, W2: { from: 'X1', to: 'X2', path: 'S1 S2', area: 1 } };
    const { workspace, tubes } = previewFrom(withWireSize(straightXml({ wires }), 1, 6));
    const segment = workspace.mainFile.byId('S1');
    const { strands, diameters } = bundleOf(workspace, segment);
    const pieces = openedPieces(workspace, tubes.get(segment), strands, packCircles(diameters).circles);
    expect(pieces.map(({ element }) => element.name)).toEqual(['W1', 'W2']);
    const apartAt = (x) =>
      norm(subtract(...pieces.map(({ spine }) => spine.find((point) => Math.abs(point[0] - x) < 1e-6))));
    expect([apartAt(0), apartAt(400)]).toEqual([expect.closeTo(2 + 3, 3), expect.closeTo(2 + 3, 3)]);
    expect(apartAt(200)).toBeGreaterThan(10);
  });

  test("of a segment with a multi-core bares the cable's cores, and leaves its sheath at both ends", () => {
    const { workspace, tubes } = previewFrom(readBytes(SAMPLE));
    const cableIn = ({ segment }) => bundleOf(workspace, segment).strands.find(({ cable }) => cable.name === 'C1');
    const trunk = [...tubes.values()].find(cableIn);
    const pieces = openedPieces(workspace, trunk, [cableIn(trunk)], [{ x: 0, y: 0 }]);
    const whole = segmentLengthMm(trunk.segment);
    const cores = pieces.filter(({ spine }) => polylineLength(spine) > 0.9 * whole);
    const skins = pieces.filter(({ spine }) => polylineLength(spine) < 0.15 * whole);
    expect(cores.length + skins.length).toBe(pieces.length);
    expect(new Set(cores.map(({ css }) => css)).size).toBeGreaterThan(1);
    expect(skins.length).toBeGreaterThanOrEqual(2);
  });
});
