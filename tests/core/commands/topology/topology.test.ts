import { describe, expect, test } from 'vitest';
import { newHarnessFile } from '../../../../src/core/document/new-file';
import { edit, on, place, refusal } from '../../../support/editing';
import { BASIC, VERSIONS } from '../../../support/fixtures/fixture';

const setLength = (segment, lengthMm) => ({ op: 'setSegmentLength', segment, lengthMm });
const remove = (...elements) => ({ op: 'delete', elements });
const segment = (from, node, lengthMm, point?) => ({ op: 'addSegment', from, node, lengthMm, point });
const CLIPPED = {
  ...BASIC,
  fixings: { F1: ['S2', 100], F2: ['S2', 150, 'FromEndNode', [-5, 5]] },
  protections: { T1: [['S1', 300], ['S2', 100, 'FromEndNode'], 'S1 S2'] },
};
/** A second path from B to C, 1200 long. */
const LOOPED = { ...BASIC, segments: { ...BASIC.segments, S6: ['B', 'G', 600], S7: ['G', 'C', 600] } };
const DRAWN = [
  { op: 'addNode', name: 'A', point: [0, 0] },
  segment({ node: 'A' }, 'B', 500, [400, 0]),
  segment(on('S1', 125), 'C', 80, [100, 50]),
  segment({ node: 'C' }, 'D', 60, [130, 90]),
];
const empty = () => newHarnessFile().tree.toBytes();

describe('drawing a topology', () => {
  test('from nothing: a branch splits its segment, and positions are 2D geometry', () => {
    const result = edit(empty(), ...DRAWN);
    expect(result.segments()).toEqual({
      S1: ['A', 'N1', 125],
      'S1.2': ['N1', 'B', 375],
      S2: ['N1', 'C', 80],
      S3: ['C', 'D', 60],
    });
    // A quarter of the length is a quarter of the drawn line.
    expect(result.drawnAt('N1')).toEqual([100, 0]);
    expect(result.all('GeometrySegment')).toHaveLength(4);
  });

  test.each(VERSIONS)('a segment between two points of one segment closes a loop, in %s', (version) => {
    const result = edit(
      { ...BASIC, version },
      { op: 'addSegment', name: 'L', from: on('S2', 200), to: on('S2', 100, 'end'), lengthMm: 900 },
    );
    expect(result.segments()).toMatchObject({
      S2: ['B', 'N2', 200],
      'S2.3': ['N2', 'N1', 700],
      'S2.2': ['N1', 'C', 100],
      L: ['N2', 'N1', 900],
    });
    expect([result.routes('W1'), result.wireLength('W1')]).toEqual([['S1 S2 S2.3 S2.2 S3'], 1700]);
  });

  test('dragging, turning and mirroring change no length', () => {
    const lengths = edit(empty(), ...DRAWN).segments();
    const dragged = edit(empty(), ...DRAWN, { op: 'arrange', nodes: [{ node: 'B', point: [900, -20] }] });
    const turned = edit(empty(), ...DRAWN, { op: 'turnBranch', segment: 'S2', root: 'N1', degrees: 90 });
    const mirrored = edit(empty(), ...DRAWN, { op: 'turnBranch', segment: 'S2', mirror: true });
    expect(dragged.drawnAt('B')).toEqual([900, -20]);
    expect(['C', 'D', 'B'].map(turned.drawnAt)).toEqual([
      [50, 0],
      [10, 30],
      [400, 0],
    ]);
    expect(['C', 'D'].map(mirrored.drawnAt)).toEqual([
      [100, -50],
      [130, -90],
    ]);
    for (const each of [dragged, turned, mirrored]) expect(each.segments()).toEqual(lengths);
  });

  test('a bent segment keeps its shape when an end is dragged', () => {
    const nodes = [
      { node: 'A', point: [0, 0] },
      { node: 'B', point: [100, 0] },
    ];
    const first = { op: 'arrange', nodes, bends: [{ segment: 'S1', points: [[50, 10]] }] };
    const { all, refs } = edit(BASIC, first, { op: 'arrange', nodes: [{ node: 'B', point: [0, 200] }] });
    const points = refs(all('PathSegment')[0], 'ControlPoint').map((each) =>
      [each.text('X'), each.text('Y')].map(Number),
    );
    expect(points).toEqual([
      [0, 0],
      [-20, 100],
      [0, 200],
    ]);
  });

  test('what cannot be done is refused with its cause', () => {
    expect(refusal(LOOPED, { op: 'turnBranch', segment: 'S2', degrees: 5 })).toMatch(/part of a loop/);
    expect(refusal(BASIC, { op: 'addNode', name: 'A' })).toMatch(/"A" is taken/);
    expect(refusal(BASIC, segment({ node: 'A' }, 'Z', 0))).toMatch(/at least 0.001 mm/);
    expect(refusal(BASIC, { op: 'joinSegments', node: 'B' })).toMatch(/branch point/);
    expect(refusal(BASIC, { op: 'mergeNodes', node: 'A', into: 'B' })).toMatch(/"S1" would start and end there/);
  });

  test('joining undoes a split, and merging moves what is on the node', () => {
    const joined = edit(
      CLIPPED,
      { op: 'splitSegment', at: on('S2', 500), name: 'M' },
      { op: 'joinSegments', node: 'M' },
    );
    expect([joined.segments(), joined.placesOf('F2')]).toEqual([BASIC.segments, [['S2', 150, 'end']]]);
    const merged = edit(BASIC, { op: 'mergeNodes', node: 'E', into: 'F' });
    expect([merged.segments().S4, merged.placesOf('X3'), merged.nodes().length]).toEqual([['B', 'F', 200], ['F'], 5]);
  });

  test('renaming a splice takes its own nodes along', () => {
    const result = edit(
      BASIC,
      place(on('S2', 300)),
      { op: 'rename', element: 'SP', name: 'Earth' },
      { op: 'deleteSplice', splice: 'Earth' },
    );
    expect(result.segments()).toEqual(BASIC.segments);
    expect(edit(BASIC, { op: 'rename', element: 'W1', name: 'Red' }).routes('Red')).toEqual(['S1 S2 S3']);
    expect(refusal(BASIC, { op: 'rename', element: 'S1', name: 'S2' })).toMatch(/taken/);
  });
});

describe('setSegmentLength', () => {
  test.each(VERSIONS)('locations keep their distance from their anchor, and lengths follow, in %s', (version) => {
    const result = edit({ ...CLIPPED, version }, setLength('S2', 800));
    expect(['F1', 'F2'].flatMap(result.placesOf)).toEqual([
      ['S2', 100],
      ['S2', 150, 'end'],
    ]);
    expect(['W1', 'W2', 'W5'].map((wire) => result.wireLength(wire))).toEqual([1500, 1250, 600]);
    expect(result.routes('W2')).toEqual(['S5 S2 S4']);
    expect(result.placements.at(-1)).toEqual({ name: 'T1', partType: null, placement: 'onWay', lengthMm: 800 });
  });

  test('it is refused if a location would fall off or a protection turn inside out', () => {
    expect(refusal(CLIPPED, setLength('S2', 149))).toMatch(/"F2" lies 150 mm from "C" and would fall off/);
    const taped = {
      ...BASIC,
      protections: {
        T1: [
          ['S2', 400],
          ['S2', 400, 'FromEndNode'],
        ],
      },
    };
    expect(refusal(taped, setLength('S2', 700))).toMatch(/ends of "T1" would meet or cross/);
  });

  test('a protection may not shrink to nothing, and an end that a converter put at the whole length stays on its node', () => {
    expect(refusal({ ...BASIC, protections: { T1: [['S2', 400], 'C'] } }, setLength('S2', 400))).toMatch(
      /would meet or cross/,
    );
    const converted = {
      ...BASIC,
      protections: {
        T1: [
          ['S2', 400],
          ['S2', 1000],
        ],
      },
    };
    expect([900, 1100].map((mm) => edit(converted, setLength('S2', mm)).placements.at(-1).lengthMm)).toEqual([
      500, 700,
    ]);
  });

  test('a segment of no length adds nothing', () => {
    const result = edit({ ...BASIC, segments: { ...BASIC.segments, S1: ['A', 'B', 0] } }, setLength('S2', 900));
    expect(result.wireLength('W1')).toBe(1200);
  });

  test('an offset that becomes the whole length becomes the node, and its tolerance a dimension', () => {
    const result = edit(CLIPPED, setLength('S2', 150));
    expect(result.placesOf('F2')).toEqual(['B']);
    expect(result.dimensions).toMatchObject([{ valueMm: 150, lowerMm: -5, upperMm: 5, holds: true }]);
  });

  test('a wire on the shortest path stays on the shortest; a detour and a special route stay as they are', () => {
    const wires = {
      W1: BASIC.wires.W1,
      Detour: { from: 'X1', to: 'X2', path: 'S1 S6 S7 S3', dmu: 1900 },
      Special: { ...BASIC.wires.W1, special: true },
    };
    const longer = edit({ ...LOOPED, wires }, setLength('S2', 1300));
    expect([longer.routes('W1'), longer.wireLength('W1')]).toEqual([['S1 S6 S7 S3'], 1900]);
    expect([longer.routes('Special'), longer.wireLength('Special')]).toEqual([['S1 S2 S3'], 2000]);
    expect(edit({ ...LOOPED, wires }, setLength('S6', 700)).routes('Detour')).toEqual(['S1 S6 S7 S3']);
  });
});

describe('delete', () => {
  test('a segment in a loop: wires go round, and what lay on it is no longer placed', () => {
    const dimension = { op: 'addDimension', from: { node: 'A' }, to: { part: 'F1' } };
    const result = edit({ ...CLIPPED, ...LOOPED }, dimension, remove('S2'));
    expect([result.routes('W2'), result.wireLength('W2')]).toEqual([['S5 S7 S6 S4'], 1650]);
    expect(['F1', 'F2', 'T1'].flatMap(result.placesOf)).toEqual([]);
    expect(result.notices).toEqual([
      'No longer placed: "F1", "F2", "T1".',
      'Dimension "D1" is deleted too.',
      '2 wires re-routed: W1, W2.',
    ]);
  });

  test('a node takes its segments, and a wire that has no path left has no route and no length', () => {
    const result = edit(BASIC, remove('D'));
    expect([Object.keys(result.segments()), result.routes('W1'), result.wireLength('W1')]).toEqual([
      ['S1', 'S2', 'S4', 'S5'],
      [],
      undefined,
    ]);
    expect(result.notices).toContain('Wire "W1" cannot be routed: "X2" is not placed.');
  });

  test('it names the connectors that only the lost routes had located', () => {
    const { notices } = edit({ ...BASIC, connectors: { ...BASIC.connectors, X2: null } }, remove('S2'));
    expect(notices).toContain('To be placed before their wires can be routed again: "X2".');
  });

  test('a connector frees its wires, and a wire leaves nothing behind', () => {
    expect(edit(BASIC, remove('X2')).holders('W1')).toEqual(['X1', undefined]);
    const { text } = edit(BASIC, remove('W1'));
    expect(text).not.toMatch(/W1/);
  });

  test('a drawn branch takes its geometry and its bare tip', () => {
    const result = edit(empty(), ...DRAWN, remove('S3'));
    expect([result.nodes(), result.all('GeometryNode').length, result.all('CartesianPoint').length]).toEqual([
      ['A', 'B', 'C', 'N1'],
      4,
      4,
    ]);
  });

  test('a specially routed wire holds its segments', () => {
    const special = { ...LOOPED, wires: { W1: { ...BASIC.wires.W1, special: true } } };
    expect(refusal(special, remove('S2'))).toMatch(/specially routed wires run there.*W1/);
    expect(edit(special, remove('S2', 'W1')).info.segments).toBe(6);
  });
});
