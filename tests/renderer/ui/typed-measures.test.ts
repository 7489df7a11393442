import { expect, test } from 'vitest';
import { ambiguityIn, parseMeasure, whyNoMeasure } from '../../../src/renderer/drawing/tools/shared/spot';

test.each([
  ['1500', 1500],
  ['1,5', 1.5],
  ['1,50 mm', 1.5],
  ['0,500', 0.5],
  ['1532,174', 1532.174],
  ['1,5000', 1.5],
  ['123.456', 123.456],
  ['1500.250', 1500.25],
])('%s has one reading', (text, mm) => expect(parseMeasure(text)).toBe(mm));

test.each([
  ['1,500', '"1,500" is ambiguous; write 1500 or 1.5'],
  ['12,345 mm', '"12,345" is ambiguous; write 12345 or 12.345'],
  ['1.500', '"1.500" is ambiguous; write 1500 or 1.5'],
  ['2.000', '"2.000" is ambiguous; write 2000 or 2'],
  ['1,500.5', '"1,500.5" is not a length'],
  ['1 500', '"1 500" is not a length'],
])('%s is refused', (text, why) => expect([parseMeasure(text), whyNoMeasure(text)]).toEqual([undefined, why]));

test('either bound of a tolerance can be ambiguous', () => {
  expect(ambiguityIn('+5/-1,250')).toBe('"1,250" is ambiguous; write 1250 or 1.25');
  expect(ambiguityIn('+0,250/-1,25')).toBeUndefined();
});
