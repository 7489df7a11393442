import fc from 'fast-check';
import { VERSIONS } from './fixture';

export const RUNS = Number(process.env.VECLOOM_RUNS ?? 60);
export const pick = (list, n) => list[n % list.length];

/** The segments between two nodes of a tree, in order. */
export function between(segments, from, to, came?) {
  if (from === to) return [];
  for (const [name, [start, end]] of Object.entries(segments)) {
    const rest =
      name !== came && [start, end].includes(from) && between(segments, start === from ? end : start, to, name);
    if (rest) return [name, ...rest];
  }
  return undefined;
}

/** A random tree with a connector on every node. */
export const harnesses = fc
  .record({
    version: fc.constantFrom(...VERSIONS),
    edges: fc.array(fc.tuple(fc.nat(), fc.integer({ min: 60, max: 900 }), fc.boolean()), {
      minLength: 2,
      maxLength: 7,
    }),
    wires: fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(3)), { minLength: 3, maxLength: 8 }),
    spots: fc.array(fc.tuple(fc.nat(), fc.integer({ min: 1, max: 5 }), fc.integer({ min: 1, max: 5 }), fc.boolean()), {
      maxLength: 5,
    }),
  })
  .map(({ version, edges, wires, spots }) => {
    const nodes = [0, ...edges].map((_, i) => `P${i}`);
    const segments = Object.fromEntries(
      edges.map(([parent, length, turned], i) => {
        const ends = [nodes[parent % (i + 1)], nodes[i + 1]];
        return [`S${i}`, [...(turned ? ends.reverse() : ends), length]];
      }),
    );
    const wire = ([a, b, form]) => {
      const [from, to] = [pick(nodes, a), pick(nodes, b)];
      const way = between(segments, from, to);
      if (form === 0) return { from: `X${from}` };
      return {
        from: `X${from}`,
        to: `X${to}`,
        path: (form === 1 ? way.reverse() : way).join(' '),
        dmu: way.reduce((sum, each) => sum + segments[each][2], 0),
      };
    };
    const at = (n, tens, fromEnd) => [
      pick(Object.keys(segments), n),
      tens * 10,
      fromEnd ? 'FromEndNode' : 'FromStartNode',
    ];
    return {
      version,
      segments,
      connectors: Object.fromEntries(nodes.map((node) => [`X${node}`, node])),
      wires: Object.fromEntries(wires.map((each, i) => [`W${i}`, wire(each)])),
      fixings: Object.fromEntries(spots.map(([n, a, , fromEnd], i) => [`F${i}`, at(n, a, fromEnd)])),
      protections: Object.fromEntries(spots.map(([n, a, b], i) => [`T${i}`, [at(n, a, false), at(n, b, true)]])),
    };
  });

/** Turns numbers into a splice edit that suits the file as it then is. */
export function spliceEditFor(file, [op, a, b, c, d]) {
  const [name, [, , length]] = pick(Object.entries(file.segments()), a);
  const at = {
    segment: name,
    offsetMm: b % 4 ? Math.min((b % 7) * 10, length) : (b % 97) * (length / 97),
    anchor: c % 2 ? 'end' : 'start',
  };
  const splice = `J${d % 3}`;
  const wires = file.all('WireElementReference').map((each) => each.name);
  const passing = wires.filter(
    (wire) => file.routes(wire)[0]?.split(' ').includes(name) && !file.holders(wire).includes(splice),
  );
  const free = wires.filter((wire) => file.holders(wire).includes(undefined) && !file.holders(wire).includes(splice));
  const inside = wires.filter((wire) => file.holders(wire).includes(splice));
  const some = (list, n) => list.filter((_, i) => (n >> i) & 1);
  const placing = {
    op: 'placeSplice',
    name: splice,
    at,
    cut: some(passing, c),
    wires: some(free, d).filter((wire) => !passing.includes(wire)),
  };
  return [
    { ...placing, kind: 'inline', lengthMm: 20 },
    { ...placing, kind: 'inline', lengthMm: 20, cut: [] },
    { ...placing, kind: 'end' },
    { ...placing, kind: 'inline', oriented: false },
    { op: 'splitSegment', at },
    { op: 'flipSplice', splice },
    { op: 'setWireSide', splice, wire: pick(inside, c), reception: b % 2 ? 'Left' : 'Right' },
    { op: 'disconnectWire', splice, wire: pick(inside, c) },
    { op: 'deleteSplice', splice },
  ][op];
}
