// The topology is BASIC's: A–D is 1700 mm, A–E 600 mm, A–F 1650 mm.
import { describe, expect, test } from 'vitest';
import { applyCommands } from '../../../../src/core/commands';
import { cableCutOf } from '../../../../src/core/harness/lengths/cut-length';
import { wireReport } from '../../../../src/core/reports/wires';
import { indexXml, zip } from '../../../support/archives';
import { edit, encode, on, open, place, refusal } from '../../../support/editing';
import { addOnXml, housing, withParts } from '../../../support/fixtures/add-ons';
import { hasSchemas } from '../../../support/fixtures/equipment';
import { harnessXml, tag, VERSIONS } from '../../../support/fixtures/fixture';
import { schemaErrors } from '../../../support/libxml2';

const W1 = { from: 'X1-1', to: 'X2-1', path: 'S1 S2 S3' };
const X2 = { at: 'D', average: 20 };
const harness = (X1, more = {}) => ({
  wires: { W1 },
  ...more,
  connectors: { X1: { at: 'A', ...X1 }, X2, ...more.connectors },
});
function rows(source) {
  const xml = addOnXml(source);
  if (hasSchemas) expect(schemaErrors(encode(xml), source.version ?? '2.1.0')).toEqual([]);
  return wireReport(open(xml));
}
const sums = (source) => rows(source).map(({ routedMm, addOnMm, cutMm }) => [routedMm, addOnMm, cutMm]);
const addOn = (X1, more?) => rows(harness(X1, more))[0].addOnMm;
const TWO_POINTS = { P: { cavities: { 1: 50, 2: 55 } }, Q: { cavities: { 1: 150, 2: 155 } } };

describe.each(VERSIONS)('VEC %s', (version) => {
  test("3.5.5: a cavity's add-on is that of the point in use; the average stands in where there is none", () => {
    expect(sums(harness({ at: { Q: 'A' }, points: TWO_POINTS, average: 99 }, { version }))).toEqual([
      [1700, 170, 1870],
    ]);
    expect(addOn({ at: { P: 'A' }, points: TWO_POINTS }, { version })).toBe(70);
    expect(addOn({ points: { P: { cavities: { 2: 55 } } }, average: 30 }, { version })).toBe(50);
  });

  test("3.5.6 and 3.5.7: an insert adds its own to its slot's, and a cap to both", () => {
    const source = harness(
      { points: { P: { slot: 40 } }, insert: 'I1', average: 99 },
      {
        version,
        connectors: { I1: { points: { R: { cavities: { 1: 12, 2: 14 } } } } },
        caps: { K1: { on: 'X1', mm: 25 }, K2: { on: 'X2', mm: 7 } },
        wires: { W1: { ...W1, from: 'I1-2' } },
      },
    );
    // 25 + 40 + 14 at X1, and 7 + 20 at X2.
    expect(sums(source)).toEqual([[1700, 106, 1806]]);
  });
});

test('VEC 1.1.1 has the add-on on the cavity', () => {
  expect(addOn({ own: { 1: 33, 2: 44 }, average: 99 }, { version: '1.1.1' })).toBe(53);
});

test('each variant routing enters at its own point, and the longest wire counts', () => {
  const source = harness({
    at: { P: 'A', Q: 'E' },
    points: { P: { cavities: { 1: 50 } }, Q: { cavities: { 1: 300 } } },
  });
  expect(sums(source)).toEqual([[1700, 70, 1770]]);
  expect(sums({ ...source, wires: { W1: { ...W1, path: ['S1 S2 S3', 'S3 S2 S4'] } } })).toEqual([[1500, 320, 1820]]);
});

test('without a placed point, what each reaches decides; an open choice is unknown', () => {
  expect(addOn({ points: { P: { reaches: 2, cavities: { 2: 55 } }, Q: { reaches: 1, cavities: { 1: 150 } } } })).toBe(
    170,
  );
  expect(rows(harness({ points: TWO_POINTS, average: 30 }))[0]).toMatchObject({
    routedMm: 1700,
    addOnMm: null,
    cutMm: null,
    unknown: 'the placement of "X1" does not say whether the wire enters at P or Q',
  });
});

test('what is not stated, or is no length, is unknown and not 0', () => {
  expect(rows(harness({}))[0]).toMatchObject({ cutMm: null, unknown: 'no add-on is stated for "X1"' });
  expect(addOn({}, { caps: { K1: { on: 'X1', mm: 25 } } })).toBe(null);
  expect(addOn({ points: { P: { cavities: { 1: 5 } } }, unit: 'mm2' })).toBe(null);
  expect(addOn({ points: { P: { contract: { 1: 500 } } }, average: 0 })).toBe(20);
  expect(sums(harness({}, { wires: { W1: { path: 'S1' } } }))).toEqual([[400, null, null]]);
  const unrouted = harness({ average: 5 }, { wires: { W1: { ...W1, path: [] }, W2: { ...W1, path: 'S1 S3' } } });
  expect(rows(unrouted).map(({ routedMm, addOnMm, cutMm, unknown }) => [routedMm, addOnMm, cutMm, unknown])).toEqual([
    [null, 25, null, 'it is not routed'],
    [null, 25, null, 'its route has a gap'],
  ]);
});

test('inserts nest, fall back on averages, and may hold each other', () => {
  const inserted = (X1, connectors, from = 'I1-1') =>
    addOn({ insert: 'I1', ...X1 }, { connectors, wires: { W1: { ...W1, from } } });
  const slot = (mm) => ({ points: { P: { slot: mm } } });
  expect(inserted(slot(40), { I1: { average: 9 } })).toBe(69);
  expect(inserted(slot(40), { I1: {} })).toBe(null);
  expect(inserted({ average: 60 }, { I1: {} })).toBe(80);
  expect(inserted(slot(40), { I1: { ...slot(8), insert: 'I2' }, I2: { average: 3 } }, 'I2-1')).toBe(71);
  expect(inserted(slot(40), { I1: { average: 9, insert: 'X1' } })).toBe(69);
});

test("the wires of an insert's insert follow the connector that holds both", () => {
  const connectors = { I1: { average: 8, insert: 'I2' }, I2: { average: 3 } };
  const workspace = open(
    addOnXml(harness({ average: 40, insert: 'I1' }, { connectors, wires: { W1: { ...W1, from: 'I2-1' } } })),
  );
  applyCommands(workspace, [{ op: 'placePart', name: 'X1', at: { node: 'E' } }]);
  expect(wireReport(workspace)[0]).toMatchObject({ routedMm: 1500, cutMm: 1571 });
});

test('a free end, a splice and a ring terminal add only what a wire reception states', () => {
  const wires = { W1: { ...W1, from: undefined }, W2: { ...W1, from: 'R1' }, W3: { ...W1, from: 'R2' } };
  expect(rows(harness({}, { wires, rings: { R1: {}, R2: { mm: 6 } } })).map((row) => row.cutMm)).toEqual([
    1720, 1720, 1726,
  ]);
  const workspace = open(addOnXml(harness({ average: 5 })));
  applyCommands(workspace, [place(on('S2', 300), { cut: ['W1'] })]);
  expect(wireReport(workspace).map(({ to, cutMm }) => [to, cutMm])).toEqual([
    ['SP', 695],
    ['X2', 1010],
  ]);
});

test('master data in another file of the package counts, in its own unit', () => {
  const stub = addOnXml(harness({ at: { Q: 'A' }, points: { P: {}, Q: {} }, part: 'H4711' }));
  const points = { P: { cavities: { 1: 5 } }, Q: { cavities: { 2: 16, 1: 15 } } };
  const unit = tag('SiUnitName', 'Metre') + tag('SiPrefix', 'Centi');
  const master = withParts(harnessXml({ unit, specifications: housing('other', { points, part: 'H4711' }) }), [
    'H4711',
  ]);
  const archive = zip({ 'index.vec': indexXml([['a.vec'], ['b.vec']]), 'a.vec': stub, 'b.vec': master });
  expect(wireReport(open(archive, 'a.vecpackage.zip'))[0].cutMm).toBe(1870);
});

const multicore = (CORE2, more = {}) =>
  harness(
    { points: { P: { cavities: { 1: 50, 2: 10 } } } },
    {
      connectors: { X2: { at: 'D', points: { P: { cavities: { 1: 10, 2: 40 } } } }, X4: { at: 'F', average: 100 } },
      wires: {},
      cables: { C1: { INSULATION: {}, SHIELD: {}, CORE1: W1, CORE2, ...more } },
    },
  );

test('each end of a multi-core is as long as the core that reaches furthest there', () => {
  const cuts = (...cores) => rows(multicore(...cores)).map((row) => row.cutMm);
  // 50 + 1700 + 40, though no core needs more than 1760.
  expect(cuts({ ...W1, from: 'X1-2', to: 'X2-2' })).toEqual([1790, 1790, 1760, 1750]);
  expect(cuts({ ...W1, from: 'X2-2', to: 'X1-2' })).toEqual([1790, 1790, 1760, 1750]);
  // 50 + 1400 to the fork, then 250 + 100 rather than 300 + 10. The shield loses its cut-backs.
  expect(cuts({ from: 'X1-2', to: 'X4-1', path: 'S1 S2 S5' }, { SHIELD: { ends: { 0: [30], 1: [25] } } })).toEqual([
    1800, 1745, 1760, 1760,
  ]);
  expect(cuts({ from: 'X1-2', to: 'X2-2' })).toEqual([null, null, 1760, null]);
});

describe('writeLengths', () => {
  const write = (wires?) => ({ op: 'writeLengths', wires });

  test.each(VERSIONS)('writes both lengths in the unit of the file, once, in VEC %s', (version) => {
    const unit = tag('SiUnitName', 'Metre') + tag('SiPrefix', 'Centi');
    const wires = { W1: { ...W1, lengths: { DMU: '1.7e3', production: 1, Contract: 5 } }, W2: W1 };
    const result = edit(addOnXml(harness({ average: 5 }, { version, unit, wires })), write(), write());
    expect(['production', 'Production', 'Contract'].map((type) => result.wireLength('W1', type))).toEqual([
      1725,
      undefined,
      5,
    ]);
    expect([result.wireLength('W2'), result.wireLength('W2', 'Production')]).toEqual([1700, 1725]);
    expect(result.text).toContain('>1.7e3<');
    expect(result.notices).toEqual([
      'Wrote 2 Production lengths: "W1" 17250 mm (was 10 mm), "W2" 17250 mm.',
      'Wrote 1 DMU length: "W2" 17000 mm.',
    ]);
  });

  test('leaves what it cannot calculate, and the wires that were not named', () => {
    const source = addOnXml(harness({}, { wires: { W1: { ...W1, lengths: { DMU: 9, Production: 1750 } }, W2: W1 } }));
    const result = edit(source, write(['W1']));
    expect([result.wireLength('W1'), result.wireLength('W1', 'Production'), result.wireLength('W2')]).toEqual([
      1700,
      1750,
      undefined,
    ]);
    expect(result.notices.slice(1)).toEqual([
      'The stated Production length of "W1" was left as it is, because the file does not give every term.',
    ]);
    expect(refusal(source, write(['X1']))).toBe('there is no wire "X1"');
    const given = edit(source, { op: 'setAverageAddOn', connector: 'X1', addOnMm: 12.5 }, write());
    expect(given.wireLength('W1', 'Production')).toBe(1732.5);
  });

  test("a cable's name means all its elements, and a core takes its sheath along", () => {
    const source = addOnXml(multicore({ ...W1, from: 'X1-2', to: 'X2-2' }));
    const lengths = (name, type) =>
      ['INSULATION', 'CORE1', 'CORE2'].map(
        (
          (result) => (each) =>
            result.wireLength(each, type)
        )(edit(source, write([name]))),
      );
    expect(lengths('C1', 'DMU')).toEqual([1700, 1700, 1700]);
    expect(lengths('CORE2', 'Production')).toEqual([1790, undefined, 1750]);
  });

  test('a Functional length that differs is pointed out', () => {
    const source = addOnXml(harness({ average: 5 }, { wires: { W1: { ...W1, lengths: { Functional: 1800 } } } }));
    expect(edit(source, write()).notices.at(-1)).toMatch(/^The Functional length of "W1" differs/);
  });
});

describe('caps', () => {
  const addOnWith = (caps, more = {}) => addOn({ average: 10, ...more.X1 }, { caps, ...more.rest });

  test('each end has its own, and of several on one housing the longest counts', () => {
    expect(addOnWith({ K1: { on: 'X1', mm: 25 }, K2: { on: 'X2', mm: 7 } })).toBe(10 + 25 + 20 + 7);
    expect(addOnWith({ K1: { on: 'X1', mm: 25 }, K2: { on: 'X1', mm: 40 } })).toBe(10 + 40 + 20);
  });

  test('one that an insert shares with its housing counts once, and one on each counts twice', () => {
    const X1 = { insert: 'I1', points: { P: { slot: 30 } } };
    const rest = { connectors: { I1: { average: 12 } }, wires: { W1: { ...W1, from: 'I1-1' } } };
    expect(addOnWith({ K1: { on: 'X1 I1', mm: 25 } }, { X1, rest })).toBe(25 + 30 + 12 + 20);
    expect(addOnWith({ K1: { on: 'X1', mm: 25 }, K2: { on: 'I1', mm: 4 } }, { X1, rest })).toBe(25 + 30 + 4 + 12 + 20);
  });

  test("one does not stand in for the housing's add-on, and that of another housing adds nothing", () => {
    expect(addOn({}, { caps: { K1: { on: 'X1', mm: 25 } } })).toBeNull();
    expect(addOnWith({ K1: { on: 'X3', mm: 25 } }, { rest: { connectors: { X3: { at: 'E' } } } })).toBe(30);
  });
});

test('a cable that doubles back at its last end keeps each add-on at its own end', () => {
  const core = (n) => ({ from: `X1-${n}`, to: `X2-${n}`, path: 'S1 S2 S2' });
  const connectors = { X1: { at: 'A', average: 10 }, X2: { at: 'B', average: 20 } };
  const workspace = open(addOnXml({ connectors, cables: { C1: { CORE1: core(1), CORE2: core(2) } } }));
  const { ends, cutMm } = cableCutOf(workspace, workspace.mainFile.byId('C1-CORE1'));
  expect([ends[0][0].mm, ends[1][0].mm, cutMm]).toEqual([10, 20, 2430]);
});
