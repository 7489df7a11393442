import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyCommands } from '../../../src/core/commands';
import { compare } from '../../../src/core/compare';
import { beforeAfterText, sentenceOf } from '../../../src/core/compare/change';
import { roundedField } from '../../../src/core/compare/rounding';
import { on, open, place } from '../../support/editing';
import { BASIC, harnessXml } from '../../support/fixtures/fixture';
import { block3d } from '../../support/fixtures/space-fixture';

const changesBetween = (...sides) => compare(...sides.map((more) => open(harnessXml({ ...BASIC, ...more })))).changes;
const read = (field) => beforeAfterText(roundedField(field));
const withLength = (mm) => ({ segments: { ...BASIC.segments, S1: ['A', 'B', mm] } });

test.each([
  [1253.844959, 1300, '1253.84 → 1300 mm'],
  [1253.844959, 1253.8412, '1253.845 → 1253.841 mm'],
  [500, 500.00004, '500 → 500.00004 mm'],
])('a length of %s that becomes %s reads "%s", and its field stays exact', (before, after, text) => {
  const [change] = changesBetween(withLength(before), withLength(after));
  expect(sentenceOf(change)).toBe(`segment S1: ${text}`);
  expect(change.fields).toEqual([{ name: expect.any(String), before, after, unit: 'mm' }]);
});

test('an added segment is rounded too', () => {
  const changes = changesBetween({}, { segments: { ...BASIC.segments, S9: ['A', 'Z', 77.123456] } });
  expect(changes.map(sentenceOf).join()).toMatch(/S9 added: .*77\.12 mm/);
});

test.each([
  [330.126, 'moved 30.13 mm', /300 mm.* → .*330\.13 mm/],
  [300.004, 'moved 0.004 mm', /300 mm.* → .*300\.004 mm/],
])('a clip that goes from 300 to %s has %s', (offset, summary, places) => {
  const [change] = changesBetween({ fixings: { F1: ['S2', 300] } }, { fixings: { F1: ['S2', offset] } });
  expect(change.summary).toBe(summary);
  expect(read(change.fields[0])).toMatch(places);
  expect(change.fields[0].after).toContain(`${offset} mm`);
});

test("a splice's place is rounded", () => {
  const sides = [200, 250.126].map((offset) => {
    const workspace = open(harnessXml(BASIC));
    applyCommands(workspace, [place(on('S2', offset))]);
    return workspace;
  });
  const { summary, fields } = compare(...sides).changes.find(({ kind }) => kind === 'splice');
  expect(summary).toBe('moved 50.13 mm');
  expect(read(fields[0])).toMatch(/^\d+ mm .* → \d+\.13 mm/);
});

test('the figures in a point are rounded, but not those in a name', () => {
  const at = (point) => ({ specifications: block3d({ nodes: { A: point }, segments: {} }) });
  const [field] = changesBetween(at([1.23456, 1e-14, 3]), at([1.23456, 0, 4.56789]))[0].fields;
  expect(read(field)).toBe('(1.23, 0, 3) → (1.23, 0, 4.57)');
  expect(field.after).toBe('(1.23456, 0, 4.56789)');
  expect(read({ name: 'Part number', before: '1.234567', after: '2.345678' })).toBe('1.234567 → 2.345678');
});

test('a small quantity that is no length keeps its digits', () => {
  expect(read({ name: 'Resistance', before: 0.0037123456, after: 0.0124, unit: 'Ω/m' })).toBe('0.003712 → 0.0124 Ω/m');
});

test('two different figures never read the same, nor change places', () => {
  const amounts = fc.double({ min: -1e5, max: 1e5, noNaN: true });
  const property = fc.property(
    amounts,
    fc.integer({ min: -9, max: 2 }),
    fc.constantFrom('mm', 'g'),
    (low, power, unit) => {
      const { before, after } = roundedField({ name: 'Value', before: low, after: low + 10 ** power, unit });
      expect(before).toBeLessThan(after);
      expect(Math.abs(before - low)).toBeLessThan(0.00501);
    },
  );
  fc.assert(property, { seed: 15, numRuns: 500 });
});
