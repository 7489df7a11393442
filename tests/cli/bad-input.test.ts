import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { zip } from '../support/archives';
import { commandLine } from '../support/command-line';
import { BAD_FILES } from '../support/fixtures/bad-files';
import { BASIC, harnessXml } from '../support/fixtures/fixture';
import { cases } from '../support/fuzzing';

const { folder, write, vecloom } = commandLine();
for (const [name, content] of BAD_FILES) writeFileSync(join(folder, name), content);
write('good.vec', harnessXml(BASIC));
write('edits.json', []);

const COMMANDS = [
  'info FILE --json',
  'convert FILE out.vec',
  'edit FILE edits.json -o out.vec',
  'check FILE --fix -o out.vec',
  'report bom FILE -o out.xlsx',
  'draw FILE -o out.svg',
  'diff good.vec FILE',
];

// Starting a process is slow, so each command meets two of the files, and all of them in a long run.
test.each(COMMANDS)('%s exits with 2, says why in one line, and writes nothing', (command) => {
  const before = readdirSync(folder);
  const from = 2 * COMMANDS.indexOf(command) + 1;
  const files = [...BAD_FILES.slice(from), ...BAD_FILES.slice(0, from)].slice(0, [...cases(2)].length);
  for (const [name, , message] of files) {
    const { status, stdout, stderr } = vecloom(...command.replace('FILE', name).split(' '));
    expect([status, stdout, stderr]).toEqual([2, '', expect.stringMatching(`^vecloom: ${name}: .*\n$`)]);
    expect(stderr).toContain(message);
  }
  expect(readdirSync(folder)).toEqual(before);
});

test("a member's name becomes no path, and does not steer the terminal", () => {
  const names = ['../up.txt', join(folder, 'absolute.txt'), '..\\back.txt', 'down/\x1b[2J.vec'];
  writeFileSync(
    join(folder, 'names.zip'),
    zip(Object.fromEntries(names.map((name) => [name, name.endsWith('.vec') ? harnessXml(BASIC) : 'a']))),
  );
  const before = readdirSync(folder);
  const { status, stderr } = vecloom('convert', 'names.zip', 'out.tar');
  expect([status, stderr.includes('[2J.vec'), stderr.includes('\x1b')]).toEqual([0, true, false]);
  expect(readdirSync(folder).sort()).toEqual([...before, 'out.tar'].sort());
  expect(readdirSync(join(folder, '..'))).not.toContain('up.txt');
});
