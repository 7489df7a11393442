import { expect, test } from 'vitest';
import { infoOf } from '../../../src/core/reports/info';
import { unzip, zip } from '../../support/archives';
import { decode, open, save } from '../../support/editing';
import { kblXml } from '../../support/fixtures/kbl-fixture';

const cutOff = kblXml().slice(0, 2000);

test('a faulty KBL member is kept with its fault, and the others open', () => {
  const workspace = open(zip({ 'a.kbl': kblXml(), 'old/b.kbl': cutOff }), 'a.zip');
  expect([infoOf(workspace).nodes, workspace.faults]).toEqual([6, [expect.stringMatching(/^old\/b.kbl: /)]]);
  expect(decode(unzip(save(workspace, 'zip'))['old/b.kbl'])).toBe(cutOff);
  expect(() => open(zip({ 'b.kbl': cutOff }), 'a.zip')).toThrow(/b.kbl: /);
});

test('a KBL member named index.vec makes way for a real index', () => {
  const saved = save(open(zip({ 'index.vec': kblXml() }), 'a.zip'), 'zip');
  const files = unzip(saved);
  expect([Object.keys(files), decode(files['index.kbl'])]).toEqual([
    ['index.vec', 'index.kbl', 'index-2.vec'],
    kblXml(),
  ]);
  expect(decode(files['index.vec']).match(/(?<=<FileName>)[^<]+/g)).toEqual(['index.kbl', 'index-2.vec']);
  expect(infoOf(open(saved))).toMatchObject({ format: 'vec-package', nodes: 6 });
});
