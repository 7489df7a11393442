import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyCommands } from '../../../../src/core/commands';
import { wireReport } from '../../../../src/core/reports/wires';
import { caseEdits, caseVec } from '../../../support/cases';
import { edit, on, open, place, refusal, save } from '../../../support/editing';
import { engineeringErrors, found, repairsOf } from '../../../support/findings';
import { BASIC, element, harnessXml, location, tag, VERSIONS } from '../../../support/fixtures/fixture';
import { proposals } from '../../../support/optimiser';

const ROUTE_ALL = { op: 'route', all: true };
const move = (name, at) => ({ op: 'placePart', name, at: typeof at === 'string' ? { node: at } : at });
const routed = (result, wire = 'W1') => [result.routes(wire).join(' | '), result.wireLength(wire)];

function soundEdit(source, ...commands) {
  const result = edit(source, ...commands);
  expect(engineeringErrors(open(result.bytes))).toEqual([]);
  return result;
}

describe('a connector with two bundle entries', () => {
  test('routing again keeps the entry of each wire', () => {
    const result = edit(caseVec('second-entry/in.kbl'), ...caseEdits('second-entry'));
    expect([routed(result), routed(result, 'W2')]).toEqual([
      ['S1 S2', 700],
      ['S1 S3', 900],
    ]);
  });

  /** X2 has its first entry on F, 250 mm from C, and its second on D, 300 mm from C. */
  const entries = (wire = {}, second: unknown = 'D') =>
    harnessXml({
      segments: { ...BASIC.segments, S6: ['D', 'G', 100] },
      connectors: { X1: 'A', X2: 'F', X3: 'E' },
      wires: { W1: { from: 'X1', to: 'X2', path: 'S1 S2 S3', dmu: 1700, ...wire } },
    }).replace(/id="X2-at">[^]*?<\/Location>/, (first) => first + location('Location', 'second', second));
  const moveEntries = (points) => ({ op: 'placePart', name: 'X2', points });

  test.each([
    ['the other end moves', move('X1', 'E'), 'S4 S2 S3', 1500],
    ['a length changes', { op: 'setSegmentLength', segment: 'S2', lengthMm: 900 }, 'S1 S2 S3', 1600],
    ['its entry moves further away', moveEntries({ second: { node: 'G' } }), 'S1 S2 S3 S6', 1800],
    ['the other entry comes nearer', moveEntries({ 'X2-at': { node: 'B' } }), 'S1 S2 S3', 1700],
    ['the entries swap', moveEntries({ 'X2-at': { node: 'D' }, second: { node: 'F' } }), 'S1 S2 S5', 1650],
    ['a segment becomes mandatory', { op: 'setRouting', wire: 'W1', mandatory: ['S4'] }, 'S1 S4 S4 S2 S3', 2100],
  ])('the wire keeps its entry when %s', (_, command, path, mm) => {
    expect(routed(soundEdit(entries(), command))).toEqual([path, mm]);
  });

  test('the entry can be changed on purpose', () => {
    const enter = (entry) => ({ op: 'setRouting', wire: 'W1', entry });
    expect(routed(soundEdit(entries(), enter('F')))).toEqual(['S1 S2 S5', 1650]);
    expect(routed(soundEdit(entries(), enter('F'), enter('second'), ROUTE_ALL))).toEqual(['S1 S2 S3', 1700]);
    expect(refusal(entries(), enter('B'))).toMatch(/one bundle entry of wire "W1"; it has "F".*"D"/);
  });

  test('a path with a gap still tells the entry, and a first route takes the nearer one', () => {
    expect(routed(edit(entries({ path: 'S1 S3' }), ROUTE_ALL))).toEqual(['S1 S2 S3', 1700]);
    expect(routed(edit(entries({ path: [] }), ROUTE_ALL))).toEqual(['S1 S2 S5', 1650]);
  });

  test('a splice that moves, by hand or by the optimiser, keeps an entry inside a segment', () => {
    const source = entries({ from: undefined, path: 'S2 S3' }, ['S3', 280]);
    const join = place(on('S2', 500), { wires: ['W1'] });
    // 280 + 1000, and 90 from the body to B.
    expect(soundEdit(source, join, place(on('S4', 100))).wireLength('W1')).toBe(1370);
    // The wire is as short as the clearance, and lies in the second entry's segment.
    const optimised = soundEdit(source, join, { op: 'optimiseSplices' });
    expect([optimised.wireLength('W1'), optimised.routes('W1')[0].includes('S5')]).toEqual([50, false]);
  });
});

/** Gives W1, which runs from X1 to X2, a contact in each of the parts. */
function tapped(parts, wire = {}, more = {}) {
  const taps = parts.map((part, i) => ({ part, id: `tap-${i}`, position: (i + 1) / (parts.length + 1) }));
  const contact = ({ part, id }) =>
    element('ContactPoint', `${id}-contact`, [
      more.splices?.[part]
        ? tag('MountedTerminal', `${part}-role`)
        : element('CavityMounting', `${id}-cavity`, tag('EquippedCavityRef', `${part}-cavity`)),
      element('WireMounting', `${id}-mounting`, tag('ReferencedWireEnd', id)),
    ]);
  // The taps come last and in reverse, as only their positions give their order.
  const ends = taps.map(({ id, position }) => element('WireEnd', id, tag('PositionOnWire', position))).reverse();
  return harnessXml({ ...BASIC, ...more, wires: { W1: { from: 'X1', to: 'X2', ...wire }, ...more.wires } })
    .replace(/id="W1-1">[^]*?<\/WireEnd>/, (last) => last + ends.join(''))
    .replace('<Identification>contacting</Identification>', (name) => name + taps.map(contact).join(''));
}
const VIA_X3 = { path: 'S1 S4 S4 S2 S3', dmu: 2100 };
const VIA_BOTH = { path: 'S1 S4 S4 S2 S5 S5 S3', dmu: 2600 };

describe('a contact in mid-wire', () => {
  test('the route follows the contact, and passes it when an end moves', () => {
    const source = caseVec('middle-tap/in.kbl');
    expect(routed(soundEdit(source, ...caseEdits('middle-tap')))).toEqual(['S1 S4 S4 S3', 1300]);
    expect(routed(soundEdit(source, ...caseEdits('middle-tap', 'end.json')))).toEqual(['S1 S2 S2 S4', 1100]);
  });

  test('the route follows the contact into another connector, and finds a way round a deleted segment', () => {
    const moved = { op: 'moveContact', from: { connector: 'TAP', cavity: '1' }, to: { connector: 'X2', cavity: '2' } };
    expect(routed(soundEdit(caseVec('middle-tap/in.kbl'), moved))).toEqual(['S1 S3', 900]);
    const ring = tapped(['X3'], VIA_X3, { segments: { ...BASIC.segments, S6: ['E', 'C', 1500] } });
    expect(routed(soundEdit(ring, { op: 'delete', elements: ['S4'] }))).toEqual(['S1 S2 S6 S6 S3', 4700]);
  });

  test.each(VERSIONS)('a first route passes the contacts in the order of their positions, in VEC %s', (version) => {
    const first = (parts) => soundEdit(tapped(parts, {}, { version }), { op: 'route' });
    expect(routed(first(['X3', 'X4']))).toEqual([VIA_BOTH.path, 2600]);
    const reversed = first(['X4', 'X3']);
    expect(routed(reversed)).toEqual(['S1 S2 S5 S5 S2 S4 S4 S2 S3', 4600]);
    expect(wireReport(open(reversed.bytes))).toMatchObject([{ routedMm: 4600, warning: null }]);
  });

  test('a wire that comes back to its connector goes out to its contact', () => {
    expect(routed(soundEdit(tapped(['X3'], { to: 'X1' }), { op: 'route' }))).toEqual(['S1 S4 S4 S1', 1200]);
  });

  test('a contact inside a segment is passed on the way, or else the route turns at the next node', () => {
    const source = tapped(['X3'], VIA_X3);
    expect(routed(soundEdit(source, move('X3', on('S2', 300))))).toEqual(['S1 S2 S3', 1700]);
    expect(routed(soundEdit(source, move('X3', on('S5', 100))))).toEqual(['S1 S2 S5 S5 S3', 2200]);
  });

  test('a detour stays, but not the way out to where the contact was', () => {
    const segments = { ...BASIC.segments, S6: ['B', 'G', 600], S7: ['G', 'C', 600] };
    const source = tapped(['X3'], { path: 'S1 S4 S4 S6 S7 S3' }, { segments });
    expect(routed(soundEdit(source, move('X3', 'G')))).toEqual(['S1 S6 S7 S3', 1900]);
  });

  test('a contact that is not placed is where the route turns, and without a route it is named', () => {
    const connectors = { ...BASIC.connectors, X3: null };
    const source = tapped(['X3'], VIA_X3, { connectors });
    expect(routed(soundEdit(source, move('X2', 'F'), ROUTE_ALL))).toEqual(['S1 S4 S4 S2 S5', 2050]);
    expect(edit(tapped(['X3'], {}, { connectors }), ROUTE_ALL).notices).toEqual([
      'Wire "W1" cannot be routed: "X3" is not placed.',
    ]);
  });

  test('a route that misses a contact or their order is a finding, which routing mends', () => {
    const [missing, disordered] = [tapped(['X3'], { path: 'S1 S2 S3' }), tapped(['X4', 'X3'], VIA_BOTH)];
    expect(found('routing-end', missing)).toEqual([expect.stringMatching(/^error: .* does not pass "X3"/)]);
    expect(found('routing-end', disordered)).toEqual([expect.stringMatching(/^error: .* order .* "X3"/)]);
    expect([missing, disordered].map((each) => soundEdit(each, ROUTE_ALL).wireLength('W1'))).toEqual([2100, 4600]);
    expect(repairsOf('routing-gap', tapped(['X3'], { path: 'S1 S3' }))).toEqual([]);
  });
});

describe('cutting a wire with contacts in mid-wire', () => {
  const source = tapped(['X3', 'X4'], VIA_BOTH);
  const cut = place(on('S2', 500), { cut: ['W1'] });
  const lengths = (result) => ['W1', 'W1.2'].map((wire) => result.wireLength(wire));
  const endIds = (result, wire) =>
    result
      .named('WireElementReference', wire)
      .kids('WireEnd')
      .map(({ id }) => id);

  test('each contact stays on its piece, also when the splice moves past it', () => {
    const result = soundEdit(source, cut);
    expect(lengths(result)).toEqual([400 + 400 + 490, 490 + 500 + 300]);
    expect([endIds(result, 'W1').includes('tap-0'), endIds(result, 'W1.2').includes('tap-1')]).toEqual([true, true]);
    expect(lengths(soundEdit(source, cut, place(on('S1', 100))))).toEqual([400 + 400 + 290, 290 + 1000 + 500 + 300]);
  });

  test('deleting the splice gives the old wire back, wherever the splice has gone', () => {
    for (const moves of [[], [place(on('S1', 100))], [place(on('S4', 100))]]) {
      const result = soundEdit(source, cut, ...moves, { op: 'deleteSplice', splice: 'SP' });
      expect(routed(result)).toEqual([VIA_BOTH.path, 2600]);
      expect(endIds(result, 'W1').sort()).toEqual(['W1-0', 'W1-1', 'tap-0', 'tap-1']);
    }
  });

  test('a cut is refused where it is not clear which piece gets a contact', () => {
    expect(refusal(source, place(on('S4', 100), { cut: ['W1'] }))).toMatch(/passes the spot 2 times/);
    expect(refusal(tapped(['X3'], { path: 'S1 S2 S3' }), cut)).toMatch(/where its route passes its contact in "X3"/);
    const connectors = { ...BASIC.connectors, X3: ['S2', 505] };
    expect(refusal(tapped(['X3'], { path: 'S1 S2 S3' }, { connectors }), cut)).toMatch(
      /"X3" lies on the splice's body/,
    );
  });
});

describe('a splice that taps a wire', () => {
  /** SP is at the tip of S4. It taps W1, and W2 runs from it to X4. */
  const source = (splice = {}) =>
    tapped(['SP'], VIA_X3, {
      connectors: { X1: 'A', X2: 'D', X4: 'F' },
      splices: { SP: { at: ['E'], ...splice } },
      wires: { W2: { from: 'X4', to: 'SP', path: 'S5 S2 S4', dmu: 1450 } },
    });
  const lengths = (result) => ['W1', 'W2'].map((wire) => result.wireLength(wire));

  test('the wire runs through its body on the way, and turns at its near side in a branch', () => {
    const onTheWay = soundEdit(source(), place(on('S2', 500)));
    expect(lengths(onTheWay)).toEqual([1700, 250 + 490]);
    expect(lengths(soundEdit(onTheWay.bytes, place(on('S5', 100))))).toEqual([1700 + 2 * 140, 90]);
  });

  test('on the far side of the body, the wire runs through it and back', () => {
    const toLeft = { op: 'setWireSide', splice: 'SP', wire: 'W1', reception: 'Left' };
    expect(soundEdit(source(), place(on('S5', 100)), toLeft).wireLength('W1')).toBe(1700 + 2 * 160);
  });

  test('without the splice, the wire no longer goes out to it', () => {
    const result = soundEdit(source(), place(on('S5', 100)), { op: 'deleteSplice', splice: 'SP' });
    expect(routed(result)).toEqual(['S1 S2 S3', 1700]);
    expect(result.nodes().filter((name) => name.startsWith('SP'))).toEqual([]);
  });

  test('the optimiser puts it on the wire, and saves what it says', () => {
    // In S2 or S3, 50 mm from C, W1 is straight and W2 is 300 mm long. In S5, W1 gains twice what W2 loses.
    expect(lengths(soundEdit(source(), { op: 'optimiseSplices' }))).toEqual([1700, 300]);
    const [{ savedMm, sides }] = proposals(source());
    expect([savedMm, sides.flatMap(({ wires }) => wires).sort()]).toEqual([2100 + 1450 - 1700 - 300, ['W1', 'W2']]);
  });

  test('the optimiser moves a splice at the end of a tapped wire, which still passes its contact', () => {
    const ending = tapped(
      ['X3'],
      { ...VIA_X3, to: 'SP' },
      { splices: { SP: { at: ['D'] } }, connectors: { X1: 'A', X3: 'E' } },
    );
    // Out to X3, and 50 mm back.
    expect(soundEdit(ending, { op: 'optimiseSplices' }).wireLength('W1')).toBe(650);
  });
});

test('after any splice edits on a tapped wire, its routes are sound and the optimiser saves what it says', () => {
  const spot = fc.tuple(fc.constantFrom('S1', 'S2', 'S3', 'S4', 'S5', 'S6'), fc.integer({ min: 20, max: 60 }));
  const step = fc.oneof(
    spot.map(([segment, mm]) => place(on(segment, mm))),
    spot.map(([segment, mm]) => place(on(segment, mm), { name: 'CUT' })),
    spot.map(([segment, mm]) => place(on(segment, mm), { name: 'CUT', cut: ['W1'] })),
    fc.constantFrom('SP', 'CUT').map((splice) => ({ op: 'deleteSplice', splice })),
    fc.tuple(fc.constantFrom('X2', 'X4'), fc.constantFrom('A', 'C', 'F')).map(([part, node]) => move(part, node)),
  );
  const parts = fc.shuffledSubarray(['SP', 'X4', 'X5'], { minLength: 2 });
  const total = (workspace) => wireReport(workspace).reduce((mm, { routedMm }) => mm + routedMm, 0);
  const check = (taps, area, steps) => {
    const workspace = open(
      tapped(
        taps,
        { area },
        {
          segments: { ...BASIC.segments, S6: ['A', 'F', 1500] },
          connectors: { X1: 'A', X2: 'D', X4: 'F', X5: 'B' },
          splices: { SP: { at: ['E'] } },
          wires: { W2: { from: 'X4', to: 'SP', area: 1 } },
        },
      ),
    );
    applyCommands(workspace, [{ op: 'route' }]);
    for (const command of steps) {
      try {
        applyCommands(workspace, [command]);
      } catch (error) {
        if (error.name !== 'InputError') throw error;
      }
      expect(engineeringErrors(workspace)).toEqual([]);
    }
    const promised = proposals(save(workspace)).reduce((mm, { savedMm }) => mm + savedMm, 0);
    const before = total(workspace);
    applyCommands(workspace, [{ op: 'optimiseSplices' }]);
    expect(engineeringErrors(workspace)).toEqual([]);
    expect(before - total(workspace)).toBeCloseTo(promised, 3);
  };
  const areas = fc.constantFrom(0.35, 2.5);
  // Here the wire runs on through the body into a ring, where turning back would be almost as short.
  const examples = [[['X5', 'X4', 'SP'], 0.35, [move('X2', 'A')]]];
  fc.assert(fc.property(parts, areas, fc.array(step, { maxLength: 5 }), check), { seed: 16, numRuns: 12, examples });
});
