import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { casePath } from '../support/cases';
import { commandLine } from '../support/command-line';
import { SAMPLE } from '../support/fixtures/equipment';
import { carXml } from '../support/fixtures/module-fixture';

const { folder, read, write, vecloom } = commandLine();
write('car.vec', carXml());
write('none.json', []);
write('rules.json', { version: 1, connectorAddOnMm: 30, percent: 2, roundUpMm: 5 });
write('mistyped.json', { version: 1, precent: 2 });

it('draws the cut list under the rules of a file', () => {
  expect(vecloom('draw', 'car.vec', '-o', 'car.svg', '--cut-list', '--rules', 'rules.json').status).toBe(0);
  // W1 is (1700 + 30 + 30) × 1.02 = 1795.2 mm.
  expect(read('car.svg')).toContain('>1800.0<');
});

it.each([
  ['report', 'wires', 'car.vec'],
  ['check', 'car.vec', '--fix', '-o', 'out.vec'],
  ['edit', 'car.vec', 'none.json', '-o', 'out.vec'],
])('%s refuses a bad rules file, and writes nothing', (...command) => {
  const { status, stdout, stderr } = vecloom(...command, '--rules', 'mistyped.json');
  expect([status, stdout, existsSync(join(folder, 'out.vec'))]).toEqual([2, '', false]);
  expect(stderr).toContain('mistyped.json: there is no rule "precent"');
});

it('reads a list of edits in Windows-1252', () => {
  const { stderr } = vecloom('edit', SAMPLE, casePath('edits-in-windows-1252/edits.json'), '-o', 'door.vec');
  expect(stderr).toContain('read as Windows-1252');
  expect(read('door.vec')).toContain('>Clip Tür<');
});
