import { expect, test } from 'vitest';
import { columnGroups } from '../../../src/renderer/features/print/column-groups';

const column = (key, text) => ({ key, heading: key, value: () => text });
const keysOf = (columns) =>
  columnGroups(columns, [{}, {}]).map((group) => group.map((each) => each.column.key).join(' '));

test('a narrow table is printed whole, without its blank columns', () => {
  expect(keysOf([column('name', 'W1'), column('blank', null), column('a', 'red')])).toEqual(['name a']);
});

test('a wide table loses no column, and each part numbers and names its rows', () => {
  // Of the page's 172 digits, the two repeated columns take 13 and each long one 42.
  const long = [...'abcde'].map((key) => column(key, '0'.repeat(40)));
  expect(keysOf([column('name', 'W1'), ...long])).toEqual(['row name a b c', 'row name d e']);
});
