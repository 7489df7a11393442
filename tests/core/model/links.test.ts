import { isUtf8 as isUtf8ByNode } from 'node:buffer';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { firstNonUtf8 } from '../../../src/core/bytes';
import { applyCommands } from '../../../src/core/commands';
import { Transaction } from '../../../src/core/document/transaction';
import { open } from '../../support/editing';
import { BASIC, harnessXml } from '../../support/fixtures/fixture';

const fileWith = (ids, list) => {
  const parts = ids.map((id, i) => `<PartVersion id=${id}><PartNumber>${i}</PartNumber></PartVersion>`);
  const document = `<DocumentVersion id="d"><ReferencedPart>${list}</ReferencedPart></DocumentVersion>`;
  return open(`<VecContent id="c"><VecVersion>2.1.0</VecVersion>${document}${parts.join('')}</VecContent>`).files[0];
};
const numbers = (file) =>
  file
    .byId('d')
    .refs('ReferencedPart')
    .map((part) => part.text('PartNumber'));
const users = (file, id) =>
  file
    .byId(id)
    .uses()
    .map(({ owner }) => owner.id);

test.each([
  ['"a"', 'a', 'a'],
  ["'a'", '\n  a\n', 'a'],
  ['" a "', 'a', 'a'],
  ['"&#97;"', 'a', 'a'],
  ['"a"', '&#97;', 'a'],
  ['"a"', '<!-- ab --><![CDATA[a]]>', 'a'],
  ['"Tülle"', 'Tülle', 'Tülle'],
])('the id %s is found from %j', (written, list, id) => {
  const file = fileWith(['"ab"', written, '"A"'], list);
  expect([numbers(file), users(file, id), users(file, 'ab'), file.isFreeId('b')]).toEqual([['1'], ['d'], [], true]);
});

test('of a repeated id the first counts, however it is written, and the next once that is gone', () => {
  const file = fileWith(['" a"', '"a"', '"a"'], 'a');
  const seen = [0, 1, 2].map(() => {
    const [number] = numbers(file);
    new Transaction().remove(file.byId('a'));
    return number;
  });
  expect(seen).toEqual(['0', '1', '2']);
});

test('a list that is edited before anybody asks is found as it was again after undo', () => {
  const file = fileWith(['"a"', '"b"', '"ü"'], 'a ü');
  const tx = new Transaction();
  tx.setIds(file.byId('d'), 'ReferencedPart', ['b']);
  expect(['a', 'b', 'ü'].map((id) => users(file, id))).toEqual([[], ['d'], []]);
  tx.rollBack();
  expect(['a', 'b', 'ü'].map((id) => users(file, id))).toEqual([['d'], [], ['d']]);
});

test('UTF-8 is judged as Node judges it, also across the edge of a piece', () => {
  const tail = fc.array(
    fc.constantFrom([0xc3, 0xa4], [0xe2, 0x82, 0xac], [0xf0, 0x9f, 0x94, 0x8c], [0x80], [0xe2], [65]),
    { maxLength: 4 },
  );
  const property = fc.property(fc.integer({ min: 32_760, max: 32_770 }), tail, (length, characters) => {
    const bytes = Buffer.concat([Buffer.alloc(length, 65), Buffer.from(characters.flat())]);
    expect(firstNonUtf8(bytes) < 0).toBe(isUtf8ByNode(bytes));
  });
  fc.assert(property, { seed: 4968, numRuns: 300 });
});

test('an id that a faulty file repeats does not say which element to delete or rename', () => {
  const workspace = open(harnessXml(BASIC).replace('id="S5"', 'id="S4"'));
  for (const command of [
    { op: 'delete', elements: ['S4'] },
    { op: 'rename', element: 'S4', name: 'New' },
  ])
    expect(() => applyCommands(workspace, [command])).toThrow('"S4" names 2 elements');
});
