import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readBytes } from '../support/archives';
import { commandLine } from '../support/command-line';
import { on, place } from '../support/editing';
import { SAMPLE } from '../support/fixtures/equipment';
import { expectMainJobSaved, MAIN_JOB } from '../support/main-job';

const { folder, write, vecloom } = commandLine();

test('opens the sample, places an inline splice with its two sides, and saves', () => {
  const { name, segment, offsetMm, cut } = MAIN_JOB;
  write('edits.json', [place(on(segment, offsetMm), { name, cut })]);
  expect(vecloom('edit', SAMPLE, 'edits.json', '-o', 'door.vecpackage.zip').status).toBe(0);
  expectMainJobSaved(expect, readBytes(join(folder, 'door.vecpackage.zip')));
});
