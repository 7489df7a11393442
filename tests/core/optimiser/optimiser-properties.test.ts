import { describe, expect, test } from 'vitest';
import { applyCommands } from '../../../src/core/commands';
import { readCostMap } from '../../../src/core/commands/splices/optimiser-input';
import { clearanceOf } from '../../../src/core/harness/splices/clearance';
import { sidesOf } from '../../../src/core/harness/splices/splice-sides';
import { splicesOf } from '../../../src/core/harness/splices/splices';
import { edit, open, sampleHarness, save } from '../../support/editing';
import { BEETLE_KBL, needs, sharedFile } from '../../support/fixtures/equipment';
import { harnessXml } from '../../support/fixtures/fixture';
import { RUNS } from '../../support/fixtures/random-harness';
import { bruteForce, proposals, randomHarness, routedIn, sumOver } from '../../support/optimiser';
import { readWithLibxml } from '../../support/reference';

const op = 'optimiseSplices';
const seeds = (count) => Array.from({ length: Math.ceil(count) }, (_, i) => i + 1);
const promised = (plan, key) => plan.reduce((total, each) => total + each[key], 0);

function applied(source, command) {
  const workspace = open(harnessXml(source));
  applyCommands(workspace, [command]);
  return { workspace, result: readWithLibxml(save(workspace)) };
}

describe('the optimiser on random harnesses', () => {
  test('one splice needs exactly the copper that a search in 1 mm steps finds', () => {
    for (const seed of seeds((2 * RUNS) / 3)) {
      const { source, options } = randomHarness(seed, 1);
      const { result } = applied(source, { op, ...options });
      const excess = sumOver(result, source.wires, ({ area }) => area) - bruteForce(source, options);
      expect(excess, `seed ${seed}`).toBeLessThan(0.02);
      // Where a rule for the sides ends a stretch between two steps, half a step is left to gain.
      const slack =
        source.splices.J0.range || 'bothSides' in options
          ? Object.values(source.wires).reduce((sum, { area }) => sum + area / 2, 0)
          : 0;
      expect(excess, `seed ${seed}`).toBeGreaterThan(-slack - 0.02);
    }
  });

  test('several get what was promised, keep the rules, and a second run changes nothing', () => {
    for (const seed of seeds(RUNS / 8)) {
      const { source, options } = randomHarness(seed, 2 + (seed % 3));
      const command = { op, ...options, locked: seed % 4 ? [] : ['J1'] };
      const plan = proposals(source, command);
      const result = edit(source, command);
      const saved = (factor) =>
        Object.values(source.wires).reduce((sum, wire) => sum + factor(wire) * wire.dmu, 0) -
        sumOver(result, source.wires, factor);
      expect(
        saved(() => 1),
        `seed ${seed}`,
      ).toBeCloseTo(promised(plan, 'savedMm'), 4);
      expect(saved(({ area }) => area * 0.00896)).toBeCloseTo(promised(plan, 'savedGrams'), 4);
      for (const wire of Object.keys(source.wires))
        expect(result.wireLength(wire)).toBeCloseTo(routedIn(result, wire), 5);

      const workspace = open(result.bytes);
      for (const { splice: subject, sides } of plan.filter(({ to }) => to)) {
        const splice = splicesOf(workspace.mainFile).find(({ name }) => name === subject.inFile.name);
        expect(clearanceOf(splice).mm, `seed ${seed}`).toBeGreaterThan(options.clearanceMm - 1e-5);
        const written = sidesOf(workspace, splice);
        expect(written.flatMap((side) => side.warnings)).toEqual([]);
        expect(written.map((side) => side.wires.map(({ name }) => name).sort())).toEqual(
          sides.map((side) => side.wires.sort()),
        );
        const counts = written.map((side) => side.wires.length);
        expect(Math.min(...counts), `seed ${seed}`).toBeGreaterThanOrEqual(options.bothSides ? 1 : 0);
        expect(Math.max(...counts), `seed ${seed}`).toBeLessThanOrEqual(options.maxWiresPerSide ?? Infinity);
        for (const { name } of written.flatMap((side) => side.wires))
          expect(routedIn(result, name), `seed ${seed}`).toBeGreaterThan((options.minWireLengthMm ?? 1) - 1e-5);
        expect(written.some((side) => side.wires.some((wire) => wire.turnsBack))).toBe(false);
      }
      expect(applyCommands(workspace, [command]).steps, `seed ${seed}`).toBe(0);
    }
  });

  test('the live difference of a drag is what the drop gives', () => {
    for (const seed of seeds(RUNS / 8)) {
      const { source } = randomHarness(seed, 2);
      const [workspace, offsetMm] = [open(harnessXml(source)), 10 + (seed % 11)];
      const [file, kind] = [workspace.mainFile, source.splices.J0.type === 'EndSplice' ? 'end' : 'inline'];
      const trial = {
        splice: splicesOf(file)[0],
        joining: [],
        bodyMm: kind === 'end' ? 0 : 20,
        clearanceMm: 50,
        excluded: [],
      };
      const { saving } = readCostMap(workspace, file, trial).at({ segment: file.byId('S2'), offsetMm });
      const { result } = applied(source, { op: 'placeSplice', name: 'J0', at: { segment: 'S2', offsetMm } });
      const before = Object.values(source.wires).reduce((sum, { dmu }) => sum + dmu, 0);
      expect(before - sumOver(result, source.wires, () => 1), `seed ${seed}`).toBeCloseTo(saving.savedMm, 5);
    }
  });
});

describe('the optimiser on whole harnesses', () => {
  test("the sample's routes shrink by what was promised", () => {
    // SP3 is not placed, so its wires have no routes to compare.
    const [before, after] = [edit(sampleHarness()), edit(sampleHarness(), { op, locked: ['SP3'] })];
    const routed = (file) =>
      file
        .all('Routing')
        .flatMap((routing) => file.refs(routing.kid('Path'), 'Segment'))
        .reduce((sum, segment) => sum + file.lengthOf(segment), 0);
    expect(routed(before) - routed(after)).toBeCloseTo(Number(/saves ([\d.]+) mm/.exec(after.notices[0])[1]), 1);
    const placed = splicesOf(open(after.bytes).mainFile).filter(({ name }) => name !== 'SP3');
    expect(Math.min(...placed.map((splice) => clearanceOf(splice).mm))).toBeGreaterThan(49.9999);
  });

  test("the Beetle's routes shrink by what was promised", needs(BEETLE_KBL), () => {
    const workspace = open(sharedFile(BEETLE_KBL), 'beetle.kbl');
    const routed = () => {
      const text = Buffer.from(save(workspace)).toString();
      const segments = text.matchAll(/<TopologySegment id="([^"]+)".*?<LengthInformation.*?<ValueComponent>([^<]+)/gs);
      const lengths = new Map([...segments].map(([, id, mm]) => [id, Number(mm)]));
      const paths = [...text.matchAll(/<Routing .*?<\/Routing>/gs)].map(
        ([routing]) => /<Segment>([^<]*)/.exec(routing)?.[1] ?? '',
      );
      expect(paths).toHaveLength(254);
      return paths.flatMap((path) => path.match(/\S+/g) ?? []).reduce((sum, id) => sum + lengths.get(id), 0);
    };
    const before = routed();
    const [summary] = applyCommands(workspace, [{ op }]).notices;
    expect(before - routed()).toBeCloseTo(Number(/saves ([\d.]+) mm/.exec(summary)[1]), 1);
    expect(Math.min(...splicesOf(workspace.mainFile).map((splice) => clearanceOf(splice).mm))).toBeGreaterThan(49.9999);
  });
});
