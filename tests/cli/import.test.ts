import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { open } from '../../src/library';
import { casePath } from '../support/cases';
import { commandLine } from '../support/command-line';
import { hasSchemas, needs, SAMPLE, sharedPath } from '../support/fixtures/equipment';
import { schemaErrors } from '../support/libxml2';

const { folder, write, read, vecloom } = commandLine();

async function imported(...args) {
  const { status, stderr } = vecloom('import', ...args, '-o', 'out.vec');
  expect(status, stderr).toBe(0);
  const bytes = readFileSync(join(folder, 'out.vec'));
  if (hasSchemas) expect(schemaErrors(bytes, '2.1.0')).toEqual([]);
  const harness = await open(bytes);
  return { harness, stderr, wires: await harness.report('wires') };
}

const endsOf = ({ from, fromCavity, to, toCavity }) => `${from}:${fromCavity ?? ''} ${to}:${toCavity ?? ''}`;
const METRIC = [1.5, 0.75, 0.75, 0.5, 0.35];

test.each([
  ['plain.csv', METRIC],
  ['german.csv', METRIC],
  ['dotted.tsv', [1.309, 0.823, 0.823, 0.5176, 0.3255]],
])('%s gives five wires and a splice', async (name, areas) => {
  const { harness, wires } = await imported(casePath(`wire-lists/${name}`));
  expect(wires.map((wire) => `${wire.name} ${endsOf(wire)} ${wire.colour}`)).toEqual([
    'W1 X1:1 SP1: RD',
    'W2 SP1: X2:1 RD/WH',
    'W3 SP1: X3:1 RD/BK',
    'W4 X1:2 X2:2 BN',
    'W5 X1:3 X3:2 GN/YE',
  ]);
  expect(wires.map(({ areaMm2 }) => areaMm2)).toEqual(areas);
  expect((await harness.report('splices')).map(({ name }) => name)).toEqual(['SP1']);
});

test("LDorado's list gives its wires and cables", needs('data/wire-lists/ldorado.csv'), async () => {
  const { wires } = await imported(sharedPath('data/wire-lists/ldorado.csv'));
  const connected = wires.filter(({ fromCavity }) => fromCavity);
  expect(connected.map((wire) => `${endsOf(wire)} ${wire.areaMm2} ${wire.colour} ${wire.productionMm}`).sort()).toEqual(
    [
      'ID_CON1:1 ID_CON5:2 1.5 WH 1000',
      'ID_CON1:2 ID_CON5:1 1.5 WH 1000',
      'ID_CON2:3 ID_CON7:1 0.5 BK 985',
      'ID_CON2:3S ID_CON7:1S 0.14 BK 985',
      'ID_CON3:17 ID_CON4:3 0.13 BU 1000',
      'ID_CON3:8 ID_CON4:4 0.35 GN/BN 1000',
      'ID_CON3:9 ID_CON4:2 0.35 WH/BN 1000',
    ],
  );
});

test('the printed cut list gives the same wires again', async () => {
  write('cut.txt', vecloom('report', 'wires', SAMPLE).stdout);
  const essentials = (rows) =>
    rows
      .filter((row) => row.fromCavity ?? row.toCavity)
      .map((row) => `${row.name} ${endsOf(row)} ${row.areaMm2} ${row.colour}`)
      .sort();
  expect(essentials((await imported('cut.txt')).wires)).toEqual(essentials(await (await open(SAMPLE)).report('wires')));
});

test('doubts and bad rows are refused, and flags settle them', async () => {
  write('doubt.csv', 'Fil,From,To,Size\nW1,X1.1,X2.1,16\nW2,X1.2,,16\n');
  write('out.vec', 'untouched');
  const runs = [[], ['--area-unit', 'awg']].map((flags) => vecloom('import', 'doubt.csv', ...flags, '-o', 'out.vec'));
  expect([...runs.map(({ status }) => status), read('out.vec')]).toEqual([2, 2, 'untouched']);
  expect(runs[0].stderr).toContain('mm²: --area-unit mm2; AWG: --area-unit awg');
  expect(runs[1].stderr).toContain('line 3: "To" is empty');
  const { wires, stderr } = await imported('doubt.csv', '--area-unit', 'awg', '--map', 'name=fil', '--skip-unusable');
  expect(wires).toMatchObject([{ name: 'W1', areaMm2: 1.309 }]);
  expect(stderr).toContain('Line 3 was left out');

  write('more.csv', 'Wire,From,To,Area\nW2,X1.1,X3.1,0.5\n');
  expect((await imported('more.csv', '--into', 'out.vec')).wires.map(endsOf)).toEqual(['X1:1 X2:1', 'X1:1 X3:1']);
});
