import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { PROJECT } from './fixtures/equipment';

/** Runs the built program in a folder of its own, as a script would. */
export function commandLine() {
  const folder = mkdtempSync(join(tmpdir(), 'vecloom-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const options = { cwd: folder, encoding: 'utf8' as const, timeout: 30_000 };
  return {
    folder,
    write: (name, content) =>
      writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content)),
    read: (name) => readFileSync(join(folder, name), 'utf8'),
    vecloom: (...args) => spawnSync(process.execPath, [join(PROJECT, 'bin/vecloom.cjs'), ...args], options),
  };
}
