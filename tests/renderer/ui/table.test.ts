import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { changesFor, tiled, withoutHeadings } from '../../../src/renderer/ui/table/cell-changes';
import {
  asHtmlTable,
  asTabSeparated,
  copiedTable,
  decimalMarkOf,
  parseTabSeparated,
} from '../../../src/renderer/ui/table/clipboard-text';
import { steadyOrder } from '../../../src/renderer/ui/table/steady-order';

const columns = [
  { key: 'name', heading: 'Wire', value: (row) => row.name },
  { key: 'area', heading: 'Area', unit: 'mm²', decimals: 2, value: (row) => row.area },
  { key: 'cut', heading: 'Cut', decimals: 1, value: (row) => row.cut },
];
const rows = [
  { name: 'W1', area: 0.5, cut: 120.04 },
  { name: '=1+1', area: 1.5, cut: null },
];

describe('the clipboard', () => {
  test("has numbers in the user's way, no dash for an unknown one, and no formula", () => {
    const cells = copiedTable(columns, rows);
    expect(asTabSeparated(cells, decimalMarkOf('de'))).toBe("Wire\tArea (mm²)\tCut\nW1\t0,5\t120\n'=1+1\t1,5\t");
    expect(asTabSeparated([[-0.5, '-X1', '1.5']], decimalMarkOf('en'))).toBe("-0.5\t'-X1\t1.5");
  });

  test('marks texts as texts in its HTML, and escapes them', () => {
    expect(asHtmlTable([['<b>007', 7]], '.')).toMatch(/<td [^>]*\\@[^>]*>&#60;b&#62;007<\/td><td>7<\/td>/);
  });

  test("is read with Excel's quotes and line ends", () => {
    expect(parseTabSeparated('"a\tb"\t"say ""c""\nd"\t\r\n"A" side\t5" tube\t\'+15\r\n')).toEqual([
      ['a\tb', 'say "c"\nd', ''],
      ['"A" side', '5" tube', '+15'],
    ]);
  });

  test('gives back the texts that were copied', () => {
    const text = fc.stringMatching(/^[a="+][a="\t\n,]{0,4}[a"]$/);
    const block = fc.array(fc.array(text, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 3 });
    fc.assert(
      fc.property(block, (cells) => void expect(parseTabSeparated(asTabSeparated(cells, '.'))).toEqual(cells)),
      { seed: 1 },
    );
  });
});

describe('a block of cells', () => {
  const sheet = { rows, columns, editor: { editable: ['name', 'area'] } };

  test('repeats only over a range that it fits', () => {
    expect(tiled([['a'], ['b']], { top: 0, bottom: 3, left: 0, right: 1 }).join(' ')).toBe('a,a b,b a,a b,b');
    expect(tiled([['a'], ['b']], { top: 0, bottom: 2, left: 0, right: 0 }).join(' ')).toBe('a b');
  });

  test('loses only the headings of the columns under it', () => {
    expect(withoutHeadings([['Wire', 'Area (mm²)'], ['W1']], columns)).toEqual([['W1']]);
    expect(withoutHeadings([['Area (mm²)'], ['1']], columns)).toHaveLength(2);
  });

  test('changes only what differs, and names the columns that it cannot change', () => {
    const { changes, skipped } = changesFor(
      sheet,
      [
        ['W1', '0,5', '99'],
        ['W2', '1.5'],
      ],
      0,
      0,
    );
    expect(changes).toEqual([{ row: rows[1], given: { name: 'W2', area: '1.5' }, changed: { name: 'W2' } }]);
    expect(skipped).toEqual([columns[2]]);
  });

  test('is refused where it does not fit', () => {
    expect(() => changesFor(sheet, [['1'], ['2']], 1, 1)).toThrow('there is room for 1 row from here, not for 2');
    expect(() => changesFor(sheet, [['1', '', 'x']], 0, 1)).toThrow('"x" in line 1 would lie beyond the last column');
  });
});

test('rows keep their places once they are sorted and filtered', () => {
  const inOrder = steadyOrder((row) => row);
  expect(inOrder(['a', 'b', 'c'], () => ['c', 'a'])).toEqual(['c', 'a']);
  expect(inOrder(['new', 'a', 'b', 'c'], () => [])).toEqual(['c', 'a', 'new']);
  expect(inOrder(['newer', 'new', 'a'])).toEqual(['a', 'new', 'newer']);
});
