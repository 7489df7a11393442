// Random spliced harnesses, and a search in 1 mm steps that shares no code with the optimiser.
import { readOptimiserInput } from '../../src/core/commands/splices/optimiser-input';
import { planSplices } from '../../src/core/optimiser/plan';
import { open } from './editing';
import { harnessXml, VERSIONS } from './fixtures/fixture';

export const BODY = 20;
const total = (values) => values.reduce((a, b) => a + b, 0);

export function proposals(source, { locked = [], excludedSegments = [], clearanceMm = 50, ...limits } = {}) {
  const workspace = open(source.segments ? harnessXml(source) : source);
  const file = workspace.mainFile;
  const [held, excluded] = [locked, excludedSegments].map((ids) => ids.map((id) => file.byId(id)));
  return planSplices(readOptimiserInput(workspace, file), { ...limits, locked: held, excluded, clearanceMm }).proposals;
}

/** Floyd and Warshall: `paths[a][b]` is [length, segments]. */
export function shortestPathsIn(segments) {
  const nodes = [...new Set(Object.values(segments).flatMap(([a, b]) => [a, b]))];
  const paths = Object.fromEntries(
    nodes.map((a) => [a, Object.fromEntries(nodes.map((b) => [b, [a === b ? 0 : Infinity, []]]))]),
  );
  for (const [name, [a, b, mm]] of Object.entries(segments))
    if (mm < paths[a][b][0])
      [paths[a][b], paths[b][a]] = [
        [mm, [name]],
        [mm, [name]],
      ];
  for (const k of nodes)
    for (const a of nodes)
      for (const b of nodes) {
        const [first, second] = [paths[a][k], paths[k][b]];
        if (first[0] + second[0] < paths[a][b][0]) paths[a][b] = [first[0] + second[0], [...first[1], ...second[1]]];
      }
  return paths;
}

/** A tree with up to two loops, clips, and splices on stubs. Each splice after the first may be wired to an earlier one. */
export function randomHarness(seed, spliceCount) {
  let state = seed * 7919 + 1;
  const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
  const oneOf = (list) => list[below(list.length)];
  const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
  const nodes = times(4 + below(6), (i) => `P${i}`);
  const edges = [
    ...nodes.slice(1).map((node, i) => [nodes[below(i + 1)], node]),
    ...times(below(3), () => [nodes[below(2)], oneOf(nodes.slice(2))]),
  ];
  const segments = Object.fromEntries(
    edges.map((ends, i) => [`S${i}`, [...(below(2) ? ends : ends.reverse()), 30 + below(500)]]),
  );
  const names = Object.keys(segments);
  const fixings = Object.fromEntries(
    times(below(5), (i) => [`F${i}`, oneOf(names)]).map(([name, on]) => [name, [on, 1 + below(segments[on][2] - 1)]]),
  );
  const [connectors, wires, splices] = [{}, {}, {}];
  for (let i = 0; i < spliceCount; i++) {
    segments[`T${i}`] = [oneOf(nodes), `Tip${i}`, 10 + below(150)];
    const ranged = { receptions: ['Left', 'Right'], type: 'InlineSplice', range: [below(2) * 0.3, 2 + below(5)] };
    splices[`J${i}`] = {
      at: [`Tip${i}`],
      ...oneOf([{}, {}, ranged, ranged, { receptions: ['End'], type: 'EndSplice' }]),
    };
  }
  const paths = shortestPathsIn(segments);
  for (let i = 0; i < spliceCount; i++) {
    const partners = i > 0 && below(3) ? [below(i)] : [];
    const ends = [
      ...times(2 + below(3), () => oneOf(nodes)).map((node) => [`X${node}`, node]),
      ...partners.map((j) => [`J${j}`, `Tip${j}`]),
    ];
    ends.forEach(([part, node], k) => {
      if (part.startsWith('X')) connectors[part] = node;
      const [dmu, path] = paths[node][`Tip${i}`];
      const [from, to] = below(2) ? [part, `J${i}`] : [`J${i}`, part];
      wires[`W${i}x${k}`] = { from, to, dmu, path: path.join(' '), area: oneOf([0.35, 0.5, 1, 1.5, 2.5]) };
    });
  }
  const options = { clearanceMm: oneOf([50, 50, 25, 80, 5]), excludedSegments: times(below(2), () => oneOf(names)) };
  const source = { version: oneOf(VERSIONS), segments, connectors, fixings, wires, splices };
  const sometimes = (value) => (below(3) ? undefined : value);
  const limits = {
    clearanceMm: oneOf([options.clearanceMm, 0]),
    bothSides: !below(2),
    maxWiresPerSide: sometimes(2 + below(2)),
    maxSideRatio: sometimes(oneOf([1.5, 3])),
    maxWireRatio: sometimes(5),
    minWireLengthMm: sometimes(oneOf([60, 150])),
  };
  return { source, options: seed % 2 ? options : { ...options, ...limits } };
}

/** The least copper for the one splice J0 of a random harness. It may stay if it keeps the rules there, or nowhere. */
export function bruteForce({ segments, connectors, fixings, wires, splices }, options) {
  const { clearanceMm, excludedSegments, bothSides, minWireLengthMm = 1 } = options;
  const { maxWiresPerSide = Infinity, maxSideRatio = Infinity, maxWireRatio = Infinity } = options;
  const paths = shortestPathsIn(segments);
  const { type, range } = splices.J0;
  const half = type === 'EndSplice' ? 0 : BODY / 2;
  const loads = Object.values(wires).map(({ from, to, area }) => ({ node: connectors[from] ?? connectors[to], area }));
  const toNode = (name, at, node) => {
    const [start, end, length] = segments[name];
    return Math.min(at + paths[start][node][0], length - at + paths[end][node][0]);
  };
  const toClip = (name, at, [on, offset]) => {
    const [start, end, length] = segments[on];
    return Math.min(
      on === name ? Math.abs(at - offset) : Infinity,
      toNode(name, at, start) + offset,
      toNode(name, at, end) + length - offset,
    );
  };
  const obstaclesFor = (name) => {
    const ends = Object.entries(segments).flatMap(([each, [a, b]]) => (each === 'T0' && name !== 'T0' ? [] : [a, b]));
    return [...Object.values(connectors), ...ends.filter((node) => ends.filter((each) => each === node).length > 2)];
  };
  const gapAt = (name, at, nodes) =>
    Math.min(
      ...nodes.map((node) => toNode(name, at, node)),
      ...Object.values(fixings).map((clip) => toClip(name, at, clip)),
    );

  const areaOf = (some) => total(some.map(({ area }) => area));
  const fits = (side) => !range || (areaOf(side) >= range[0] - 1e-9 && areaOf(side) <= range[1] + 1e-9);
  const canBeMade = (sides) =>
    sides.every((side) => fits(side) && side.length <= maxWiresPerSide && (side.length > 0 || !bothSides)) &&
    Math.max(...sides.map(areaOf)) / Math.min(...sides.map(areaOf)) <= maxSideRatio + 1e-9;
  const areas = loads.map(({ area }) => area);
  const whereItIs = total(Object.values(wires).map(({ area, dmu }) => area * dmu));
  if (Math.max(...areas) / Math.min(...areas) > maxWireRatio) return whereItIs;

  let best = Infinity;
  for (const [name, [, , length]] of Object.entries(segments)) {
    const nodes = obstaclesFor(name);
    for (let at = half; at <= length - half && !excludedSegments.includes(name); at++) {
      if (gapAt(name, at, nodes) - half < clearanceMm) continue;
      const runs = loads.map(({ node, area }) => ({
        area,
        left: toNode(name, at - half, node),
        right: toNode(name, at + half, node),
      }));
      const copper = total(runs.map(({ area, left, right }) => area * Math.min(left, right)));
      if (runs.some(({ left, right }) => Math.min(left, right) < minWireLengthMm)) continue;
      // Wires that are equally far from both sides all take one side, or all the other.
      const splits = [0, 1].map((tieBreak) =>
        [true, false].map((isLeft) => runs.filter(({ left, right }) => left < right + tieBreak === isLeft)),
      );
      if ((half ? splits : [[runs]]).some(canBeMade)) best = Math.min(best, copper);
    }
  }
  // On its stub, all wires reach the splice from one side.
  const mayStay =
    gapAt('T0', segments.T0[2], obstaclesFor('T0')) >= clearanceMm &&
    loads.length <= maxWiresPerSide &&
    !(type === 'InlineSplice' && (bothSides || maxSideRatio < Infinity)) &&
    Object.values(wires).every(({ dmu }) => dmu >= minWireLengthMm);
  return mayStay || best === Infinity ? Math.min(best, whereItIs) : best;
}

/** A wire's length along its path, as libxml2 reads the saved file. */
export const routedIn = (result, wire) =>
  total(result.refs(result.routingsOf(wire)[0].kid('Path'), 'Segment').map(result.lengthOf));

export const sumOver = (result, wires, factor) =>
  total(Object.entries(wires).map(([name, wire]) => factor(wire) * routedIn(result, name)));
