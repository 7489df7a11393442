import { expect, test } from 'vitest';
import { runRule, repairAll } from '../../../src/core/checks';
import { PACKAGING_RULES } from '../../../src/core/checks/packaging';
import { indexXml, unzip, zip } from '../../support/archives';
import { decode, open, save } from '../../support/editing';
import { BASIC, harnessXml } from '../../support/fixtures/fixture';

const MEMBERS = { 'harness.vec': harnessXml(BASIC), 'symbols/a.svg': '<svg/>', 'model.jt': 'JT' };
const CLEAN = { 'harness.vec': 'text/xml', 'symbols/a.svg': 'image/svg+xml', 'model.jt': 'application/x-jt' };

function packaged(entries, members = MEMBERS) {
  const index = indexXml(Object.keys(entries).map((path) => [path])).replace(
    /(<DataFormat>[^<]*<\/DataFormat>)?<FileName>([^<]*)/g,
    (_, _format, path) => `${entries[path] ? `<DataFormat>${entries[path]}</DataFormat>` : ''}<FileName>${path}`,
  );
  return open(zip({ 'index.vec': index, ...members }), 'p.zip');
}
const found = (workspace) =>
  PACKAGING_RULES.flatMap((rule) => runRule(rule, { workspace, limits: {} })).map(
    ({ rule, severity }) => `${severity} ${rule.name}`,
  );
const { 'symbols/a.svg': svg, ...others } = CLEAN;

test('a true index, and a lone file, have no findings', () => {
  expect([...found(packaged(CLEAN)), ...found(open(harnessXml(BASIC)))]).toEqual([]);
});

test.each([
  [others, 'warning member-not-indexed'],
  [{ ...others, 'symbols\\a.svg': svg }, 'error bad-path'],
  [{ ...others, '/symbols/a.svg': svg }, 'error bad-path'],
  [{ ...others, 'Symbols/A.svg': svg }, 'warning bad-path'],
  [{ ...others, 'symbols/a.svg': 'image/png' }, 'warning mime-type'],
  [{ ...others, 'symbols/a.svg': 'SVG' }, 'warning mime-type'],
  [{ ...others, 'symbols/a.svg': '' }, 'warning mime-type'],
])('%j is found and repaired, in the index alone', (entries, finding) => {
  const workspace = packaged(entries);
  expect(found(workspace)).toEqual([finding]);
  repairAll({ workspace, limits: {} }, PACKAGING_RULES);
  const saved = unzip(save(workspace, 'zip'));
  expect(decode(saved['index.vec'])).toMatch(/<DataFormat>image\/svg\+xml<\/DataFormat>\s*<FileName>symbols\/a.svg</);
  expect(decode(saved['index.vec'])).toContain('text/xml');
  expect(decode(saved['harness.vec'])).toBe(MEMBERS['harness.vec']);
  expect(found(workspace)).toEqual([]);
});

test('what the archive lacks, or cannot hold, has no repair', () => {
  const workspace = packaged(
    { ...CLEAN, 'gone.pdf': 'application/pdf', 'C:\\x.pdf': 'application/pdf', 'cut.vec': 'text/xml' },
    { ...MEMBERS, 'cut.vec': '<vec' },
  );
  const findings = ['error unreadable-member', 'error member-missing', 'error bad-path'];
  expect(found(workspace)).toEqual(findings);
  expect(repairAll({ workspace, limits: {} }, PACKAGING_RULES).steps).toBe(0);
});

test('a package without an index gets one, and loses it again by undo', () => {
  const workspace = open(zip(MEMBERS), 'p.zip');
  expect(found(workspace)).toEqual(['warning no-index']);
  repairAll({ workspace, limits: {} }, PACKAGING_RULES);
  expect([found(workspace), Object.keys(unzip(save(workspace, 'zip'))).includes('index.vec')]).toEqual([[], true]);
  workspace.history.undo();
  expect(found(workspace)).toEqual(['warning no-index']);
});
