import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { bomReport } from '../../../../src/core/reports/bom';
import { wireReport } from '../../../../src/core/reports/wires';
import { unzip } from '../../../support/archives';
import { caseEdits, caseText, caseVec } from '../../../support/cases';
import { edit, encode, on, open, refusal, sampleHarness } from '../../../support/editing';
import { found } from '../../../support/findings';
import { PROJECT } from '../../../support/fixtures/equipment';
import { BASIC, harnessXml } from '../../../support/fixtures/fixture';

const splice = (name, at, cut = [], more = {}) => ({ op: 'placeSplice', name, at, cut, ...more });
const remove = (name) => ({ op: 'deleteSplice', splice: name });
const rename = (element, name) => ({ op: 'rename', element, name });
const wireNames = (result) => wireReport(open(result.bytes)).map(({ name }) => name);

describe('a cable whose cores are cut', () => {
  const [source, cuts] = [caseText('staggered-splices/in.vec'), caseEdits('staggered-splices')];
  const sheath = (result) => wireReport(open(result.bytes)).find(({ element }) => element === 'Sheath');

  test.each([
    ['one after the other', cuts],
    ['into one splice', [splice('SP1', on('S1', 400), ['A', 'B'])]],
    ['and moved', [...cuts, splice('SP1', on('S2', 250))]],
    ['and optimised', [...cuts, { op: 'optimiseSplices' }]],
    ['and joined again', [...cuts, remove('SP1')]],
  ])('%s keeps its length', (_, edits) => {
    const result = edit(source, ...edits);
    // 1000 + 500 mm of route, and 50 mm in each connector.
    expect(sheath(result)).toMatchObject({ routedMm: 1500, cutMm: 1600, statedMm: 1500 });
    expect(bomReport(open(result.bytes)).find(({ partNumber }) => partNumber === 'PC').quantity).toBe(1.6);
    expect(found('stale-wire-length', result.bytes)).toEqual([]);
  });

  test('keeps a stated length that differs from its cores until they change, and then says so', () => {
    const longer = source.replace(/(id="werSheath"[^]*?)>1500</, '$1>1620<');
    const slid = [...cuts, splice('SP1', on('S2', 250))];
    for (const edits of [cuts, slid, [...slid, remove('SP1'), remove('SP2')]])
      expect(sheath(edit(longer, ...edits)).statedMm).toBe(1620);
    const stretch = { op: 'setSegmentLength', segment: 'S2', lengthMm: 800 };
    const result = edit(longer, stretch);
    expect(sheath(result).statedMm).toBe(1800);
    expect(result.notices).toContain('The DMU length of "Sheath" was 1620 mm, and is now that of its longest core.');
    expect(edit(source, stretch).notices.join()).not.toContain('longest core');
  });

  test("takes a splice's add-ons from the stretch that the body replaces", () => {
    const withLibrary = Object.assign(encode(source), { libraries: [caseText('splice-from-library/library.vec')] });
    const cutMm = (lengthMm) =>
      sheath(edit(withLibrary, splice('SP', on('S1', 400), ['A'], { partNumber: 'HV60', lengthMm }))).cutMm;
    // The two ends take 25 mm each.
    expect([cutMm(60), cutMm(20)]).toEqual([1600, 1630]);
  });
});

describe('a twisted pair', () => {
  const [source, cuts] = [caseText('twisted-pair-cut/in.vec'), caseEdits('twisted-pair-cut')];
  const groups = (result) =>
    result
      .all('WireGrouping')
      .map((group) => [
        ...result.refs(group, 'RelatedWireElementReference'),
        ...result.refs(group, 'RelatedWireRole').map((role) => role.kid('WireElementReference')),
      ])
      .map((wires) =>
        wires
          .map((wire) => wire.text('Identification'))
          .sort()
          .join(' '),
      )
      .sort();
  const TWO_PAIRS = ['W1 W2', 'W1.2 W2.2'];

  test.each([
    ['at staggered splices', cuts],
    ['at one splice', [splice('SP1', on('S1', 400), ['W1', 'W2'])]],
    ['far apart', [cuts[0], splice('SP2', on('S2', 400), ['W2'])]],
    ['and moved', [...cuts, splice('SP1', on('S2', 250)), { op: 'optimiseSplices' }]],
  ])('cut %s is two pairs, and one again without the splices', (_, edits) => {
    const result = edit(source, ...edits);
    expect(groups(result)).toEqual(TWO_PAIRS);
    const joined = edit(result.bytes, ...result.splices.map(({ name }) => remove(name)));
    expect(groups(joined)).toEqual(['W1 W2']);
    expect(joined.all('WireGrouping')[0].id).toBe('TP1');
  });

  test('with one wire cut has the other in both pairs', () => {
    expect(groups(edit(source, cuts[0]))).toEqual(['W1 W2', 'W1.2 W2']);
    expect(groups(edit(source, ...cuts, remove('SP1')))).toEqual(['W1 W2', 'W1 W2.2']);
  });

  test('cut twice is three pairs', () => {
    const further = [splice('SP3', on('S2', 200), ['W1.2']), splice('SP4', on('S2.2', 50), ['W2.2'])];
    const result = edit(source, cuts[0], further[0], cuts[1], further[1]);
    expect(groups(result)).toEqual([...TWO_PAIRS, 'W1.2.2 W2.2.2'].sort());
  });

  test('is paired by place where its wires run in opposite directions', () => {
    const opposite = source.replace(/<ReferencedWireEnd>endW2(\d)/g, (_, end) => `<ReferencedWireEnd>endW2${1 - end}`);
    expect(groups(edit(opposite, ...cuts))).toEqual(['W1 W2.2', 'W1.2 W2']);
  });

  test('in VEC 1.1, which groups roles, is two pairs too', () => {
    const plain = harnessXml({ ...BASIC, version: '1.1.3' });
    const roles = [...plain.matchAll(/<Role [^>]*WireRole[^>]*>/g)].map(([tag]) => /id="([^"]*)"/.exec(tag)[1]);
    const twist = `<Specification xsi:type="vec:WireGroupSpecification" id="twist"><Identification>twist</Identification></Specification>
      <Specification xsi:type="vec:WireGroupingSpecification" id="groupings"><Identification>groupings</Identification>
      <WireGrouping id="TP"><Identification>TP</Identification><RelatedWireRole>${roles[0]} ${roles[1]}</RelatedWireRole>
      <WireGroupSpecification>twist</WireGroupSpecification></WireGrouping></Specification>`;
    const result = edit(plain.replace('<Specification ', `${twist}$&`), splice('SP', on('S2', 400), ['W1', 'W2']));
    expect(groups(result)).toEqual(TWO_PAIRS);
    expect(groups(edit(result.bytes, remove('SP')))).toEqual(['W1 W2']);
  });
});

describe('a bought lead', () => {
  const source = caseVec('bought-in-lead/in.kbl');
  const [longer, cut] = [caseEdits('bought-in-lead'), caseEdits('bought-in-lead', 'cut.json')];
  const ALTERS = 'This alters a bought part, the assembly "U1" (LEAD-1000): it';

  test('keeps its length when its route grows, with a notice and a finding', () => {
    const result = edit(source, ...longer, { op: 'writeLengths' }, { op: 'route' });
    expect(result.wireLength('YW')).toBe(1000);
    expect(result.notices).toContain(
      'Wire "YW" comes with the bought assembly "U1" (LEAD-1000), and keeps its length of 1000 mm. Its route is now 1300 mm.',
    );
    expect(result.notices.join()).not.toContain('alters');
    expect(found('bought-length', result.bytes)).toEqual([expect.stringContaining('its route is 1300 mm')]);
    expect(found('stale-wire-length', result.bytes)).toEqual([]);
    expect(refusal(result.text, { op: 'recalculateDmuLength', wire: 'WireElementReference_YW' })).toContain('bought');
    expect(found('bought-length', source)).toEqual([]);
  });

  test('keeps the length of its tube', () => {
    const tube = { op: 'placeProtection', name: 'T', from: { node: 'N1' }, to: on('S1', 1000), part: { type: 'tube' } };
    const placed = edit(source, tube);
    const bought = placed.text.replace('<SubComponent>', `$&${placed.named('PartUsage', 'T').id} `);
    const result = edit(bought, ...longer);
    const placement = result.named('OnWayPlacement', 'T');
    const ends = ['StartLocation', 'EndLocation'].map((field) => result.placeOf(placement.kid(field)));
    expect(ends).toEqual(['N1', ['S1', 1000]]);
  });

  test('that an earlier edit has stretched is found', () => {
    const stretched = edit(source, ...longer).text.replace(/(id="WireLength_i13"[^]*?)>1000</, '$1>1300<');
    expect(found('bought-length', stretched)).toEqual([expect.stringContaining('only 1000 mm in')]);
  });

  test('is altered by a cut, and its pieces share its length', () => {
    const result = edit(source, ...cut);
    expect(result.notices).toContain(`${ALTERS} adds "YW.2" and changes "YW".`);
    expect(['YW', 'YW.2'].map((wire) => result.wireLength(wire))).toEqual([290, 690]);
    expect([found('cut-bought-wire', result.bytes).length, found('bought-length', result.bytes)]).toEqual([1, []]);
    const moved = edit(result.bytes, splice('SP', on('S1', 600), [], { lengthMm: 40 }));
    expect(['YW', 'YW.2'].map((wire) => moved.wireLength(wire))).toEqual([580, 380]);
    expect(edit(moved.bytes, remove('SP')).wireLength('YW')).toBe(1000);
  });

  test('that is cut holds its splice where it is in the optimiser', () => {
    const branch = { op: 'addSegment', from: { node: 'N1' }, lengthMm: 2000, node: 'N9' };
    const connector = { op: 'placePart', name: 'X9', at: { node: 'N9' }, part: { type: 'connector' } };
    const part = { type: 'wire', areaMm2: 16 };
    const thick = { op: 'addWire', name: 'W9', from: { splice: 'SP' }, to: { connector: 'X9', cavity: '1' }, part };
    const result = edit(source, ...cut, branch, connector, thick, { op: 'optimiseSplices', splices: ['SP'] });
    expect(['YW', 'W9'].map((wire) => result.wireLength(wire))).toEqual([290, 2290]);
    expect(result.notices.join()).toMatch(/wire "YW(\.2)?" comes with a bought assembly/);
  });

  test('lets the optimiser move its splice only as far as it reaches', () => {
    const part = { type: 'wire', areaMm2: 16 };
    const result = edit(
      source,
      { op: 'addSegment', from: { node: 'N2' }, lengthMm: 2000, name: 'S9', node: 'N9' },
      { op: 'placePart', name: 'X9', at: { node: 'N9' }, part: { type: 'connector' } },
      { op: 'removeContact', connector: 'Y2', cavity: '1' },
      splice('SP', on('S1', 500), [], { wires: ['YW'] }),
      { op: 'addWire', name: 'W9', from: { splice: 'SP' }, to: { connector: 'X9', cavity: '1' }, part },
      { op: 'optimiseSplices', clearanceMm: 0 },
    );
    // The thick wire pulls the splice towards X9. It has what the lead's 1000 mm and the body leave of 3000 mm.
    expect(result.wireLength('W9')).toBeGreaterThanOrEqual(1980);
    expect(result.wireLength('W9')).toBeLessThan(2002);
  });

  test('is altered by the loss of a component, a moved contact or a new build, but not by a new name', () => {
    expect(edit(source, { op: 'delete', elements: ['Y2'] }).notices).toContain(
      `${ALTERS} removes "Y2" and changes "YW".`,
    );
    const moved = { op: 'moveContact', from: { connector: 'Y2', cavity: '1' }, to: { connector: 'Y2', cavity: '2' } };
    expect(edit(source, moved).notices).toContain(`${ALTERS} changes "YW".`);
    const thicker = { op: 'defineWire', wire: 'YW', element: { name: 'Wire', kind: 'core', areaMm2: 1 } };
    expect(edit(source, thicker).notices).toContain(`${ALTERS} changes how "YW" is built.`);
    expect(edit(source, rename('Y2', 'Antenna')).notices).toEqual([]);
  });
});

describe('cut pieces', () => {
  test('rejoin after a rename', () => {
    const result = edit(sampleHarness(), ...caseEdits('renamed-piece'));
    expect(wireNames(result)).toEqual(wireNames({ bytes: sampleHarness() }));
    expect(result.notices).toContain('"W21" and "W99" were cut from one wire, and are one again.');
  });

  test('stay two wires once they are in different modules', () => {
    const regrouped = [splice('SP', on('S1', 400), ['W1']), { op: 'joinModules', parts: ['W1.2'], modules: ['MA'] }];
    const result = edit(caseText('exclusive-wires/in.vec'), ...regrouped, remove('SP'));
    const bill = result.refs(result.named('PartStructureSpecification', 'pssMA'), 'InBillOfMaterial');
    expect(bill.map((part) => part.text('Identification'))).toEqual(['W2', 'W1.2']);
    expect(result.notices).toContain(
      '"W1" and "W1.2" were cut from one wire, but stay two, because their modules or conditions now differ.',
    );
  });

  /** The file with the ids that the ends of a cut had in earlier releases. */
  const asReleased = (text) =>
    text.replace(/(After_)?CutEnd_vl(\d+)/g, (_, after, n) => `WireEnd_vl${100 + 2 * n + (after ? 1 : 0)}`);
  const alike = { ...BASIC, wires: { W1: BASIC.wires.W1, W5: BASIC.wires.W5, W6: BASIC.wires.W5 } };

  test.each([
    ['now', (text) => text],
    ['by an earlier release', asReleased],
  ])('made %s find their own partners, whatever they are called', (_, convert) => {
    const before = edit(alike);
    const cut = convert(edit(alike, splice('SP', on('S1', 200), ['W5', 'W6'])).text);
    const swapped = [rename('W5.2', 'X'), rename('W6.2', 'W5.2'), rename('X', 'W6.2'), rename('SP', 'Joint')];
    const result = edit(cut, ...swapped, rename('W6', 'Feed'), remove('Joint'));
    expect([result.holders('W5'), result.holders('Feed')]).toEqual([before.holders('W5'), before.holders('W6')]);
    expect(result.notices).toContain('"W5" and "W6.2" were cut from one wire, and are one again.');
    expect(wireNames(result)).toEqual(['W1', 'W5', 'Feed']);
  });

  test('saved by release 25c337c rejoin after a rename', () => {
    const saved = unzip(readFileSync(join(PROJECT, 'tests/released/25c337c/with-cut-wire.vecpackage.zip')));
    const bytes = saved['door-front-left.vec'];
    const piece = wireNames({ bytes }).find((name) => name.endsWith('.2'));
    const result = edit(bytes, rename(piece, 'Other'), remove('SP4'));
    expect(result.wireLength(piece.slice(0, -2))).toBe(1640);
  });

  test.each(['B', 'A.2'])('are not seen in wires A and %s, which were added one after the other', (second) => {
    const part = { partNumber: 'FLRY' };
    const result = edit(
      BASIC,
      { op: 'defineWire', ...part, element: { name: 'Core', kind: 'core', areaMm2: 0.5 } },
      splice('SP', on('S2', 400)),
      { op: 'addWire', name: 'A', from: { connector: 'X1', cavity: '1' }, to: { splice: 'SP' }, part },
      { op: 'addWire', name: second, from: { splice: 'SP' }, to: { connector: 'X2', cavity: '1' }, part },
      remove('SP'),
    );
    expect(wireNames(result)).toEqual(expect.arrayContaining(['A', second]));
  });
});
