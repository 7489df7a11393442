// Random sequences of every layout command. `edit` checks the schema, the references, undo and redo; this checks what moved.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyCommands, LAYOUT_OPS } from '../../../src/core/commands';
import { edit, open, save } from '../../support/editing';
import { engineeringErrors } from '../../support/findings';
import { harnessXml } from '../../support/fixtures/fixture';
import { partsLibrary } from '../../support/fixtures/parts-library';
import { harnesses, pick, RUNS, spliceEditFor } from '../../support/fixtures/random-harness';
import { readWithLibxml } from '../../support/reference';

function editFor(file, [op, a, b, c, d]) {
  const names = (...kinds) => kinds.flatMap(file.all).map((each) => each.name);
  const [segments, nodes, wires] = [Object.entries(file.segments()), file.nodes(), names('WireElementReference')];
  if (segments.length === 0)
    return [
      { op: 'addNode', name: `Z${a}` },
      { op: 'addSegment', from: { node: `Z${a}` }, lengthMm: 300 },
    ];
  const parts = names('Component', 'PartUsage');
  const starting = (letter, n) =>
    pick(
      parts.filter((name) => name.startsWith(letter)),
      n,
    );
  const [segment, node] = [(n) => pick(segments, n)[0], (n) => pick(nodes, n)];
  const at = (n) =>
    n % 3 ? { segment: segment(n), offsetMm: (n % 6) * 10, anchor: n % 2 ? 'end' : 'start' } : { node: node(n) };
  const tolerance = c % 2 ? { lowerMm: -1, upperMm: 2 } : undefined;
  const anchor = (n) => (n % 2 ? at(n >> 1) : { part: starting('F', n) });
  const end = (n) => (n % 4 ? { connector: starting('X', n), cavity: 1 } : { splice: `J${n % 3}` });
  const row = (n) => (n % 4 ? { part: starting('X', n), pin: '1' } : { part: `J${n % 3}` });
  const drawAll = {
    op: 'arrange',
    nodes: nodes.map((name, i) => ({ node: name, point: [i * 50, (i * i * a) % 170] })),
  };
  const cover = (name, from, to) => ({ op: 'placeProtection', name, from, to });
  const splicing = (n) => spliceEditFor(file, [n, a, b, c, d]);
  const onSplice = (n) => [
    spliceEditFor(file, [0, a, 1 + 4 * b, 255, d]),
    (now) => spliceEditFor(now, [n, a, b, c, d]),
  ];
  const dimension = { op: 'addDimension', from: anchor(a), to: anchor(b), tolerance, valueMm: d % 3 ? undefined : 100 };
  const edits = [
    ...[0, 2, 3, 4].map(splicing),
    ...[5, 6, 7, 8].map(onSplice),
    [
      spliceEditFor(file, [0, a, 4 * b, 0, d]),
      { op: 'connectWires', splice: `J${d % 3}`, [c % 2 ? 'wires' : 'cut']: [pick(wires, a)] },
    ],
    { op: 'addNode', point: a % 2 ? [a, b] : undefined },
    { op: 'addSegment', from: at(a), lengthMm: 60 + b, point: [c, d] },
    { op: 'addSegment', from: at(a), to: at(b), lengthMm: 60 + c },
    { op: 'setSegmentLength', segment: segment(a), lengthMm: b % 2 ? 10 * (1 + (b % 9)) : 60 + b },
    [
      { op: 'splitSegment', at: at(a) },
      (now) => ({
        op: 'joinSegments',
        node: pick(
          now.nodes().filter((each) => each.startsWith('N')),
          b,
        ),
      }),
    ],
    { op: 'mergeNodes', node: node(a), into: node(b) },
    [
      drawAll,
      {
        op: 'setBends',
        segment: segment(d),
        points: [
          [a, b],
          [c, d],
        ].slice(c % 3),
      },
      { op: 'turnBranch', segment: segment(a), ...(b % 2 ? { degrees: c } : { mirror: true }) },
    ],
    {
      op: 'addPart',
      name: `X${a}`,
      part: b % 2 ? { partNumber: 'HOUSING' } : { type: 'connector', points: ['P', 'Q'], reaches: { P: [1] } },
    },
    { op: 'placePart', name: starting('X', a), ...(b % 4 ? { at: at(c) } : { points: { P: at(c), Q: at(d) } }) },
    {
      op: 'placeFixing',
      name: `F${a % 4}`,
      at: 'node' in at(b) ? at(b) : { ...at(b), tolerance },
      part: d % 2 ? { partNumber: 'CLIP' } : undefined,
    },
    { op: 'placeSeries', from: at(a), to: at(b), spacingMm: 200 + c },
    { ...cover(`T${a % 4}`, at(b), at(c)), via: d % 3 ? undefined : [segment(d)] },
    [cover('T8', at(a), at(b)), cover('T9', at(b), at(a)), { op: 'orderLayers', protections: ['T9', 'T8'] }],
    { op: 'unplace', part: pick(parts, a) },
    [dimension, { op: 'setDimension', dimension: 'D1', valueMm: a % 2 ? null : b, tolerance: tolerance ?? null }],
    dimension,
    { op: 'setDefaultTolerances', type: 'MeasurementChains', ranges: [{ fromMm: a, lowerMm: 0, upperMm: b }] },
    { op: 'addWire', from: end(a), to: end(b) },
    { op: 'route', all: a % 2 === 0 },
    { op: 'setRouting', wire: pick(wires, a), mandatory: [segment(b)], special: c % 4 === 0 },
    [
      { op: 'setAverageAddOn', connector: starting('X', a), addOnMm: b % 5 ? b % 40 : null },
      { op: 'writeLengths', wires: c % 2 ? undefined : [pick(wires, d)] },
    ],
    { op: 'defineWire', partNumber: `WP${a % 3}`, template: pick(['singleCore', 'coax', 'ribbon', 'cat7'], b) },
    { op: 'setWireEnd', wire: pick(wires, a), end: b % 2, strippingMm: c % 5 ? c % 12 : null },
    { op: 'setWires', wires: [pick(wires, a)], ...(b % 2 ? { areaMm2: 1 + (c % 3) } : { colour: 'RD' }) },
    { op: 'replacePart', parts: [starting(a % 2 ? 'X' : 'F', b)], part: { partNumber: a % 2 ? 'HOUSING' : 'CLIP' } },
    { op: 'copyBranch', segment: segment(a), to: b % 2 ? at(c) : undefined },
    { op: 'convertToSplice', parts: [starting('X', a)] },
    {
      op: 'importWires',
      wires: [{ line: 2, name: c % 2 ? `L${c % 3}` : pick(wires, c), from: row(a), to: row(b), areaMm2: 0.75 }],
    },
    { op: 'rename', element: pick([...nodes, ...segments.map(([name]) => name)], a), name: `R${b}` },
    { op: 'delete', elements: [pick([segment(b), node(b), pick(parts, b), pick(names('Dimension'), b)], a)] },
    { op: 'delete', elements: [segment(a)] },
  ];
  return [pick(edits, op)].flat();
}

/** Every location by its id, as its distance from each node. Floyd and Warshall's method gives those between nodes. */
function measureLocations(file) {
  const ends = (segment) => ['StartNode', 'EndNode'].map((tag) => segment.text(tag));
  const nodes = file.all('TopologyNode').map((node) => node.id);
  const gap = Object.fromEntries(
    nodes.map((a) => [a, Object.fromEntries(nodes.map((b) => [b, a === b ? 0 : Infinity]))]),
  );
  for (const segment of file.all('TopologySegment')) {
    const [a, b] = ends(segment);
    gap[a][b] = gap[b][a] = Math.min(gap[a][b], file.lengthOf(segment));
  }
  for (const k of nodes)
    for (const a of nodes) for (const b of nodes) gap[a][b] = Math.min(gap[a][b], gap[a][k] + gap[k][b]);
  const distance = (location, node) => {
    if (location.type === 'NodeLocation') return gap[location.text('ReferencedNode')][node];
    const segment = file.ref(location, 'ReferencedSegment');
    const [near, far] = location.text('Anchor') === 'FromEndNode' ? ends(segment).reverse() : ends(segment);
    const [offset, length] = [file.amount(location.kid('Offset')), file.lengthOf(segment)];
    expect(offset > 0 && offset < length, 'a SegmentLocation lies inside its segment').toBe(true);
    return Math.min(gap[near][node] + offset, gap[far][node] + length - offset);
  };
  return { nodes, distance, locations: [...file.all('NodeLocation'), ...file.all('SegmentLocation')] };
}

/** These change distances, so a location must instead keep its anchor and its offset, or be gone. */
const RESHAPING = ['setSegmentLength', 'mergeNodes', 'delete'];

function expectNothingElseMoved(before, after, command) {
  const [was, is] = [measureLocations(before), measureLocations(after)];
  const asked = [command.name, command.splice, command.part];
  const nodes = was.nodes.filter((node) => is.nodes.includes(node));
  for (const old of was.locations.filter((each) => !asked.includes(each.parent.name))) {
    const now = after.ids.get(old.id);
    if (!now) expect(command.op, `${old.id} is gone`).toMatch(/^(delete|deleteSplice|unplace|placeSplice)$/);
    else if (!RESHAPING.includes(command.op) && !(command.op === 'addSegment' && command.to)) {
      const moved = nodes.filter((node) => Math.abs(was.distance(old, node) - is.distance(now, node)) > 1e-5);
      expect(moved, old.id).toEqual([]);
    } else if (RESHAPING.includes(command.op) && old.type === now.type && command.op !== 'mergeNodes') {
      expect(after.placeOf(now), old.id).toEqual(before.placeOf(old));
    }
  }
  const total = (file) => file.all('TopologySegment').reduce((sum, segment) => sum + file.lengthOf(segment), 0);
  if (!/^(setSegmentLength|delete|deleteSplice|placeSplice|copyBranch)$/.test(command.op))
    expect(total(after)).toBeCloseTo(total(before) + (command.op === 'addSegment' ? command.lengthMm : 0), 5);
}

/** A wire between two parts on nodes is as long as its path, and no path has a gap. */
function expectWholeRoutes(file) {
  for (const path of file.all('Path')) {
    const ends = file.refs(path, 'Segment').map((segment) => [segment.text('StartNode'), segment.text('EndNode')]);
    const passes = (start) => ends.reduce((at, [a, b]) => (at === a ? b : at === b ? a : undefined), start);
    expect(ends.length === 0 || ends[0].some(passes), `the path of ${path.parent.id} is whole`).toBe(true);
  }
  for (const { name } of file.all('WireElementReference')) {
    const [routing] = file.routingsOf(name);
    const onNodes = file
      .holders(name)
      .every(
        (holder) =>
          holder &&
          file.placesOf(holder).length > 0 &&
          file.placesOf(holder).every((place) => typeof place === 'string'),
      );
    if (!routing || !onNodes || file.wireLength(name) === undefined) continue;
    const length = file.refs(routing.kid('Path'), 'Segment').reduce((sum, segment) => sum + file.lengthOf(segment), 0);
    expect(file.wireLength(name), name).toBeCloseTo(length, 5);
  }
}

test('random sequences of all commands keep a file valid, move nothing else, and undo to its bytes', () => {
  const applied = new Set();
  const libraries = [partsLibrary()];
  const choices = fc.array(fc.noBias(fc.tuple(...Array(5).fill(fc.nat(999)))), { minLength: 8, maxLength: 14 });
  const property = fc.property(harnesses, choices, (harness, sequence) => {
    const workspace = open(harnessXml(harness));
    workspace.libraries = libraries.map((library) => open(library));
    const commands = [];
    let file = readWithLibxml(save(workspace));
    for (const choice of sequence) {
      for (const next of editFor(file, choice)) {
        const command = typeof next === 'function' ? next(file) : next;
        try {
          applyCommands(workspace, [command]);
        } catch (error) {
          if (error.name === 'InputError') continue;
          throw error;
        }
        commands.push(command);
        applied.add(command.op);
        const before = file;
        file = readWithLibxml(save(workspace));
        try {
          expect(file.faults()).toEqual([]);
          const [splice] = command.elements?.filter((name) => /^J\d$/.test(name)) ?? [];
          expectNothingElseMoved(before, file, splice ? { op: 'deleteSplice', splice } : command);
          expectWholeRoutes(file);
          expect(engineeringErrors(workspace)).toEqual([]);
        } catch (error) {
          throw new Error(`${error.message}\nafter ${JSON.stringify(commands)}\non ${JSON.stringify(harness)}`, {
            cause: error,
          });
        }
      }
    }
    const { dimensions } = edit({ ...harness, libraries }, ...commands);
    expect(dimensions.filter((row) => row.calculated && row.measuredMm !== null && !row.holds)).toEqual([]);
  });
  fc.assert(property, { seed: Number(process.env.VECLOOM_SEED ?? 4968), numRuns: RUNS, endOnFailure: true });
  const others = ['setWires', 'replacePart', 'copyBranch', 'convertToSplice', 'importWires'];
  expect([...LAYOUT_OPS, ...others].filter((op) => !applied.has(op))).toEqual([]);
});
