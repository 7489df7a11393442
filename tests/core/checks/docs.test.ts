import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { RULES } from '../../../src/core/checks';
import { OPS } from '../../../src/core/commands';
import { PROJECT } from '../../support/fixtures/equipment';

const page = (name) => readFileSync(join(PROJECT, 'docs', name), 'utf8');

test('each rule has its own name, and its row in the docs; `npm run rules` writes them', () => {
  const rows = [...page('checks.md').matchAll(/^\| `([a-z-]+)` \| (error|warning|info) \| (.*?) \|/gm)].map((match) =>
    match.slice(1),
  );
  expect(rows).toEqual(RULES.map(({ name, severity, title }) => [name, severity, title]));
  expect(new Set(rows.map(([name]) => name)).size).toBe(rows.length);
});

test('each edit is in the docs', () => {
  const pages = readdirSync(join(PROJECT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map(page)
    .join();
  expect(OPS.filter((op) => !pages.includes(`\`${op}\``) && !pages.includes(`"op": "${op}"`))).toEqual([]);
});
