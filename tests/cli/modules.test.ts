import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { PROJECT } from '../support/fixtures/equipment';
import { carXml } from '../support/fixtures/module-fixture';

const folder = mkdtempSync(join(tmpdir(), 'vecloom-'));
afterAll(() => rmSync(folder, { recursive: true }));
writeFileSync(join(folder, 'car.vec'), carXml());
const splices = (...args) =>
  spawnSync(process.execPath, [join(PROJECT, 'bin/vecloom.cjs'), 'report', 'splices', 'car.vec', '--json', ...args], {
    cwd: folder,
    encoding: 'utf8',
    timeout: 30_000,
  });

test('--modules reports the chosen harness, and warns of modules that exclude each other', () => {
  const { status, stderr } = splices('--modules', 'RADIO, NAVI', '--modules', 'HEAT');
  expect([status, stderr]).toEqual([0, expect.stringContaining('warning: RADIO, NAVI exclude each other')]);
  const base = splices('--modules', 'LOW');
  expect([base.stderr, base.stdout.match(/\bW\d\b/g)]).toEqual(['', ['W2', 'W3']]);
});

test('--modules refuses a name that the file does not have', () => {
  const { status, stderr } = splices('--modules', 'BASE,GPS');
  expect([status, stderr]).toEqual([2, expect.stringMatching(/"GPS"; there are BASE, RADIO, NAVI, HEAT/)]);
});
