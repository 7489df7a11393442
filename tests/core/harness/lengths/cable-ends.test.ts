import { describe, expect, test } from 'vitest';
import { applyCommands } from '../../../../src/core/commands';
import { drawEnds } from '../../../../src/core/drawing/wire-ends';
import { cableEndsOf, allElementEnds } from '../../../../src/core/harness/lengths/cable-ends';
import { edit, on, open, place, refusal } from '../../../support/editing';
import { addOnXml, CUT_AND_STRIP } from '../../../support/fixtures/add-ons';
import { tag } from '../../../support/fixtures/fixture';

function endsOf(content, id = 'C1-CORE1') {
  const workspace = open(content);
  return cableEndsOf(workspace, workspace.files[0].byId(id));
}
const lengths = (ends) =>
  Object.fromEntries(allElementEnds(ends).map((each) => [each.name, [each.ownMm, each.insulationMm]]));
const source = addOnXml(CUT_AND_STRIP);
const set = (wire, end, measures) => ({ op: 'setWireEnd', wire, end, ...measures });

// The guideline's figure has letters; the numbers are ours: a = 15, b = 8, c = 6, d = 30, e = 45.
test("the guideline's cable: each element's length follows from the overall one", () => {
  const ends = endsOf(source);
  // 50 + 1700 + 40.
  expect([ends.overallMm, ends.basis]).toEqual([1790, 'cut length']);
  expect(lengths(ends)).toEqual({
    INSULATION: [1695, 1695], // 1790 − e − 50
    SHIELD: [1725, undefined], // 1790 − d − 35
    CORE1: [1790, 1780], // 1790, and less 5 + 5
    CORE2: [1780, 1770], // 1790 − 10, and less 5 + 5
    CORE3: [1775, 1761], // 1790 − a, and less b + c
  });
  expect(allElementEnds(ends).flatMap((each) => each.warnings)).toEqual([]);
});

test('the drawing has both ends to one scale, in the colours of the file', () => {
  const { bands, measures, edges, perMm, taps } = drawEnds(endsOf(source));
  const inMm = (x, side) => Number((Math.abs(x - edges[side]) / perMm).toFixed(6));
  const tips = (css) =>
    bands.filter((band) => band.css === css).map((band, i) => inMm(band.x + (i % 2) * band.width, i % 2));
  expect(tips('#f2800d')).toEqual([45, 50, 45, 50]);
  expect(tips('#f3d415')).toEqual([6, 23]);
  expect(tips('#c8793c')).toEqual([0, 0, 10, 0, 0, 15]);
  expect(measures.slice(-3).map(({ from, to, text }, i) => [inMm(from, +(i > 0)), inMm(to, +(i > 0)), text])).toEqual([
    [0, 6, '6'],
    [0, 15, '15'],
    [15, 23, '8'],
  ]);
  expect(taps).toEqual([]);
});

test('a contact between the ends is shown, in the flat form of VEC 1.1 too', () => {
  const ends = endsOf(
    addOnXml({
      ...CUT_AND_STRIP,
      cables: { C1: { CORE1: {}, CORE2: { taps: { 0.7: 'X2-1', 0.25: 'X1-1' } } } },
      version: '1.1.3',
    }),
  );
  expect(allElementEnds(ends).map(({ name, taps, ownMm }) => [name, taps.length, ownMm])).toEqual([
    ['INSULATION', 0, undefined],
    ['SHIELD', 0, undefined],
    ['CORE1', 0, undefined],
    ['CORE2', 2, undefined],
    ['CORE3', 0, undefined],
  ]);
  expect(drawEnds(ends).taps.map((tap) => tap.position)).toEqual([0.25, 0.7]);
});

test('the pieces of a cut core each have their own length', () => {
  const workspace = open(source);
  applyCommands(workspace, [place(on('S2', 300), { cut: ['CORE1'] })]);
  // 50 + 400 + 290, and 690 + 300 + 10.
  expect(lengths(cableEndsOf(workspace, workspace.files[0].byId('C1-CORE2')))).toMatchObject({
    CORE1: [740, 735],
    'CORE1.2': [1000, 995],
    CORE2: [1780, 1770],
  });
});

describe('setWireEnd', () => {
  test.each(['2.1.0', '2.2.0'])("sets, changes and removes measures in the file's unit, in VEC %s", (version) => {
    const unit = tag('SiUnitName', 'Metre') + tag('SiPrefix', 'Centi');
    const { ids, amount } = edit(
      addOnXml({ ...CUT_AND_STRIP, version, unit }),
      set('CORE3', 0, { cutBackMm: 12, strippingMm: 7 }),
      set('CORE3', 1, { cutBackMm: null }),
      set('C1', 1, { strippingMm: 60 }),
      set('W1', 0.5, { strippingMm: 4 }),
    );
    const stated = (id) => ['CutBackLength', 'StrippingLength'].map((field) => amount(ids.get(id).kid(field)));
    expect(['C1-CORE3-end0', 'C1-CORE3-end1', 'C1-INSULATION-end1', 'W1-ref-end2'].map(stated)).toEqual([
      [1.2, 0.7],
      [NaN, 8],
      [NaN, 6],
      [NaN, 0.4],
    ]);
  });

  test('a sheath that the harness does not list gets its reference', () => {
    const { CORE1, CORE2 } = CUT_AND_STRIP.cables.C1;
    const cores = addOnXml({ ...CUT_AND_STRIP, cables: { C1: { CORE1, CORE2 } } });
    const { text } = edit(cores, set('C1', 1, { strippingMm: 50 }), set('C1', 0, { element: 'SHIELD', cutBackMm: 30 }));
    expect(lengths(endsOf(text))).toMatchObject({ INSULATION: [1740, 1740], SHIELD: [1760, undefined] });
    expect(edit(cores, set('C1', 1, { strippingMm: null })).text).toBe(cores);
  });

  test('a core that no longer reaches its cavity is pointed out', () => {
    expect(edit(source, set('CORE1', 1, { cutBackMm: 31 })).notices).toEqual([
      '"CORE1" is cut back to 1759 mm, but its route and add-ons need 1760 mm.',
    ]);
  });

  test.each([
    [set('SHIELD', 0, { strippingMm: 5 }), '"SHIELD" has no insulation to strip'],
    [set('W1', 0, { cutBackMm: 5 }), '"W1" is the outermost element, from whose ends a cut-back counts'],
    [set('CORE3', 0, { cutBackMm: 1761 }), 'that takes 1790 mm off "CORE3", which is 1790 mm long'],
    [set('CORE3', 0.5, { strippingMm: 1 }), '"CORE3" has no end at 0.5'],
    [set('CORE3', 0, { strippingMm: -1 }), '"strippingMm": expected a length of 0 or more'],
    [set('CORE3', 0, {}), 'give "cutBackMm", "strippingMm" or "pullbackMm"'],
  ])('refuses %j', (command, message) => expect(refusal(source, command)).toBe(message));

  test('says why an older file has no such measures', () => {
    expect(refusal(addOnXml({ version: '2.0.2', wires: { W1: {} } }), set('W1', 0, { strippingMm: 5 }))).toBe(
      'cut-back and stripping lengths came with VEC 2.1, and this file is VEC 2.0.2',
    );
  });
});

describe('the pull-back of VEC 2.2', () => {
  const newer = addOnXml({ ...CUT_AND_STRIP, version: '2.2.0' });
  const pull = (pullbackMm) => set('CORE3', 1, { pullbackMm });
  const third = ({ bytes }) => allElementEnds(endsOf(bytes)).find(({ name }) => name === 'CORE3');

  test('is set and removed, and takes nothing off the wire', () => {
    const result = edit(newer, pull(3));
    expect(result.amount(result.ids.get('C1-CORE3-end1').kid('InsulationPullbackLength'))).toBe(3);
    expect(third(result)).toMatchObject({ ownMm: 1775, insulationMm: 1761, warnings: [] });
    expect(third(result).sides.map((side) => side.pullbackMm)).toEqual([undefined, 3]);
    expect(edit(newer, pull(3), pull(null)).text).toBe(newer);
  });

  test('must be shorter than the stripping length', () => {
    expect(refusal(newer, pull(8))).toContain('shorter than the stripping length');
    expect(refusal(newer, set('SHIELD', 0, { pullbackMm: 1 }))).toContain('shorter than the stripping length');
    expect(edit(newer, pull(3), set('CORE3', 1, { strippingMm: 2 })).notices).toEqual([
      'The pull-back of "CORE3" is not shorter than its stripping length.',
    ]);
  });

  test('is refused in an older file', () => expect(refusal(source, pull(3))).toContain('came with VEC 2.2'));
});
