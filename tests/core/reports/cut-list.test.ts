import { expect, test } from 'vitest';
import { BOM } from '../../../src/core/reports/bom';
import { cellText } from '../../../src/core/reports/columns';
import { asCsv } from '../../../src/core/reports/csv';
import { exportReports } from '../../../src/core/reports/export';
import { wireReport } from '../../../src/core/reports/wires';
import { compareNames } from '../../../src/core/wording';
import { open } from '../../support/editing';
import { addOnXml } from '../../support/fixtures/add-ons';
import { BASIC, harnessXml } from '../../support/fixtures/fixture';
import { readWorkbook } from '../../support/workbook';

test.each([
  ['X1-2', 'X2-2', 'X2'],
  ['X2-2', 'X1-2', 'X2'],
  ['X4-1', 'X1-2', 'X2, X4'],
])('a sheath ends where its cores do, with the second from %s to %s', (from, to, far) => {
  const connectors = { X1: { at: 'A' }, X2: { at: 'D' }, X4: { at: 'F' } };
  const C1 = { INSULATION: {}, SHIELD: {}, CORE1: { from: 'X1-1', to: 'X2-1' }, CORE2: { from, to } };
  const [sheath] = wireReport(open(addOnXml({ segments: BASIC.segments, connectors, wires: {}, cables: { C1 } })));
  expect(sheath).toMatchObject({ from: 'X1', to: far, fromCavity: null });
});

test('the cut list warns of a route that gives a length, but not the true one', () => {
  const wires = { ...BASIC.wires, W1: { from: 'X1', to: 'X2', path: 'S1 S2' } };
  const rows = wireReport(open(harnessXml({ ...BASIC, wires, segments: { ...BASIC.segments, S5: ['F', 'C', 0] } })));
  expect(rows.map((row) => row.warning)).toEqual([
    'its route misses "X2"',
    'segment "S5" has a length of 0 or less',
    null,
    null,
    null,
  ]);
});

test('metres with an unknown term show their lower bound, and leave a workbook cell empty', async () => {
  const workspace = open(harnessXml({ ...BASIC, wires: { W3: BASIC.wires.W3, W5: BASIC.wires.W5 } }));
  const quantity = BOM.columns.find(({ key }) => key === 'quantity');
  expect(
    cellText(
      quantity,
      BOM.lines(workspace).find(({ unit }) => unit === 'm'),
    ),
  ).toBe('≥ 0.600');
  const rows = readWorkbook(await exportReports([BOM], 'xlsx', workspace))[BOM.title];
  expect(rows.find((row) => row[4] === 'm')[3]).toBeNull();
});

test('CSV drops the noise of a calculation', () => {
  expect(asCsv({ columns: ['a'], rows: [[0.1 + 0.2], [2 / 3], [-1e-12], [null]] })).toBe('a\n0.3\n0.666667\n0\n\n');
});

test.each([
  [['0.35', '0.5', '0.75', '1']],
  [['FLRY-0.35-BN', 'FLRY-0.5-BN', 'FLRY-1.25-BN', 'FLRY-1.5-BN', 'FLRY-10-BN']],
  [['1.25 mm²', '1.5 mm²']],
  [['X1.2', 'X1.10', 'X10.2', 'X10.10']],
  [['1.2', '1.10']],
  [['V 1.2.3', 'V 1.10.1']],
])('sizes sort by value, and numbered names by count: %j', (names) => {
  expect([...names].reverse().sort(compareNames)).toEqual(names);
});
