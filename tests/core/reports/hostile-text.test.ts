import { getDocumentProxy } from 'unpdf';
import { beforeAll, describe, expect, test } from 'vitest';
import { applyCommands } from '../../../src/core/commands';
import { drawableTopologies, drawFormboard } from '../../../src/core/formboard';
import { exportSheet } from '../../../src/core/formboard/export/export';
import { HARNESS_REPORTS } from '../../../src/core/reports';
import { exportReports } from '../../../src/core/reports/export';
import { readDxf, readPdf, readSvg } from '../../support/drawings';
import { decode, open } from '../../support/editing';
import { HOSTILE, HOSTILE_SVG, hostilePackage } from '../../support/hostile-text';
import { readWorkbook } from '../../support/workbook';

const workspace = open(hostilePackage(), 'hostile.zip');
const [from, to] = workspace.mainFile
  .all('TopologySegment')
  .slice(0, 1)
  .flatMap((segment) => ['StartNode', 'EndNode'].map((end) => ({ node: segment.ref(end).id })));
applyCommands(workspace, [{ op: 'addDimension', name: HOSTILE, from, to }]);
const ON_ONE_LINE = HOSTILE.replaceAll('\n', ' ');

test.each(Object.keys(HARNESS_REPORTS))(
  'no cell of the %s as CSV starts a formula, or leaves its place',
  async (kind) => {
    const report = HARNESS_REPORTS[kind];
    const text = decode(await exportReports([report], 'csv', workspace));
    // By RFC 4180.
    const cells = [...text.matchAll(/(?:"((?:[^"]|"")*)"|([^",\n]*))[,\n]/gy)].map(
      ([, quoted, plain]) => plain ?? quoted.replaceAll('""', '"'),
    );
    expect(cells).toHaveLength(report.columns.length * (report.lines(workspace).length + 1));
    expect(cells.filter((cell) => /^[=+\-@\t\r]/.test(cell) && Number.isNaN(Number(cell)))).toEqual([]);
    expect(cells.some((cell) => cell.includes(HOSTILE))).toBe(true);
  },
);

test('a workbook holds the names as text, and no formula', async () => {
  const { bom, splices, dimensions } = HARNESS_REPORTS;
  for (const rows of Object.values(readWorkbook(await exportReports([bom, splices, dimensions], 'xlsx', workspace)))) {
    expect(rows.flat().filter((cell) => cell instanceof Object)).toEqual([]);
    expect(rows.flat().some((cell) => String(cell).startsWith(HOSTILE))).toBe(true);
  }
});

describe('the formboard', () => {
  let sheet;
  beforeAll(() => void (sheet = drawFormboard(workspace, drawableTopologies(workspace)[0])));
  const written = async (format) => (await exportSheet(sheet, format)).bytes;
  const textCount = () => sheet.shapes.filter(({ kind }) => kind === 'text').length;

  test('as SVG holds names as text, and symbols only as images', async () => {
    const { elements, segments, images, texts } = readSvg(await written('svg'));
    expect([...elements].sort()).toEqual(['g', 'image', 'polygon', 'polyline', 'rect', 'svg', 'text', 'title']);
    expect([segments[0].name.slice(0, HOSTILE.length), texts.length]).toEqual([ON_ONE_LINE, textCount()]);
    expect(new Set(images)).toEqual(new Set([`data:image/svg+xml;base64,${btoa(HOSTILE_SVG)}`]));
  });

  test('as DXF does not end where a name says so', async () => {
    const { segments, texts } = readDxf(await written('dxf'));
    expect([segments[0].name.slice(0, HOSTILE.length), texts.length]).toEqual([ON_ONE_LINE, textCount()]);
  });

  test('as PDF shows the names, and has no action', async () => {
    const bytes = await written('pdf');
    const [{ texts }] = await readPdf(bytes);
    expect([texts.length, texts.some((text) => text.includes(')Tj\\'))]).toEqual([textCount(), true]);
    const document = await getDocumentProxy(bytes.slice(), { verbosity: 0 });
    expect([await document.hasJSActions(), await (await document.getPage(1)).getAnnotations()]).toEqual([false, []]);
  });
});
