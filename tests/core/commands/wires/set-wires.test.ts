import { expect, test } from 'vitest';
import { wireReport } from '../../../../src/core/reports/wires';
import { edit, open, refusal, same, sampleHarness } from '../../../support/editing';
import { engineeringErrors } from '../../../support/findings';
import { BASIC, VERSIONS } from '../../../support/fixtures/fixture';

const set = (wires, values) => ({ op: 'setWires', wires, ...values });
const rowsOf = ({ bytes }) => Object.fromEntries(wireReport(open(bytes)).map((row) => [row.element, row]));
const define = (partNumber, areaMm2, colour) => ({
  op: 'defineWire',
  partNumber,
  element: { name: '1', kind: 'core', areaMm2, colour, diameterMm: 2 },
});
const STOCK = [define('RED', 0.5, 'RD'), define('BLUE', 0.5, 'BU'), set(['W3', 'W5'], { part: { partNumber: 'RED' } })];

test.each(VERSIONS)('changes just the named wire, which gets the part that fits or none, in VEC %s', (version) => {
  const { bytes } = edit({ ...BASIC, version }, ...STOCK);
  const blue = rowsOf(edit(bytes, set(['W5'], { colour: 'BU' })));
  expect([blue.W5.partNumber, blue.W3.partNumber, blue.W3.colour]).toEqual(['BLUE', 'RED', 'RD']);
  const result = edit(bytes, set(['W5'], { areaMm2: 2.5 }));
  expect(rowsOf(result).W5).toMatchObject({ areaMm2: 2.5, colour: 'RD', partNumber: null, from: 'X1', routedMm: 600 });
  expect(rowsOf(result).W3).toMatchObject({ areaMm2: 0.5, partNumber: 'RED' });
  expect(result.text.match(/<OutsideDiameter/g)).toHaveLength(2);
  const back = edit(result.bytes, set(['W5'], { areaMm2: 0.5 }));
  expect(rowsOf(back).W5.partNumber).toBe('RED');
  expect(back.text).not.toContain('Wire-2.5');
  expect(same(edit(bytes, set(['W5'], { colour: 'rt', areaMm2: 0.5 })).bytes, bytes)).toBe(true);
});

test('a changed core takes its cable out of its part number, and leaves the rest of it', () => {
  const [before, result] = [rowsOf({ bytes: sampleHarness() }), edit(sampleHarness(), set(['C1-A'], { colour: 'PK' }))];
  const after = rowsOf(result);
  expect(after['C1-A']).toMatchObject({ colour: 'PK', partNumber: null, cutMm: before['C1-A'].cutMm, toCavity: '1' });
  expect(after['C1-B']).toMatchObject({ colour: before['C1-B'].colour, partNumber: null });
  expect(engineeringErrors(open(result.bytes))).toEqual(engineeringErrors(open(sampleHarness())));
  const back = edit(result.bytes, set(['C1-A'], { colour: before['C1-A'].colour }));
  expect(rowsOf(back)['C1-A']).toEqual(before['C1-A']);
});

test('refuses values that contradict the part', () => {
  expect(refusal(BASIC, ...STOCK, set(['W1'], { part: 'RED', areaMm2: 1 }))).toBe('part "RED" is 0.5 mm², not 1 mm²');
  expect(refusal(BASIC, set(['W1', 'W2'], { part: 'NEW' }))).toContain('the wires differ');
});
