import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { check } from '../../src/core/checks';
import { checkedRules, describeRules, parseRules, rulesAsText } from '../../src/core/production-rules';
import { HARNESS_REPORTS } from '../../src/core/reports';
import { decodeTextFile } from '../../src/core/xml/encoding';
import { rulesIn, textsOf, workedExample } from '../../src/renderer/features/production-rules/rule-fields';
import { open } from '../support/editing';
import { SAMPLE } from '../support/fixtures/equipment';

const RULES = { version: 1, connectorAddOnMm: 30, spliceAddOnMm: 0, percent: 2, roundUpMm: 5 } as const;

it('reads the rules that it writes', () => {
  expect(parseRules(rulesAsText(RULES))).toEqual(RULES);
  expect(rulesIn(textsOf(RULES))).toEqual(RULES);
  expect(parseRules('{"version": 1, "roundUpMm": 0}')).toEqual({ version: 1 });
  expect(describeRules(RULES)).toBe('connector +30 mm, splice +0 mm, plus 2%, rounded up to 5 mm');
});

it.each([
  ['', 'it is empty'],
  ['[]', 'expected production rules'],
  ['{"percent": 2}', '"version" is missing'],
  ['{"version": "1"}', '"version" must be the number 1, not the text "1"'],
  ['{"version": 2, "scrapMm": 5}', 'for a newer VecLoom'],
  ['{"version": 1, "connectorAddonMm": 30}', 'there is no rule "connectorAddonMm"'],
  ['{"version": 1, "percent": "2"}', '"percent" must be a percentage'],
  ['{"version": 1, "percent": null}', '"percent" must be a percentage'],
  ['{"version": 1, "spliceAddOnMm": -1}', '"spliceAddOnMm" must be a length'],
  ['{"version": 1, "roundUpMm": 1e999}', '"roundUpMm" must be a length'],
  ['{"version": 1, "tapeOverlapPercent": 100}', '"tapeOverlapPercent" must be'],
  ['{"version": 1, "tubeFillPercent": 0}', '"tubeFillPercent" must be'],
  ['{"version": 1, "percent": 2,5}', '"percent" must be a plain number such as 2.5, not 2,5'],
  ['{"version": 1, "roundUpMm": 5 mm}', '"roundUpMm" must be a plain number such as 2.5, not 5 mm'],
  ['{"version": 1, "percent": 2, "percent": 3}', '"percent" is given twice'],
  ['{"version": 1, "percent": 2,}', 'it is not JSON'],
])('refuses the rules %s', (text, message) => expect(() => parseRules(text)).toThrow(message));

it('refuses a number that JSON cannot hold', () =>
  expect(() => checkedRules({ version: 1, percent: NaN })).toThrow('not NaN'));

it('reads typed rules with their units, and names a bad field', () => {
  const texts = { ...textsOf({ version: 1 }), connectorAddOnMm: '30 mm', percent: '2,5 %' };
  expect(rulesIn(texts)).toEqual({ version: 1, connectorAddOnMm: 30, percent: 2.5 });
  expect(() => rulesIn({ ...texts, percent: '2 mm' })).toThrow('Percentage added: "2 mm" is not a percentage');
});

it('works an example', () =>
  expect(workedExample(RULES)).toContain('(1000 + 30 + 30) × 1.02 = 1081.2 mm, rounded up to 1085 mm'));

it('leaves no report or finding as it was under the earlier rules', () => {
  const resultsOf = (workspace) => [
    HARNESS_REPORTS.wires.json(workspace),
    HARNESS_REPORTS.bom.json(workspace),
    check(workspace, {}).map(({ message }) => message),
  ];
  const rules = { ...RULES, connectorAddOnMm: 500, tapeOverlapPercent: 50, tubeFillPercent: 1 };
  const [used, fresh] = [0, 1].map(() => open(new Uint8Array(readFileSync(SAMPLE)), 'sample.vecpackage.zip'));
  const before = resultsOf(used);
  used.rules = fresh.rules = rules;
  expect(resultsOf(used)).not.toEqual(before);
  expect(resultsOf(used)).toEqual(resultsOf(fresh));
});

const TEXT = '["Tür €"]';
const utf16 = (text) => Buffer.from(text, 'utf16le');

it.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', utf16(TEXT)],
  ['UTF-16BE', utf16(TEXT).swap16()],
  ['UTF-16LE with a byte-order mark', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE with a byte-order mark', utf16(`\ufeff${TEXT}`).swap16()],
])('decodes a text file in %s', (_, bytes) => expect(decodeTextFile(new Uint8Array(bytes))).toEqual({ text: TEXT }));

it('decodes Windows-1252 with a notice, and refuses it mixed with UTF-8', () => {
  const decoded = (text) => decodeTextFile(new Uint8Array(Buffer.from(text, 'latin1')));
  expect(decoded('["T\xfcr \x80"]')).toEqual({ text: TEXT, notice: expect.stringContaining('Windows-1252') });
  expect(() => decoded('T\xc3\xbcr T\xfcr')).toThrow('holds bytes that are not');
});
