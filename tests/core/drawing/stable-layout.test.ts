// An edit moves no node that it does not have to move, and undo, redo and reopening move none at all.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyCommands } from '../../../src/core/commands';
import { graphTask } from '../../../src/core/drawing/layout/arrangement';
import { cornersOf, storedBendsOf } from '../../../src/core/drawing/layout/bends';
import { fileLayout } from '../../../src/core/drawing/layout/file-layout';
import { flatLayout, newLayoutMemory } from '../../../src/core/drawing/layout/flat-layout';
import { bow } from '../../../src/core/drawing/layout/graph-layout';
import {
  fingerprintOfGraph,
  packArrangement,
  unpackArrangement,
} from '../../../src/core/drawing/layout/packed-arrangement';
import { fingerprintOf } from '../../../src/core/fingerprint';
import { runTask } from '../../../src/core/task';
import { on, open, place, save, split } from '../../support/editing';
import { BASIC, harnessXml } from '../../support/fixtures/fixture';
import { harnesses, pick, RUNS, spliceEditFor } from '../../support/fixtures/random-harness';
import { readWithLibxml } from '../../support/reference';

const MODES = ['file', 'trueLength', 'schematic'];
const topologyOf = (workspace) => workspace.mainFile.all('TopologySpecification')[0];
const gap = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const lengthOf = (line) => line.slice(1).reduce((sum, point, i) => sum + gap(point, line[i]), 0);
const named = (map) => Object.fromEntries([...map].map(([element, value]) => [element.name, value]));
const near = (point) => point.map((value) => expect.closeTo(value, 6));

function shower(workspace, mode) {
  const memory = newLayoutMemory(workspace.history);
  const show = () =>
    mode === 'file' ? fileLayout(topologyOf(workspace), memory) : flatLayout(topologyOf(workspace), mode, memory);
  return Object.assign(show, { memory });
}

/** The names of the nodes that `from` reaches without the segment `without`. */
function reached(segments, from, without) {
  const found = new Set([from]);
  for (const node of found)
    for (const [name, [a, b]] of Object.entries(segments))
      if (name !== without && (a === node || b === node)) found.add(a).add(b);
  return found;
}

function distanceFromLines(point, lines) {
  const legs = [...lines.values()].flatMap((line) => line.slice(1).map((end, i) => [line[i], end]));
  return Math.min(...legs.map(([a, b]) => gap(a, point) + gap(point, b) - gap(a, b)));
}

function editFor(file, [op, a, b, c, d]) {
  const [segments, nodes] = [Object.keys(file.segments()), file.nodes()];
  if (segments.length === 0) return { op: 'addSegment', from: { node: pick(nodes, a) ?? 'none' }, lengthMm: 300 };
  const at = (n) => (n % 3 ? on(pick(segments, n >> 2), 10 + (n % 5) * 10) : { node: pick(nodes, n >> 2) });
  const edits = [
    ...[0, 0, 1, 2, 3, 4, 5, 8].map((kind) => spliceEditFor(file, [kind, a, b, c, d])),
    { op: 'addSegment', from: at(a), lengthMm: 60 + b },
    { op: 'addSegment', from: at(a), to: at(b), lengthMm: 60 + c },
    { op: 'addNode' },
    ...[60 + b, 60 + c].map((lengthMm) => ({ op: 'setSegmentLength', segment: pick(segments, a), lengthMm })),
    {
      op: 'joinSegments',
      node: pick(
        nodes.filter((name) => name.startsWith('N')),
        a,
      ),
    },
    { op: 'mergeNodes', node: pick(nodes, a), into: pick(nodes, b) },
    { op: 'delete', elements: [pick(segments, a)] },
    { op: 'delete', elements: [pick(nodes, a)] },
    { op: 'optimiseSplices' },
    { op: 'rename', element: pick(nodes, a), name: `R${b}` },
  ];
  return pick(edits, op);
}

function expectOnlyNecessaryMoves(mode, command, { before, after }, segmentsBefore, segments) {
  const lasting = [...after.points.keys()].filter((node) => before.points.has(node));
  // A node without geometry takes over that of the node which is merged into it.
  const isWhereMergedWas = (node) =>
    mode === 'file' &&
    node.name === command.into &&
    gap(named(before.points)[command.node], after.points.get(node)) === 0;
  const moved = lasting.filter(
    (node) => gap(before.points.get(node), after.points.get(node)) > 1e-9 && !isWhereMergedWas(node),
  );
  const isResized = command.op === 'setSegmentLength' && segmentsBefore[command.segment][2] !== command.lengthMm;
  const [start, end] = isResized
    ? segments[command.segment].slice(0, 2).map((node) => reached(segments, node, command.segment))
    : [];
  if (isResized && mode !== 'file' && !start.has(segments[command.segment][1])) {
    expect(moved.map(({ name }) => name).sort()).toEqual([...(start.size < end.size ? start : end)].sort());
    const shifts = moved.map((node) => [0, 1].map((i) => after.points.get(node)[i] - before.points.get(node)[i]));
    for (const shift of shifts) expect(shift).toEqual(near(shifts[0]));
  } else expect(moved.map(({ name }) => name)).toEqual([]);

  const points = named(after.points);
  expect(after.lines.size).toBe(Object.keys(segments).length);
  for (const [segment, line] of after.lines) {
    const [from, to, lengthMm] = segments[segment.name];
    expect(gap(line[0], points[from]) + gap(line.at(-1), points[to])).toBeLessThan(1e-5);
    if (mode === 'trueLength' && !after.makeshift.has(segment)) expect(lengthOf(line)).toBeCloseTo(lengthMm, 1);
  }
  // Only a loop, or the merging of nodes that lie apart, can stretch a segment.
  const mayStretch =
    command.op === 'mergeNodes' || command.to || (isResized && start.has(segments[command.segment][1]));
  if (mode === 'trueLength' && before.makeshift.size === 0 && !mayStretch) expect(after.makeshift.size).toBe(0);
  // A node that is put into a segment lies on the line that the segment had.
  for (const [node, point] of after.points) {
    const degree = Object.values(segments).filter((ends) => ends.includes(node.name)).length;
    if (!before.points.has(node) && degree > 1 && command.op !== 'optimiseSplices' && command.kind !== 'end')
      expect(distanceFromLines(point, before.lines), node.name).toBeLessThan(1e-5);
  }
}

test('random edits move no unrelated node in any layout, and undo, redo and reopening put everything back', () => {
  const applied = new Set();
  const choices = fc.array(fc.noBias(fc.tuple(...Array(5).fill(fc.nat(999)))), { minLength: 10, maxLength: 16 });
  const property = fc.property(
    harnesses,
    fc.nat(3),
    fc.integer({ min: 2, max: 8 }),
    choices,
    (harness, extras, drawnCount, sequence) => {
      if (extras & 1) harness.segments = { ...harness.segments, L1: ['P0', 'P2', 700] };
      if (extras & 2) harness.segments = { ...harness.segments, Z1: ['Y', 'Z', 300] };
      const source = open(harnessXml(harness));
      const drawn = Object.values(harness.connectors).slice(0, drawnCount);
      applyCommands(source, [
        { op: 'arrange', nodes: drawn.map((node, i) => ({ node, point: [i * 200, (i * i * 130) % 500] })) },
      ]);
      const workspace = open(save(source));
      const showers = MODES.map((mode) => shower(workspace, mode));
      const states = [showers.map((show) => show())];
      let file = readWithLibxml(save(workspace));
      for (const choice of sequence) {
        const command = editFor(file, choice);
        try {
          if (applyCommands(workspace, [command]).steps === 0) continue;
        } catch (error) {
          if (error.name === 'InputError') continue;
          throw error;
        }
        applied.add(command.op);
        const old = file.segments();
        file = readWithLibxml(save(workspace));
        states.push(showers.map((show) => show()));
        MODES.forEach((mode, i) => {
          const layouts = { before: states.at(-2)[i], after: states.at(-1)[i] };
          try {
            expectOnlyNecessaryMoves(mode, command, layouts, old, file.segments());
          } catch (error) {
            throw new Error(`${error.message}\nin ${mode} after ${JSON.stringify(command)}`, { cause: error });
          }
        });
      }

      const plain = ({ points, lines }) => [[...points.values()], [...lines.values()]];
      const reopened = open(save(workspace));
      const graph = runTask(graphTask(topologyOf(reopened)));
      MODES.forEach((mode, i) => {
        const { current } = showers[i].memory;
        expect(fingerprintOfGraph(graph)).toBe(fingerprintOfGraph(current.graph));
        const show = shower(reopened, mode);
        show.memory.replace(unpackArrangement(structuredClone(packArrangement(current)), graph));
        expect(plain(show())).toEqual(plain(states.at(-1)[i]));
      });
      for (const [direction, order] of [
        ['undo', states.toReversed()],
        ['redo', states],
      ]) {
        for (const state of order.slice(1)) {
          workspace.history[direction]();
          expect(showers.map((show) => plain(show()))).toEqual(state.map(plain));
        }
      }
    },
  );
  fc.assert(property, { seed: 4968, numRuns: RUNS / 2 });
  const wanted = 'placeSplice deleteSplice splitSegment joinSegments addSegment setSegmentLength mergeNodes delete';
  expect([...applied]).toEqual(expect.arrayContaining(wanted.split(' ')));
});

describe('in true length', () => {
  function after(commands, segments = BASIC.segments, drawnBranch?) {
    const workspace = open(harnessXml({ segments }));
    const show = shower(workspace, 'trueLength');
    const before = named(show().points);
    show.memory.drawnBranch = drawnBranch;
    applyCommands(workspace, commands);
    const { points, lines, makeshift } = show();
    return { before, points: named(points), lines: named(lines), makeshift: [...makeshift].map(({ name }) => name) };
  }
  const branch = { op: 'addSegment', from: on('S2', 250), node: 'T', lengthMm: 400 };

  test('a drawn branch takes the direction in which it was drawn, at its true length', () => {
    const { points } = after([branch], undefined, [-3, 4]);
    expect([gap(points.N1, points.B), gap(points.N1, points.C)]).toEqual(near([250, 750]));
    expect(points.T).toEqual(near([points.N1[0] - 240, points.N1[1] + 320]));
  });

  test('any other branch stands clear of the trunk, and one at a tip goes straight on', () => {
    const trunk = { S2: ['B', 'C', 1000] };
    const { points } = after([branch, { op: 'addSegment', from: { node: 'C' }, node: 'U', lengthMm: 100 }], trunk);
    expect([Math.abs(points.T[1] - points.N1[1]), gap(points.B, points.U)]).toEqual(near([400, 1100]));
  });

  test('a splice that is moved lies at its new offset', () => {
    const { points, before } = after([place(on('S1', 100)), place(on('S2', 600))]);
    const added = Object.keys(points).filter((name) => !before[name]);
    expect(added.map((name) => gap(points[name], points.B)).sort()).toEqual(near([590, 610]));
  });

  test('a split and a new length in one edit still give true lengths', () => {
    const { lines } = after([split('S3', 100), { op: 'setSegmentLength', segment: 'S3', lengthMm: 500 }]);
    expect([lines.S3, lines['S3.2']].map(lengthOf)).toEqual(near([500, 200]));
  });

  test('a segment in a loop bows when it grows, and is marked when it cannot reach', () => {
    const loop = { op: 'addSegment', name: 'L', from: { node: 'A' }, to: { node: 'C' }, lengthMm: 1400 };
    const resized = (lengthMm) => after([loop, { op: 'setSegmentLength', segment: 'L', lengthMm }]);
    const [long, short] = [resized(2000), resized(900)];
    expect([long.points, lengthOf(long.lines.L), long.makeshift]).toEqual([long.before, expect.closeTo(2000, 3), []]);
    expect([short.points, short.makeshift]).toEqual([short.before, ['L']]);
  });
});

test('in the schematic, a new segment along the trunk bows out, so that it does not hide in it', () => {
  const workspace = open(harnessXml({ segments: { S1: ['A', 'B', 400], S2: ['B', 'C', 400] } }));
  const show = shower(workspace, 'schematic');
  show();
  applyCommands(workspace, [{ op: 'addSegment', name: 'L', from: { node: 'A' }, to: { node: 'C' }, lengthMm: 100 }]);
  expect(Math.max(...named(show().lines).L.map(([, y]) => Math.abs(y)))).toBeGreaterThan(100);
});

test('a bow has no corners to drag, and is stored as an arc', () => {
  // Sixteen chords of a half circle with a radius of 100.
  const half = bow([0, 0], [200, 0], 16 * 200 * Math.sin(Math.PI / 32), 1);
  expect([cornersOf(half), storedBendsOf(half)]).toEqual([
    [],
    { points: [near([100, 100])], radiusMm: expect.closeTo(100, 6) },
  ]);
  // prettier-ignore
  expect(cornersOf([[0, 0], [100, 0], [100, 100], [0, 100]])).toEqual([[100, 0], [100, 100]]);
});

test.each([1000, 17_000_000])('the fingerprint of %i bytes does not depend on their chunks', (size) => {
  const bytes = new Uint8Array(size).map((_, i) => i * 7);
  const whole = fingerprintOf([bytes]);
  expect(fingerprintOf([bytes.subarray(0, 333), bytes.subarray(333, 333), bytes.subarray(333)])).toBe(whole);
  expect(fingerprintOf([bytes.with(500, 1)])).not.toBe(whole);
});
