import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyCommands } from '../../../src/core/commands';
import { edit, open, save } from '../../support/editing';
import { libxml } from '../../support/equipment';
import { harnessXml, VERSIONS } from '../../support/fixture';
import { readWithLibxml } from '../../support/reference';

const RUNS = Number(process.env.VECLOOM_RUNS ?? 60);
const pick = (list, n) => list[n % list.length];

/** The segments between two nodes of a tree, in order. */
function between(segments, from, to, came?) {
  if (from === to) return [];
  for (const [name, [start, end]] of Object.entries(segments)) {
    const rest =
      name !== came && [start, end].includes(from) && between(segments, start === from ? end : start, to, name);
    if (rest) return [name, ...rest];
  }
  return undefined;
}

/** A random tree with a connector on every node. */
const harnesses = fc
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

/** Turns numbers into an edit that suits the file as it then is. */
function commandFor(file, [op, a, b, c, d]) {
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

/** A place in a tree is fixed by its distances to the original nodes. */
function surveyed(file, nodes) {
  const segments = file.segments();
  const distance = (from, to) => between(segments, from, to).reduce((sum, each) => sum + segments[each][2], 0);
  return (id) => {
    const place = file.at(id);
    if (typeof place === 'string') return nodes.map((node) => distance(node, place));
    const [start, end, length] = segments[place[0]];
    const offset = place[2] ? length - place[1] : place[1];
    expect(offset > 0 && offset < length, 'a location on an end is a NodeLocation').toBe(true);
    return nodes.map((node) => Math.min(distance(node, start) + offset, distance(node, end) + length - offset));
  };
}

function nodeOfEnd(file, end, holder) {
  const locations = file.named('OnPointPlacement', holder).kids('Location');
  const detail = file.all('WireMountingDetail').find((each) => file.refs(each, 'ReferencedWireEnd').includes(end));
  const point = () => file.ref(file.ref(file.ref(detail, 'ContactedWireReception'), 'WireReception'), 'PlacementPoint');
  const location =
    locations.length === 1
      ? locations[0]
      : locations.find((each) => file.ref(file.ref(each, 'PlacedPlacementPoints'), 'PlacementPoint') === point());
  return file.placeOf(location);
}

test.skipIf(!libxml)('random edits move nothing, and leave every wire on a whole route of its stated length', () => {
  let applied = 0;
  const edits = fc.array(fc.tuple(fc.nat(8), fc.nat(999), fc.nat(999), fc.nat(999), fc.nat(999)), {
    minLength: 4,
    maxLength: 14,
  });
  const property = fc.property(harnesses, edits, (harness, choices) => {
    const workspace = open(harnessXml(harness));
    const commands = choices.flatMap((choice) => {
      const command = commandFor(readWithLibxml(save(workspace)), choice);
      try {
        applyCommands(workspace, [command]);
        return [command];
      } catch (error) {
        if (error.name !== 'InputError') throw error;
        return [];
      }
    });
    applied += commands.length;
    const [before, after] = [edit(harness), edit(harness, ...commands)];
    expect(after.info.lengthMm).toBeCloseTo(before.info.lengthMm, 5);

    const [was, is] = [before, after].map((file) => surveyed(file, before.nodes()));
    for (const { id } of before.all('SegmentLocation'))
      expect(is(id)).toEqual(was(id).map((mm) => expect.closeTo(mm, 5)));

    const segments = after.segments();
    for (const wire of after.all('WireElementReference')) {
      const holders = after.holders(wire.name);
      // A wire that lost both of its ends and then its route cannot be routed again.
      if (holders.includes(undefined) || after.routes(wire.name).length === 0) continue;
      const ends = wire.kids('WireEnd').sort((a, b) => a.text('PositionOnWire') - b.text('PositionOnWire'));
      const way = between(segments, ...ends.map((end, i) => nodeOfEnd(after, end, holders[i])));
      const route = after.routes(wire.name)[0].split(' ').filter(Boolean);
      expect([way, [...way].reverse()], `route of ${wire.name}`).toContainEqual(route);
      expect(after.wireLength(wire.name)).toBeCloseTo(
        way.reduce((sum, each) => sum + segments[each][2], 0),
        5,
      );
    }

    const seats = after
      .all('OnPointPlacement')
      .filter(({ name }) => name.startsWith('J'))
      .flatMap((each) => each.kids('Location').map(after.placeOf));
    const stray = after.nodes().filter((node) => node.startsWith('J') && !seats.includes(node));
    expect(stray.filter((node) => !after.notices.some((notice) => notice.startsWith(`Node "${node}" stays`)))).toEqual(
      [],
    );
  });
  fc.assert(property, { seed: 4968, numRuns: RUNS });
  expect(applied).toBeGreaterThan(RUNS * 2);
});
