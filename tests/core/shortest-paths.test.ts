import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findShortestPaths } from '../../src/core/shortest-paths';

const NODES = 5;
const OPTIONS = { seed: 14, numRuns: 300 };

// Small costs, including 0, make ties common. Edges may be parallel or loops, and the graph may fall apart.
const node = fc.nat(NODES - 1);
const graphs = fc.record({
  edges: fc.array(fc.record({ a: node, b: node, cost: fc.nat(4), bit: fc.constantFrom(0, 0, 0, 1, 2) }), {
    maxLength: 7,
  }),
  starts: fc.array(fc.record({ node, cost: fc.nat(3), passed: fc.constant(0) }), { minLength: 1, maxLength: 2 }),
});

const continuations = (edges, path) =>
  edges
    .filter(({ a, b }) => a === path.node || b === path.node)
    .map(({ a, b, cost, bit }) => ({
      node: a === path.node ? b : a,
      cost: path.cost + cost,
      passed: path.passed | bit,
    }));

const search = ({ edges, starts }, options = {}) =>
  findShortestPaths({ starts, extend: (path, add) => continuations(edges, path).forEach(add), ...options });

const keyOf = ({ node, passed }) => `${node} ${passed}`;

/** The least cost for each node and set of bits. It extends every known path again until no cost falls. */
function bruteForce({ edges, starts }) {
  const best = new Map();
  for (let hasChanged = true; hasChanged;) {
    hasChanged = false;
    for (const path of [...starts, ...[...best.values()].flatMap((each) => continuations(edges, each))]) {
      if (best.get(keyOf(path))?.cost <= path.cost) continue;
      best.set(keyOf(path), path);
      hasChanged = true;
    }
  }
  return best;
}

describe('the shortest-path search', () => {
  test('finds the cheapest path to each node, for each set of mandatory segments passed', () => {
    const check = (graph) => {
      const found = [...search(graph).paths].flatMap(([passed, byNode]) =>
        [...byNode].map(([node, path]) => [keyOf({ node, passed }), path]),
      );
      expect(new Map(found)).toEqual(bruteForce(graph));
    };
    fc.assert(fc.property(graphs, check), OPTIONS);
  });

  test('stops at the cheapest path to a goal', () => {
    const check = (graph, goals, passed) => {
      const stopsAt = (path) => goals.includes(path.node) && path.passed === passed;
      const costs = [...bruteForce(graph).values()].filter(stopsAt).map(({ cost }) => cost);
      expect(search(graph, { stopsAt }).stoppedAt?.cost ?? Infinity).toBe(Math.min(...costs));
    };
    fc.assert(fc.property(graphs, fc.array(node, { maxLength: 2 }), fc.nat(3), check), OPTIONS);
  });

  test('gives up only where there are more paths than allowed', () => {
    const check = (graph, maxPaths) => {
      expect(!!search(graph, { maxPaths }).gaveUp).toBe(bruteForce(graph).size > maxPaths);
    };
    fc.assert(fc.property(graphs, fc.nat(12), check), OPTIONS);
  });
});
