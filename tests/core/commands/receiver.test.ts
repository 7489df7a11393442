import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { applyCommands } from '../../../src/core/commands';
import { spliceReport } from '../../../src/core/reports/splices';
import { on, open, save } from '../../support/editing';
import { BEETLE_KBL, needs, sharedFile } from '../../support/fixtures/equipment';
import { asReceiver } from '../../support/receiver';
import { readWithLibxml } from '../../support/reference';

const SEED = Number(process.env.VECLOOM_SEED ?? 16);

describe("a receiver builds the Beetle's harnesses", needs(BEETLE_KBL), () => {
  let original, before, harnesses;
  beforeAll(() => {
    original = save(open(sharedFile(BEETLE_KBL), 'beetle.kbl'));
    before = asReceiver(original);
    const [base, ...options] = before.modules;
    const mixes = fc.sample(fc.subarray(before.modules), { seed: SEED, numRuns: 20 });
    harnesses = [...before.configurations, ...options.flatMap((option) => [[option], [base, option]]), ...mixes];
  });

  /** The Beetle has faults of its own, which an edit need not mend. */
  const added = (old, now) => now.filter((fault) => !old.includes(fault));

  function sharedSpot(wires) {
    const { routingsOf, refs, lengthOf } = readWithLibxml(original);
    const paths = wires.map((wire) => refs(routingsOf(wire)[0].kid('Path'), 'Segment'));
    return on(paths[0].find((each) => lengthOf(each) > 100 && paths.every((path) => path.includes(each))).id, 50);
  }

  function expectComplete(workspace) {
    const after = asReceiver(save(workspace));
    expect(added(before.faultsOfFile(), after.faultsOfFile())).toEqual([]);
    for (const modules of harnesses) {
      expect(added(before.faultsOf(modules), after.faultsOf(modules)), modules.join()).toEqual([]);
      // A splice may join potentials, but must part none.
      const [was, is] = [before.potentialsOf(modules), after.potentialsOf(modules)];
      expect([...is.keys()].sort()).toEqual([...was.keys()].sort());
      const becomes = new Map([...was].map(([pin, potential]) => [potential, is.get(pin)]));
      expect([...was].filter(([pin, potential]) => is.get(pin) !== becomes.get(potential))).toEqual([]);
    }
  }

  test('the receiver notices a part that is missing from its module', () => {
    expect(before.configurations.map(({ length }) => length)).toEqual([34, 7, 0]);
    const workspace = open(original);
    applyCommands(workspace, [{ op: 'placeSplice', name: 'NEW', at: sharedSpot(['5']), cut: ['5'] }]);
    const bytes = save(workspace);
    const { id } = readWithLibxml(bytes).named('Component', 'NEW');
    const damaged = asReceiver(
      Buffer.from(
        Buffer.from(bytes)
          .toString()
          .replaceAll(new RegExp(` ${id}\\b`, 'g'), ''),
      ),
    );
    expect(damaged.faultsOfFile()).toContain('NEW is in no module');
    expect(damaged.faultsOf(before.modules)).toContain('5 lacks NEW');
  });

  test('after wires of different modules are cut into one splice', () => {
    const workspace = open(original);
    const cut = ['268010', '268013', '5'];
    applyCommands(workspace, [{ op: 'placeSplice', name: 'NEW', at: sharedSpot(cut), cut }]);
    expectComplete(workspace);
  });

  test('after random splice edits, and after the optimiser', () => {
    const workspace = open(original);
    const { all, ref, refs, lengthOf } = readWithLibxml(original);
    const long = all('TopologySegment').filter((segment) => lengthOf(segment) > 150);
    const passing = (segment) =>
      all('Routing')
        .filter((routing) => refs(routing.kid('Path'), 'Segment').includes(segment))
        .map((routing) => ref(routing, 'RoutedElement').id);
    const dice = fc.sample(fc.noBias(fc.nat(1e6)), { seed: SEED, numRuns: 1000 });
    const pick = (items) => items[dice.pop() % items.length];
    const own = () => spliceReport(workspace).filter(({ name }) => name.startsWith('NEW'));
    const spot = (segment) => on(segment.id, 20 + (dice.pop() % 40));
    const edits = [
      (i, segment = pick(long)) => ({
        op: 'placeSplice',
        name: `NEW${i}`,
        kind: pick(['inline', 'inline', 'end']),
        at: spot(segment),
        cut: [...new Set([1, 2, 3].map(() => pick(passing(segment))))],
      }),
      () => ({ op: 'placeSplice', name: pick(spliceReport(workspace)).name, kind: 'inline', at: spot(pick(long)) }),
      () => ({ op: 'flipSplice', splice: pick(own())?.name }),
      (_, splice = pick(own()), segment = pick(long)) => ({
        op: 'connectWires',
        splice: splice?.name,
        cut: [pick(passing(segment))],
      }),
      () => ({ op: 'deleteSplice', splice: pick(own())?.name }),
    ];
    const done = [];
    for (let i = 0; i < 80; i++) {
      const command = pick([edits[0], edits[0], ...edits])(i);
      try {
        applyCommands(workspace, [command]);
        done.push(command.op);
      } catch (error) {
        if (error.name !== 'InputError') throw error;
      }
    }
    expect(done.length).toBeGreaterThan(30);
    expect(done).toEqual(expect.arrayContaining(['placeSplice', 'flipSplice', 'deleteSplice']));
    expectComplete(workspace);
    expect(applyCommands(workspace, [{ op: 'optimiseSplices' }]).steps).toBeGreaterThan(0);
    expectComplete(workspace);
  });
});
