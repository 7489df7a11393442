import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pageOf, placeOf, searchPages } from '../../../src/renderer/features/help/manual';
import { PROJECT } from '../../support/fixtures/equipment';

test('a page can neither load anything nor lead out of the manual', () => {
  const markdown =
    '# A\n\n[web](https://example.org) [code](../src/x.ts) ![far](https://example.org/a.png) <b>bold</b>';
  expect(pageOf('a.md', markdown, ['a.md'], {}).html).toBe(
    '<h1 id="help-a">A</h1><p>web (https://example.org) code far &#60;b&#62;bold&#60;/b&#62;</p>\n',
  );
});

test('a search finds the sections with all words, and headings first', () => {
  const page = pageOf(
    'a.md',
    '# A\n\n- The **cut** of a wire\n\n## Cut length\n\nOf a `wire`.\n\n## Cut\n\nTape',
    ['a.md'],
    {},
  );
  expect(searchPages([page], 'WIRE cut').map(({ anchor }) => anchor)).toEqual(['cut-length', 'a']);
});

test('every link between the pages of the manual leads to a heading', () => {
  const names = readdirSync(join(PROJECT, 'docs')).filter((name) => name.endsWith('.md'));
  const pages = names.map((name) => pageOf(name, readFileSync(join(PROJECT, 'docs', name), 'utf8'), names, {}));
  const headings = new Set(pages.flatMap(({ sections }) => sections.map(({ page, anchor }) => `${page}#${anchor}`)));
  const links = pages.flatMap(({ name, html }) =>
    [...html.matchAll(/data-place="(.*?)"/g)].map(([, href]) => placeOf(href, name)),
  );
  expect(links.length).toBeGreaterThan(20);
  expect(links.filter(({ page, anchor }) => anchor && !headings.has(`${page}#${anchor}`))).toEqual([]);
});
