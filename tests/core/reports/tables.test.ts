import { describe, expect, it } from 'vitest';
import { HARNESS_REPORTS, WORKBOOK_REPORTS } from '../../../src/core/reports';
import { filterRows, sortRows, cellText, totalText, columnWidth } from '../../../src/core/reports/columns';
import { exportReports } from '../../../src/core/reports/export';
import { sheetValuesTask } from '../../../src/core/reports/sheet-values';
import { workbookFrom } from '../../../src/core/reports/workbook';
import { runTask } from '../../../src/core/task';
import { decode, open } from '../../support/editing';
import { BASIC, harnessXml } from '../../support/fixtures/fixture';
import { readWorkbook } from '../../support/workbook';

const itself = { key: 'it', heading: 'It', value: (row) => row };
const cells = (report, line) => Object.fromEntries(report.columns.map((each) => [each.key, cellText(each, line)]));

describe('a table', () => {
  it('sorts numbers by size, names as people count, and the unknown last', () => {
    expect(sortRows([10, null, -2, 9.5, undefined], itself, false)).toEqual([-2, 9.5, 10, null, undefined]);
    expect(sortRows(['W2', null, 'W10', 'w3'], itself, true)).toEqual(['W10', 'w3', 'W2', null]);
  });

  it('leaves room for the one long number among thousands, and gives zero no sign', () => {
    const column = { ...itself, decimals: 1 };
    const among = (number) => Array.from({ length: 3000 }, (_, i) => (i === 1 ? number : i === 2 ? null : 1));
    expect([columnWidth(column, among(123456)), columnWidth(column, among(-1234))]).toEqual([8, 7]);
    expect([-0.04, -0.06].map((row) => cellText(column, row))).toEqual(['0.0', '-0.1']);
  });

  it('keeps the rows that show every word', () => {
    expect(filterRows(['Tülle 8', 'Tülle 10', 'Clip 8'], [itself], ' 8 TÜL')).toEqual(['Tülle 8']);
  });

  it('tells unknown from zero, and a total from its lower bound', () => {
    const texts = [0, -0.01, 2.26, null, undefined].map((row) => cellText({ ...itself, decimals: 1 }, row));
    expect(texts).toEqual(['0.0', '0.0', '2.3', '–', '…']);
    expect([[1, 2], [1, null], [null]].map((values) => totalText(values, 1))).toEqual(['3.0', '≥ 1.0', '–']);
  });
});

describe('the tables of a harness', () => {
  const { bundles, placements, splices } = HARNESS_REPORTS;

  it('say where a part is', () => {
    const workspace = open(harnessXml({ ...BASIC, protections: { T1: ['A', ['S2', 300, 'FromEndNode'], 'S1 S2'] } }));
    const line = placements.lines(workspace).at(-1);
    expect(cells(placements, line)).toMatchObject({ lengthMm: '1100.0', where: 'A → S2, 300 mm from its end' });
    expect(line.elements).toEqual([workspace.mainFile.byId('T1')]);
  });

  it('list a splice that has no wires yet', () => {
    const workspace = open(harnessXml({ ...BASIC, splices: { SP: {} } }));
    expect(splices.lines(workspace).map((line) => cells(splices, line).name)).toEqual(['SP']);
  });

  it('show a bundle before it is packed', () => {
    const [line] = bundles.lines(open(harnessXml(BASIC)), () => undefined);
    expect(cells(bundles, line)).toMatchObject({ segment: 'S1', wires: '2', lengthMm: '400.0', packedMm: '…' });
  });
});

describe('an exported file', () => {
  const workspace = () => open(harnessXml(BASIC).replace('<Identification>X1<', '<Identification>=Tür, 1<'));

  it('as CSV marks its encoding and disarms formulas', async () => {
    const bytes = await exportReports([HARNESS_REPORTS.placements], 'csv', workspace());
    expect([...bytes.slice(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
    expect(decode(bytes).split('\n').slice(0, 2)).toEqual([
      'name,partNumber,partType,placement,lengthMm,where,alias',
      `"'=Tür, 1",,,onPoint,,A,`,
    ]);
  });

  it('as a workbook keeps text as text and numbers as numbers', async () => {
    const rows = [
      '=1+1',
      '+49',
      '@A1',
      '#N/A',
      '007',
      '1E5',
      'Tülle Ø <&>',
      ' a\r\nb ',
      '_x0041_',
      '\u0001',
      '__proto__',
      -1.25,
      0,
      true,
      null,
    ];
    const { Odd } = readWorkbook(
      await workbookFrom([runTask(sheetValuesTask({ title: 'Odd', columns: [itself], rows }))]),
    );
    expect(Odd.flat()).toEqual(['It', ...rows]);
  });

  it('of all reports has a sheet for each, with units in its headings', async () => {
    const sheets = readWorkbook(await exportReports(WORKBOOK_REPORTS, 'xlsx', workspace()));
    expect(Object.keys(sheets).join()).toBe(
      'Bill of materials,Wire cut list,Splices,Placements,Bundles,Dimensions,Continuity list',
    );
    expect(sheets.Bundles.slice(0, 2).map((row) => row.slice(0, 4))).toEqual([
      ['Segment', 'Wires', 'Length (mm)', '3D curve (mm)'],
      ['S1', 2, 400, null],
    ]);
    expect(sheets.Dimensions).toHaveLength(1);
  });
});
