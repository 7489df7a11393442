import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyCommands } from '../../../src/core/commands';
import { edit, open, save } from '../../support/editing';
import { harnessXml } from '../../support/fixtures/fixture';
import { between, harnesses, RUNS, spliceEditFor } from '../../support/fixtures/random-harness';
import { readWithLibxml } from '../../support/reference';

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

test('random edits move nothing, and leave every wire on a whole route of its stated length', () => {
  let applied = 0;
  const edits = fc.array(fc.tuple(fc.nat(8), fc.nat(999), fc.nat(999), fc.nat(999), fc.nat(999)), {
    minLength: 4,
    maxLength: 14,
  });
  const property = fc.property(harnesses, edits, (harness, choices) => {
    const workspace = open(harnessXml(harness));
    const commands = choices.flatMap((choice) => {
      const command = spliceEditFor(readWithLibxml(save(workspace)), choice);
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
      const path = between(segments, ...ends.map((end, i) => nodeOfEnd(after, end, holders[i])));
      const route = after.routes(wire.name)[0].split(' ').filter(Boolean);
      expect([path, [...path].reverse()], `route of ${wire.name}`).toContainEqual(route);
      expect(after.wireLength(wire.name)).toBeCloseTo(
        path.reduce((sum, each) => sum + segments[each][2], 0),
        5,
      );
    }

    const spliceNodes = after
      .all('OnPointPlacement')
      .filter(({ name }) => name.startsWith('J'))
      .flatMap((each) => each.kids('Location').map(after.placeOf));
    const stray = after.nodes().filter((node) => node.startsWith('J') && !spliceNodes.includes(node));
    expect(stray.filter((node) => !after.notices.some((notice) => notice.startsWith(`Node "${node}" stays`)))).toEqual(
      [],
    );
  });
  fc.assert(property, { seed: 4968, numRuns: RUNS });
  expect(applied).toBeGreaterThan(RUNS * 2);
});
