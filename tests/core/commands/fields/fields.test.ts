import { describe, expect, test } from 'vitest';
import { applyCommands } from '../../../../src/core/commands';
import { highlightOfAll } from '../../../../src/core/drawing/highlight';
import { flatLayout } from '../../../../src/core/drawing/layout/flat-layout';
import { sceneOf } from '../../../../src/core/drawing/scene';
import { harnessObjectsOf } from '../../../../src/core/harness/parts/harness-objects';
import { addressOf, elementAtAddress } from '../../../../src/core/model/address';
import { sourceText, unknownContentOf } from '../../../../src/core/model/source-text';
import { fieldTexts } from '../../../../src/core/model/value-text';
import { decode, edit, open, refusal, save } from '../../../support/editing';
import { hasSchemas } from '../../../support/fixtures/equipment';
import { BASIC, harnessXml, VERSIONS } from '../../../support/fixtures/fixture';
import { schemaErrors } from '../../../support/libxml2';
import { physicalValuesXml } from '../../../support/physical-values';

const set = (element, field, value) => ({ op: 'setField', element, field, value });
const link = (element, field, ...targets) => ({ op: 'setReferences', element, field, targets });
const add = (element, field, values, className?) => ({ op: 'addElement', element, field, values, class: className });
const remove = (element) => ({ op: 'removeElement', element });
const VALUES = physicalValuesXml();
const CLIPPED = { ...BASIC, fixings: { F1: ['S1', 120] } };

describe('editing any field', () => {
  test.each(VERSIONS)('a value with unit and tolerance, and keys of reference systems, read in VEC %s', (version) => {
    const workspace = open(physicalValuesXml(version));
    if (hasSchemas) expect(schemaErrors(save(workspace), version)).toEqual([]);
    const texts = (id, field) => fieldTexts(workspace.mainFile.byId(id), field);
    expect(texts('CORE', 'Resistance')).toEqual(['105.23 ±20 Ω/km']);
    expect(texts('JACKET', 'BaseColor')).toEqual(['#CC0605 (RGB)', '3020 (RAL)', 'signal red (Loomworks)']);
  });

  test('an edit touches only its own lines', () => {
    expect(edit(VALUES, set('CORE/Resistance', 'ValueComponent', 99.5)).text).toBe(VALUES.replace('105.23', '99.5'));
    expect(edit(VALUES, set('JACKET/BaseColor[2]', 'Key', 'a<b')).text).toBe(VALUES.replace('3020', 'a&lt;b'));
    expect(edit(VALUES, link('resistance', 'UnitComponent', 'ohm')).text).toBe(VALUES.replace('>ohm-km<', '>ohm<'));
    expect(edit(VALUES, set('per-km', 'Exponent', null)).text).toBe(VALUES.replace('<Exponent>-1</Exponent>\n', ''));
  });

  test('a field of several values keeps their order', () => {
    const types = (...lists) =>
      edit(BASIC, ...lists.map((list) => set('placeable', 'ValidPlacementTypes', list)))
        .ids.get('placeable')
        .kids('ValidPlacementTypes')
        .map(({ value }) => value);
    expect(types(['OnWay'], ['OnWay', 'OnPoint'])).toEqual(['OnWay', 'OnPoint']);
    expect(types(['OnWay', 'OnPoint'], ['OnPoint'])).toEqual(['OnPoint']);
  });

  test.each([
    [set('resistance', 'ValueComponent', '1,5'), /must be a number/],
    [set('resistance', 'ValueComponent', null), /ValueComponent is required/],
    [set('resistance', 'ValueComponent', [1, 2]), /at most 1 item/],
    [set('ohm', 'SiUnitName', 'Furlong'), /must be one of .*Metre/],
    [set('ohm', 'Colour', 'red'), /SIUnit has no field "Colour"/],
    [set('resistance', 'UnitComponent', 'ohm'), /edited with setReferences/],
    [set('/', 'VecVersion', '2.0.2'), /decides the schema/],
    [set('JACKET/BaseColor', 'Key', 'x'), /there is no element/],
    [link('resistance', 'UnitComponent', 'CORE'), /must point to a Unit, and core specification "CORE" is none/],
    [link('resistance', 'UnitComponent', 'volt'), /there is no element "volt"/],
    [add('resistance', 'Tolerance', { LowerBoundary: 0, UpperBoundary: 1 }), /at most 1 item/],
    [add('CORE', 'CustomProperty', {}), /"class" of CustomProperty must be one of/],
    [add('CORE', 'CrossSectionArea', { ValueComponent: 1 }), /UnitComponent is required/],
    [remove('/'), /root/],
  ])('refuses %j', (command, message) => expect(refusal(VALUES, command)).toMatch(message));

  test('an old version takes the class of a target from the newer tables', () => {
    expect(refusal({ ...BASIC, version: '1.1.3' }, link('S1', 'EndNode', 'S2'))).toMatch(
      /must point to a TopologyNode/,
    );
  });

  test('a removal takes along what cannot be without it, and says so', () => {
    const result = edit(VALUES, remove('ohm'), remove('per-km'));
    expect(['ohm-km', 'resistance', 'CORE'].map((id) => result.ids.has(id))).toEqual([false, false, true]);
    expect(result.notices.join('\n')).toMatch(
      /Reference removed from Composite unit[^]*Removed too.*Composite unit[^]*Numerical value \(1\): one in "CORE"/,
    );
    expect(refusal(CLIPPED, remove('F1-placement/Location/Offset'))).toMatch(/requires its Offset/);
  });

  test('the second of two elements with one id is edited and removed without harm to the first', () => {
    const twice = VALUES.replace('id="ral"', 'id="ohm"').replace('id="own"', 'id="rgb"');
    const workspace = open(twice);
    const own = workspace.mainFile.byId('JACKET').children('BaseColor')[2];
    expect(addressOf(own)).toBe('JACKET/BaseColor[3]');
    applyCommands(workspace, [set(addressOf(own), 'Key', 'ruby'), remove('/Unit[1]')]);
    expect(decode(save(workspace))).toMatch(/#CC0605[^]*ruby[^]*<Factors>ohm per-km</);
  });

  test("a segment's length and a part's place get the dependent updates of their own commands", () => {
    const length = 'S1/LengthInformation/Length';
    expect(edit(BASIC, set(length, 'ValueComponent', 450)).wireLength('W1')).toBe(1750);
    expect(refusal(CLIPPED, set(length, 'ValueComponent', 100))).toMatch(/"F1" lies 120 mm .* would fall off/);
    expect(refusal(CLIPPED, set('F1-placement/Location/Offset', 'ValueComponent', 401))).toMatch(/off segment "S1"/);
    const moved = edit(BASIC, link('X2-placement/Location', 'ReferencedNode', 'C'));
    expect([moved.routes('W1'), moved.wireLength('W1')]).toEqual([['S1 S2'], 1400]);
    expect(edit(BASIC, remove('S3')).nodes()).toEqual(edit(BASIC, { op: 'delete', elements: ['S3'] }).nodes());
  });

  test('an edit that gets no dependent updates says so', () => {
    expect(edit(BASIC, set('len', 'SiPrefix', 'Centi')).notices).toEqual([
      expect.stringMatching(/No number was converted/),
    ]);
    expect(edit(BASIC, link('W1-route-0/Path', 'Segment', 'S1')).notices).toEqual([
      expect.stringMatching(/not recalculated/),
    ]);
    expect(edit(BASIC, set('S1', 'Identification', 'trunk')).notices).toEqual([]);
  });
});

describe('reading any element', () => {
  const workspace = open(harnessXml(CLIPPED));
  const file = workspace.mainFile;

  test.each([
    ['F1-placement/Location/Offset', ['F1']],
    ['F1-placeable', ['F1']],
    ['W1-route-0/Path', ['W1-ref']],
    ['W2-1', ['W2-ref']],
    ['S2/LengthInformation', ['S2']],
    ['wire-1.5', ['W1']],
    ['len', []],
  ])('%s is about %j', (address, ids) => {
    expect(harnessObjectsOf(elementAtAddress(file, address)).map(({ id }) => id)).toEqual(ids);
  });

  test('a location lights its part and its point, a routing its wire', () => {
    const scene = sceneOf(workspace, file, flatLayout(file.all('TopologySpecification')[0], 'trueLength'));
    const { symbols, points } = highlightOfAll(scene, [elementAtAddress(file, 'F1-placement/Location')]);
    expect(symbols.map(({ element }) => element.id)).toEqual(['F1']);
    const start = scene.layout.points.get(file.byId('A'));
    expect(Math.hypot(points[0][0] - start[0], points[0][1] - start[1])).toBeCloseTo(120);
    expect(highlightOfAll(scene, [file.byId('W1-route-0')])).toMatchObject({ isRoute: true, lines: { length: 3 } });
  });

  test('the XML of a long element is cut, edits included, and unknown content is told apart', () => {
    const odd = VALUES.replace('id="CORE">', 'id="CORE" lot="7">\n<Finish>matt</Finish>');
    const edited = open(odd);
    applyCommands(edited, [set('DS-7', 'CompanyName', 'Other')]);
    const expected = odd.replace('Loomworks', 'Other');
    expect(sourceText(edited.mainFile.root, 400)).toEqual({ text: expected.slice(0, 400), isCut: true });
    expect(sourceText(edited.mainFile.root)).toEqual({ text: expected, isCut: false });
    const { attributes, children } = unknownContentOf(edited.mainFile.byId('CORE'));
    expect([attributes, children.map(({ field }) => field)]).toEqual([[['lot', '7']], ['Finish']]);
  });
});
