// Runs the built program, as a script would.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { commandLine } from '../support/command-line';
import { on, place, split } from '../support/editing';
import { addOnXml, CUT_AND_STRIP } from '../support/fixtures/add-ons';
import { SAMPLE } from '../support/fixtures/equipment';
import { BASIC, harnessXml } from '../support/fixtures/fixture';
import { kblXml } from '../support/fixtures/kbl-fixture';
import { partsLibrary } from '../support/fixtures/parts-library';
import { readWorkbook } from '../support/workbook';

const { folder, write, read, vecloom } = commandLine();
write('a.vec', harnessXml(BASIC));

test('info gives the fields of the contract as JSON, CSV and a table', () => {
  expect(JSON.parse(vecloom('info', 'a.vec', '--json').stdout)).toEqual({
    format: 'vec',
    version: '2.1.0',
    nodes: 6,
    segments: 5,
    lengthMm: 2150,
    onPointPlacements: 4,
    onWayPlacements: 0,
    routings: 3,
    splices: 0,
  });
  expect(vecloom('info', '--csv', 'a.vec').stdout.split('\n')[1]).toBe('vec,2.1.0,6,5,2150,4,0,3,0');
  expect(vecloom('info', SAMPLE).stdout).toMatch(/format +vec-package\n[^]*splices +3\n/);
});

test('convert goes through every format and back to the same bytes', () => {
  const names = ['a.vec', 'b.vecpackage.zip', 'c.vecpackage.tar', 'd.vecpackage.tgz', 'e.vec'];
  const runs = names.slice(1).map((name, i) => vecloom('convert', names[i], name));
  expect(runs.map((run) => run.status)).toEqual([0, 0, 0, 0]);
  expect([read('e.vec'), runs[3].stderr]).toEqual([
    read('a.vec'),
    "e.vec holds a.vec alone, without the package's 1 other member.\n",
  ]);
});

test('edit applies its list, and report shows the splice with its sides', () => {
  write(
    'edits.json',
    `\ufeff${JSON.stringify([split('S1', 100), place(on('S2', 300), { name: '=1+1', wires: ['W3'], cut: ['W1'] }), { op: 'flipSplice', splice: '=1+1' }])}`,
  );
  expect(vecloom('edit', 'a.vec', 'edits.json', '-o', 'out.vecpackage.zip')).toMatchObject({ status: 0, stdout: '' });
  expect(JSON.parse(vecloom('report', 'splices', 'out.vecpackage.zip', '--json').stdout)).toMatchObject([
    {
      name: '=1+1',
      kind: 'inline',
      receptions: [
        { name: 'Left', node: '=1+1-B', wires: ['W1.2'], areaMm2: 1.5 },
        { name: 'Right', node: '=1+1-A', wires: ['W1', 'W3'], areaMm2: 2 },
      ],
    },
  ]);
  expect(vecloom('report', 'splices', 'out.vecpackage.zip', '--csv').stdout.split('\n')[2]).toBe(
    `'=1+1,inline,Right,'=1+1-A,"W1, W3",2,,`,
  );
});

test('edit takes parts from a library, and placements and dimensions are reported', () => {
  write('clips.vec', partsLibrary());
  write('lay.json', [
    { op: 'placeFixing', name: 'F1', at: on('S2', 100, 'end'), part: { partNumber: 'CLIP' } },
    { op: 'placeProtection', name: 'T1', from: on('S1', 150), to: { node: 'E' } },
    { op: 'addDimension', from: { node: 'A' }, to: { part: 'F1' }, tolerance: { lowerMm: -2, upperMm: 5 } },
    { op: 'setSegmentLength', segment: 'S2', lengthMm: 900 },
    { op: 'route' },
  ]);
  expect(vecloom('edit', 'a.vec', 'lay.json', '--library', 'clips.vec', '-o', 'laid.vec')).toMatchObject({
    status: 0,
    stderr: 'Wires "W3", "W4" cannot be routed: an end is free.\n',
  });
  expect(JSON.parse(vecloom('report', 'placements', 'laid.vec', '--json').stdout).slice(4)).toEqual([
    { name: 'F1', partType: 'Fixing', placement: 'onPoint', lengthMm: null },
    { name: 'T1', partType: 'WireProtection', placement: 'onWay', lengthMm: 450 },
  ]);
  expect(vecloom('report', 'dimensions', 'laid.vec', '--csv').stdout.split('\n')[1]).toBe(
    'D1,1200,-2,5,1200,true,true,false',
  );
});

test('every command takes a KBL file, which is never overwritten', () => {
  write('a.kbl', kblXml());
  write('kbl.xml', kblXml());
  write('move.json', [place(on('S2', 100))]);
  expect(JSON.parse(vecloom('info', 'a.kbl', '--json').stdout)).toMatchObject({ format: 'kbl', nodes: 6 });
  expect(JSON.parse(vecloom('report', 'import', 'a.kbl', '--json').stdout)).toContainEqual({
    kind: 'Node',
    carried: 6,
    notCarried: 0,
  });
  expect(vecloom('convert', 'a.kbl', 'k.vecpackage.zip')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Not carried: 1 × Schematic_connection'),
  });
  expect(vecloom('edit', 'kbl.xml', 'move.json', '-o', 'k.vec').status).toBe(0);
  expect(
    JSON.parse(vecloom('report', 'splices', 'k.vec', '--json').stdout)[0].receptions.map((side) => side.wires),
  ).toEqual([['W2'], ['W1']]);
  expect(vecloom('edit', 'kbl.xml', 'move.json', '-o', 'kbl.xml')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('never overwritten'),
  });
  expect(read('kbl.xml')).toBe(kblXml());
});

test('a refused edit leaves an existing output as it was', () => {
  write('refused.json', [split('S1', 100), split('S1', 900)]);
  write('kept.vec', 'old');
  const { status, stderr } = vecloom('edit', 'a.vec', 'refused.json', '-o', 'kept.vec');
  expect([status, stderr, read('kept.vec')]).toEqual([
    2,
    'vecloom: edit 2: the offset 900 mm is off segment "S1", which is 100 mm long\n',
    'old',
  ]);
});

write('broken.json', '[{');
write('broken.vec', '<a>\n<b>');
test.each([
  [['info', 'missing.vec'], /cannot read missing.vec: there is no such file/],
  [['info', '.'], /it is a folder/],
  [['info', 'broken.vec'], /broken.vec: line 2: the file is cut off/],
  [['info'], /missing required argument/],
  [['report', 'nothing', 'a.vec'], /Allowed choices are import, placements, dimensions, splices/],
  [['convert', 'a.vec', 'never.docx'], /cannot tell what to write/],
  [['convert', 'a.vec', 'no/folder.vec'], /cannot write no\/folder.vec/],
  [['edit', 'a.vec', 'broken.json', '-o', 'never.vec'], /broken.json is not JSON/],
  [['inof'], /neither a command nor a file/],
])('%j exits with 2 and one line that names the cause', (args, message) => {
  const { status, stdout, stderr } = vecloom(...args);
  expect([status, stdout, stderr.trim().split('\n')]).toEqual([2, '', [expect.stringMatching(message)]]);
  expect(['never.vec', 'never.docx'].some((name) => existsSync(join(folder, name)))).toBe(false);
});

test('report wires has a row for each element, and shows what an edit wrote', () => {
  write('cable.vec', addOnXml(CUT_AND_STRIP));
  write('lengths.json', [
    { op: 'setDefaultTolerances', type: 'WireLengths', ranges: [{ fromMm: 0, lowerMm: 0, upperMm: 10 }] },
    { op: 'writeLengths' },
  ]);
  expect(vecloom('edit', 'cable.vec', 'lengths.json', '-o', 'written.vec').status).toBe(0);
  const rows = JSON.parse(vecloom('report', 'wires', 'written.vec', '--json').stdout);
  expect(rows.map(({ element, cutMm }) => `${element} ${cutMm}`).join()).toBe(
    'W1 700,INSULATION 1790,SHIELD 1725,CORE1 1760,CORE2 1750,CORE3 1760',
  );
  expect(rows[4]).toMatchObject({
    name: 'C1',
    element: 'CORE2',
    from: 'X1',
    to: 'X2',
    routedMm: 1700,
    addOnMm: 50,
    cutMm: 1750,
    statedMm: 1700,
    productionMm: 1750,
    fromCavity: '2',
    toCavity: '2',
    lowerMm: 0,
    upperMm: 10,
    unknown: null,
    warning: null,
  });
  expect(vecloom('report', 'wires', 'written.vec', '--csv').stdout.split('\n')[1]).toMatch(
    /^W1,W1,X1,1,X3,1,600,,700,600,700,,production,/,
  );
});

test('report writes CSV for a German Excel, and no other format in that dialect', () => {
  const { stdout } = vecloom('report', 'continuity', 'a.vec', '--csv-dialect', 'german');
  expect(stdout).toMatch(/^\ufeffpotential;alias;part;slot;cavity;.*\r\n1;;X1;/);
  const refused = vecloom('report', 'wires', 'a.vec', '--csv-dialect', 'german', '-o', 'wires.xlsx');
  expect(refused.stderr).toContain('is for a .csv file');
});

test('report bundles has a row for each segment, with its circles in the JSON alone', () => {
  const rows = JSON.parse(vecloom('report', 'bundles', 'a.vec', '--json').stdout);
  expect(rows.map(({ segment, wires, circles }) => [segment, wires, circles.length]).join(' ')).toBe(
    'S1,2,2 S2,2,2 S3,1,1 S4,2,2 S5,1,1',
  );
  expect(vecloom('report', 'bundles', 'a.vec').stdout).toMatch(
    /^segment +wires +lengthMm +curveMm +packedMm.*\nS1 +2 +400 +- +\d\.\d\d? /,
  );
});

test('report bom counts pieces and metres, and -o writes a file by its name', () => {
  const rows = JSON.parse(vecloom('report', 'bom', 'a.vec', '--json').stdout);
  expect(rows.slice(3)).toMatchObject([
    { partNumber: null, company: null, partType: null, quantity: 1.7, unit: 'm' },
    { quantity: 4, unit: 'pcs' },
  ]);
  // 0.75 mm² × 1.45 m and 1.5 mm² × 1.7 m at 8.96 g/cm³; the other wires have no length.
  expect(vecloom('report', 'bom', 'a.vec').stdout).toMatch(/\nTotal mass: .*, copper in wires: ≥ 32.6 g\n$/);
  expect(vecloom('report', 'wires', 'a.vec').stderr).toMatch(/\nTotal mass: .* g, copper in wires: .* g\n$/);
  for (const name of ['bom.json', 'bom.csv', 'bom.XLSX'])
    expect(vecloom('report', 'bom', 'a.vec', '-o', name)).toMatchObject({ status: 0, stdout: '' });
  expect(JSON.parse(read('bom.json'))).toEqual(rows);
  expect(read('bom.csv')).toMatch(/^\ufeffpartNumber,company,partType,quantity,unit,[^]*\n,,,,m,,0.35 mm²,1,/);
  expect(readWorkbook(readFileSync(join(folder, 'bom.XLSX')))['Bill of materials'][4].slice(3, 5)).toEqual([1.7, 'm']);

  expect(vecloom('report', 'bom', 'a.vec', '-o', 'bom.vec')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('end it in .csv, .xlsx or .json'),
  });
  expect(existsSync(join(folder, 'bom.vec'))).toBe(false);
});
