import { describe, expect, test } from 'vitest';
import { applyCommands } from '../../../src/core/commands';
import { edit, on, open, place } from '../../support/editing';
import { BEETLE_VEC, needs, sharedFile } from '../../support/fixtures/equipment';

describe("the Beetle's main harness", needs(BEETLE_VEC), () => {
  const SILL = 'TopologySegment_Segment_116';

  test('the bought wires on the sill get one notice for each assembly when it is lengthened', () => {
    const { notices } = applyCommands(open(sharedFile(BEETLE_VEC)), [
      { op: 'setSegmentLength', segment: SILL, lengthMm: 1600 },
    ]);
    const assemblies = notices.flatMap((notice) => /with the bought (.*), and keep/.exec(notice)?.[1] ?? []);
    expect(assemblies.length).toBeGreaterThan(0);
    expect(assemblies).toEqual([...new Set(assemblies)]);
    expect(notices).toContainEqual(expect.stringMatching(/^Wires .* keep their lengths/));
  });

  test('all 71 wires on the sill are cut, and each pair adds up to its stated length less the body', () => {
    const source = sharedFile(BEETLE_VEC);
    const before = edit(source);
    const passing = before.all('Routing').filter((each) => each.kid('Path').text('Segment')?.split(' ').includes(SILL));
    const wires = passing.map((routing) => before.ref(routing, 'RoutedElement').name);
    expect(wires).toHaveLength(71);

    const after = edit(source, place(on(SILL, 500), { cut: wires }));
    expect(after.info).toMatchObject({
      nodes: 186,
      segments: 185,
      lengthMm: expect.closeTo(36664.552, 3),
      routings: 325,
    });
    expect(after.splices[0].receptions.map((side) => side.wires.length)).toEqual([71, 71]);
    for (const wire of wires) {
      expect(
        Math.abs(after.wireLength(wire) + 20 + after.wireLength(`${wire}.2`) - before.wireLength(wire)),
      ).toBeLessThan(0.11);
    }
    // No connector is placed in this file, but each must still have all of its wires on one side of the sill.
    const sidesByConnector = new Map();
    for (const { name, wires: own } of after.splices[0].receptions) {
      for (const holder of own.flatMap(after.holders).filter((each) => each !== 'SP')) {
        expect(sidesByConnector.get(holder) ?? name, holder).toBe(name);
        sidesByConnector.set(holder, name);
      }
    }
    // 807.279651313535 - 510, and the tape's end, which stood at the segment's full length.
    expect(after.at('SegmentLocation_Fixing_assignment_4')[1]).toBeCloseTo(297.2796513, 6);
    expect(after.at('SegmentLocation_Protection_area_77')).toBe(after.ids.get('TopologyNode_Node_118').name);
  });
});
