import { expect, test } from 'vitest';
import { check, repairAll } from '../../../src/core/checks';
import { decode, open, save } from '../../support/editing';
import { found } from '../../support/findings';
import { BASIC, element, fields, harnessXml } from '../../support/fixtures/fixture';

const dimension = element(
  'Dimension',
  'D1',
  fields({
    Identification: 'D1',
    ValueComponent: 1000,
    ValueCalculated: true,
    DimensionAnchor: 'F2-at',
    ReferenceAnchor: 'F1-at',
    UnitComponent: 'len',
  }),
);
// From F1 to F2 are 300 + 700 mm.
const clipped = (F1 = ['S1', 100], F2 = ['S2', 300, 'FromEndNode'], more = {}) =>
  harnessXml({ ...BASIC, fixings: { F1, F2 }, dimensions: [dimension], ...more });
const withLength = (mm) => ({ segments: { ...BASIC.segments, S2: ['B', 'C', mm] } });

test.each([
  ['a segment of length 0', harnessXml({ ...BASIC, ...withLength(0) }), 'stale-wire-length'],
  ['a dimension across one', clipped(undefined, ['S3', 100], withLength(0)), 'stale-dimension'],
  ['a location past its segment', clipped(['S1', 450]), 'stale-dimension'],
  ['a garbled anchor', clipped(undefined, ['S2', 300, 'End']), 'stale-dimension'],
  ['a garbled anchor on an end', clipped(undefined, ['S2', 0, 'End']), 'location-on-end'],
  [
    'a misspelt Anchor',
    clipped().replace('<Anchor>FromEndNode</Anchor>', '<Ancor>FromEndNode</Ancor>'),
    'missing-anchor',
  ],
])('no repair builds on %s', (_, xml, rule) => {
  const workspace = open(xml);
  expect(check(workspace).map((each) => each.rule.name)).toContain(rule);
  repairAll({ workspace, limits: {} });
  expect(decode(save(workspace))).toBe(xml);
});

test('an anchor with the wrong capitals is respelt, and the dimension stays', () => {
  const workspace = open(clipped(undefined, ['S2', 300, 'fromEndNode']));
  repairAll({ workspace, limits: {} });
  expect(decode(save(workspace))).toBe(clipped());
});

test.each(['NaN', 'INF', '-INF', '1e999'])('%s, which the schema allows, is a finding', (text) => {
  expect(found('not-a-number', { ...BASIC, ...withLength(text) })).toEqual([
    expect.stringContaining(`segment "S2" is ${text}, so it counts as unknown`),
  ]);
  expect(found('not-a-number', BASIC)).toEqual([]);
});

test('a side is not called empty while wires have no side', () => {
  const wires = { W1: { from: 'X1', to: 'SP' } };
  const withSides = (sides) =>
    found('splice-range', { ...BASIC, wires, splices: { SP: { receptions: ['L', 'R'], range: [0.35, 2], sides } } });
  expect(withSides({ L: ['W1-1'] })).toEqual([expect.stringContaining('Side "R"')]);
  expect(withSides({})).toEqual([]);
});
