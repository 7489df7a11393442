import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { commandLine } from '../support/command-line';
import { company, NUMBERS, partsXml } from '../support/fixtures/company-schema';

const { folder, write, read, vecloom } = commandLine();
const NUMBERED = partsXml(...Array.from({ length: 12 }, (_, i) => 100000 + i), 'B');
write('sound.vec', NUMBERED);
write('faulty.vec', NUMBERED.replaceAll('Other', 'other'));

test('the table folds a group, CSV lists all, and errors give exit 1', () => {
  const { stdout, stderr, status } = vecloom('check', 'faulty.vec');
  expect(stdout.match(/invalid-literal/g)).toHaveLength(4);
  expect(stdout).toContain('and 10 more, 13 in all');
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^13 errors.*mends 13/)]);
  expect(vecloom('check', 'faulty.vec', '--csv').stdout.match(/^invalid-literal,error,p\w+,\d+,/gm)).toHaveLength(13);
});

test('--fix writes the mended file, says what it did, and reports what is left', () => {
  const { stdout, stderr, status } = vecloom('check', 'faulty.vec', '--fix', '-o', 'mended.vec', '--json');
  expect([status, JSON.parse(stdout)]).toEqual([0, []]);
  expect(stderr).toContain('Mended 13 × invalid-literal');
  expect(read('mended.vec')).toBe(NUMBERED);
});

test('--schema reads the files that the XSD includes', () => {
  mkdirSync(join(folder, 'my types'));
  write('company.xsd', company('my%20types/numbers.xsd'));
  write('my types/numbers.xsd', NUMBERS);
  const { stdout, status } = vecloom('check', 'sound.vec', '--schema', 'company.xsd', '--json');
  expect([status, JSON.parse(stdout)]).toMatchObject([1, [{ rule: 'xsd', severity: 'error', id: 'pB', line: 15 }]]);
});

test.each([
  [['--fix'], '--fix needs -o'],
  [['--clip-spacing', '0'], 'a length in mm above 0'],
  [['--max-wires-per-side', '2.5'], 'a whole number above 0'],
  [['--max-side-ratio', '0.5'], 'a ratio of 1 or more'],
  [['--fix', '-o', 'never.vec', '--schema', 'sound.vec'], 'this is no XSD'],
])('%j is refused', (args, cause) => {
  expect(vecloom('check', 'faulty.vec', ...args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
  expect(existsSync(join(folder, 'never.vec'))).toBe(false);
});
