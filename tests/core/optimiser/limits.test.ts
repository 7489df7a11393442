import { describe, expect, test } from 'vitest';
import { readCostMap, readOptimiserInput } from '../../../src/core/commands/splices/optimiser-input';
import { splicesOf } from '../../../src/core/harness/splices/splices';
import { planSplices } from '../../../src/core/optimiser/plan';
import { reviewTask } from '../../../src/core/optimiser/review';
import { runTask } from '../../../src/core/task';
import { caseEdits } from '../../support/cases';
import { edit, on, open, refusal, sampleHarness } from '../../support/editing';
import { found } from '../../support/findings';
import { BASIC, harnessXml } from '../../support/fixtures/fixture';
import { family, modularXml } from '../../support/fixtures/module-fixture';
import { proposals } from '../../support/optimiser';

const optimise = (more = {}) => ({ op: 'optimiseSplices', splices: ['SP'], ...more });
const place = (at, more = {}) => ({ op: 'placeSplice', name: 'SP', at, ...more });
const lengths = (result, ...wires) => wires.map((wire) => result.wireLength(wire));

/** X1 –400– B –1000– C, and from C 300 to X2 and 250 to X4. Each wire is [connector, area], and SP is not placed. */
const harness = (wires, splice = {}) => ({
  ...BASIC,
  splices: { SP: splice },
  wires: Object.fromEntries(wires.map(([from, area], i) => [`W${i + 1}`, { from, to: 'SP', area }])),
});
// prettier-ignore
const THREE = harness([['X1', 0.5], ['X2', 1], ['X4', 1]]);
// prettier-ignore
const FOUR = harness([['X1', 0.5], ['X1', 0.5], ['X2', 6], ['X4', 1]]);
// prettier-ignore
const FORK = harness([['X2', 1], ['X4', 1]]);

describe('limits as findings', () => {
  // In S2, W1 is on one side, and W2 and W3 on the other.
  const { text } = edit(THREE, place(on('S2', 960)));

  test.each([
    ['splice-wire-count', 'maxWiresPerSide', 2, 1, 'has 2 wires on one side (the limit is 1)'],
    [
      'splice-side-ratio',
      'maxSideRatio',
      4,
      3.9,
      '2 mm² on one side and 0.5 mm² on the other (4:1, the limit is 3.9:1)',
    ],
    ['splice-wire-ratio', 'maxWireRatio', 2, 1.5, 'a wire of 1 mm² with one of 0.5 mm² (2:1, the limit is 1.5:1)'],
    ['min-wire-length', 'minWireLengthMm', 280, 281, 'Wire "W3" is 280 mm long; the limit is 281 mm.'],
  ])('%s', (rule, limit, kept, broken, message) => {
    expect([found(rule, text), found(rule, text, { [limit]: kept })]).toEqual([[], []]);
    expect(found(rule, text, { [limit]: broken })).toEqual([expect.stringContaining(message)]);
  });

  test('a splice without receptions is judged by the sides that its routes give', () => {
    const unoriented = edit(THREE, place(on('S2', 960), { oriented: false })).text;
    expect(found('splice-wire-count', unoriented, { maxWiresPerSide: 2 })).toEqual([]);
    expect(found('splice-side-ratio', unoriented, { maxSideRatio: 3 })[0]).toContain('(4:1,');
    const oneSided = edit(THREE, place(on('S4', 100), { oriented: false })).text;
    expect(found('splice-side-ratio', oneSided, { maxSideRatio: 3 })[0]).toContain('2.5 mm² on one side and no wire');
  });

  test('wires that are never in one vehicle do not count together', () => {
    // prettier-ignore
    const wires = harness([['X1', 2], ['X2', 1], ['X2', 4], ['X4', 1], ['X4', 2]]);
    const modules = { MA: 'W2', MB: 'W3', MC: 'W4', MD: 'W5' };
    const placed = (specifications) =>
      edit(modularXml({ ...wires, modules, specifications }), place(on('S2', 500))).text;
    const [free, exclusive] = [placed([]), placed([family('F', 'MA MB'), family('G', 'MC MD')])];
    expect(found('splice-wire-count', free, { maxWiresPerSide: 2 })[0]).toContain('has 4 wires');
    expect(found('splice-wire-count', exclusive, { maxWiresPerSide: 1 })[0]).toContain('has 2 wires');
    expect(found('splice-side-ratio', exclusive, { maxSideRatio: 2 })[0]).toContain('6 mm² on one side and 2 mm²');
    // W3 is never with W2, but may be with W4.
    expect(found('splice-wire-ratio', exclusive, { maxWireRatio: 3 })[0]).toContain('4 mm² with one of 1 mm²');
    expect(found('splice-wire-ratio', placed([family('F', 'MA MB MC')]), { maxWireRatio: 2 })).toEqual([]);
  });
});

describe('a wire of no length', () => {
  test('a cut at a connector gives a notice and a finding', () => {
    const result = edit(sampleHarness(), ...caseEdits('wire-of-no-length'));
    expect(result.notices).toContain('Wire "W7.2" has no length: its route is 0 mm long.');
    expect(found('wire-without-length', result.text)).toEqual([
      expect.stringMatching(/^warning: Wire "W7.2" has no length, because "SPZ" and ".+" are at one place/),
    ]);
  });

  test('so does moving a connector onto the splice', () => {
    const moved = { op: 'placePart', name: 'X1', at: { node: 'B' } };
    const result = edit(THREE, place({ node: 'B' }, { kind: 'end' }), moved);
    expect(result.notices).toContain('Wire "W1" has no length: its route is 0 mm long.');
    expect(found('wire-without-length', result.text)).toHaveLength(1);
  });

  test('so does moving the splice onto a connector', () => {
    const result = edit(THREE, place({ node: 'C' }, { kind: 'end' }), place({ node: 'D' }));
    expect(result.notices).toContain('Wire "W2" has no length: its route is 0 mm long.');
  });

  test('so does a new wire between two parts on one node', () => {
    const wire = { op: 'addWire', name: 'N', from: { splice: 'SP' }, to: { splice: 'J' } };
    const source = { ...BASIC, splices: { SP: { at: ['B'] }, J: { at: ['B'] } }, wires: {} };
    expect(edit(source, wire).notices).toContain('Wire "N" has no length: its route is 0 mm long.');
  });

  test('a bridge within one connector is a note until it has a length', () => {
    const bridge = (dmu) => ({ ...BASIC, wires: { W: { from: 'X1', to: 'X1', path: '', dmu } } });
    expect(found('wire-without-length', bridge(0))).toEqual([expect.stringMatching(/^info: .* bridge within "X1"/)]);
    expect(found('wire-without-length', bridge(80))).toEqual([]);
    expect(found('min-wire-length', bridge(80), { minWireLengthMm: 100 })[0]).toContain('is 80 mm long');
  });

  test('the optimiser makes none, and mends one', () => {
    const free = optimise({ clearanceMm: 0 });
    expect(edit(FOUR, free).wireLength('W3')).toBe(1);
    const result = edit(FOUR, place(on('S3', 290)), free);
    expect(result.wireLength('W3')).toBe(1);
    expect(result.notices.join()).toContain('has to move: it leaves wire "W3" with no length.');
  });
});

describe('limits in the optimiser', () => {
  test('the splice stops where its shortest wire is long enough, or its sides are even enough', () => {
    expect(lengths(edit(FOUR, optimise()), 'W1', 'W3')).toEqual([1630, 50]);
    expect(lengths(edit(FOUR, optimise({ minWireLengthMm: 120 })), 'W1', 'W3')).toEqual([1560, 120]);
    // Only S1 and S2 give two wires to a side.
    expect(lengths(edit(FOUR, optimise({ maxWiresPerSide: 2 })), 'W1', 'W3')).toEqual([1330, 350]);
    // S3 gives 6:2, S1 and S2 7:1, and S5 7:1.
    expect(lengths(edit(FOUR, optimise({ maxSideRatio: 3 })), 'W1', 'W3')).toEqual([1630, 50]);
  });

  test.each([{}, { type: 'InlineSplice' }])('"bothSides" keeps a splice between its wires: %o', (splice) => {
    const start = place(on('S3', 150), { oriented: !splice.type });
    const source = edit({ ...FORK, splices: { SP: splice } }, start).text;
    const excludedSegments = ['S3', 'S5'];
    expect(edit(source, optimise({ excludedSegments })).routes('W2')).toEqual([expect.stringMatching(/^S5 S2/)]);
    const held = edit(source, optimise({ excludedSegments, bothSides: true }));
    expect(held.text).toBe(source);
    expect(held.notices.join()).toContain('but stays: no free spot has wires on both sides.');
  });

  test('"bothSides" moves a one-sided inline splice, and does not bind an end splice', () => {
    const [moved] = proposals(edit(FORK, place(on('S2', 500))).text, { bothSides: true });
    expect([moved.fault, moved.sides.map(({ wires }) => wires.length)]).toEqual([
      'has all its wires on one side',
      [1, 1],
    ]);
    const end = { ...FORK, splices: { SP: { type: 'EndSplice' } } };
    const result = edit(end, optimise({ bothSides: true, excludedSegments: ['S3', 'S5'] }));
    expect(lengths(result, 'W1', 'W2')).toEqual([350, 300]);
  });

  test.each([
    [{ maxWiresPerSide: 1 }, 'no free spot has at most 1 wire on each side.'],
    [{ maxSideRatio: 2.9 }, 'no free spot keeps the areas of the sides within 2.9:1.'],
    [{ maxSideRatio: 3, maxWiresPerSide: 2 }, 'has at most 2 wires on each side and also keeps the areas'],
    [{ maxWireRatio: 10 }, 'at any spot it joins a wire of 6 mm² with one of 0.5 mm² (12:1, the limit is 10:1).'],
    [{ minWireLengthMm: 2000 }, 'every spot that keeps the other rules leaves a wire shorter than 2000 mm.'],
  ])('it says why no spot keeps %o', (limits, reason) => {
    const [{ to, notes }] = proposals(FOUR, limits);
    expect([to, notes.join()]).toEqual([undefined, expect.stringContaining(reason)]);
  });

  test.each([{ maxWiresPerSide: 1.5 }, { maxSideRatio: 0.5 }, { maxWireRatio: 0 }, { minWireLengthMm: 0 }])(
    '%o is refused',
    (limit) => expect(refusal(FOUR, optimise(limit))).toContain(`"${Object.keys(limit)[0]}": expected a`),
  );

  test('a drag names each limit that its spot breaks', () => {
    const workspace = open(edit(FOUR, place(on('S1', 200))).bytes);
    const file = workspace.mainFile;
    const rules = { clearanceMm: 0, excluded: [], bothSides: true, maxWiresPerSide: 3 };
    const map = readCostMap(workspace, file, { ...rules, splice: splicesOf(file)[0], joining: [], bodyMm: 20 });
    const faultsAt = (segment, offsetMm) => map.at({ segment: file.byId(segment), offsetMm }).faults;
    expect(faultsAt('S2', 500)).toEqual([]);
    expect(faultsAt('S3', 290)).toEqual(['leaves wire "W3" with no length']);
    expect(faultsAt('S4', 100)).toEqual(['has all its wires on one side', 'has 4 wires on one side (the limit is 3)']);
  });

  test('a move that adds copper is declined until it is ticked', () => {
    // 10 mm from X2 is cheaper than the 50 mm that the clearance asks for.
    const workspace = open(edit(harnessXml(FOUR), place(on('S3', 280))).bytes);
    const input = readOptimiserInput(workspace, workspace.mainFile);
    const request = { clearanceMm: 50, excluded: [], locked: [] };
    const all = planSplices(input, request).proposals;
    const verdict = (ticks) => runTask(reviewTask(input, request, all, new Map(ticks)))[0].verdict;
    expect([verdict([]), verdict([[all[0].splice.inFile.part, true]])]).toEqual(['declined', 'accepted']);
  });
});
