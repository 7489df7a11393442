import { describe, expect, test } from 'vitest';
import { designOf } from '../../../../src/core/commands/wires/builds/design';
import { TEMPLATES } from '../../../../src/core/commands/wires/builds/templates';
import { buildOf } from '../../../../src/core/harness/wires/wire-build';
import { edit, open, refusal } from '../../../support/editing';
import { addOnXml, CUT_AND_STRIP } from '../../../support/fixtures/add-ons';
import { needs, sharedFile } from '../../../support/fixtures/equipment';
import { BASIC, VERSIONS } from '../../../support/fixtures/fixture';
import { cat7Xml, combinedXml, ribbonXml } from '../../../support/fixtures/wire-fixture';

const CHARACTERS = ['Conductor', 'Insulation', 'WireGroup', 'Filler'].map((each) => `${each}Specification`);
const define = (element, wire = 'wire0') => ({ op: 'defineWire', wire, element });
const designIn = (content) => designOf(buildOf(open(content).files[0].all('WireSpecification')[0]));

/** Judged from the XML: every specification has its element, each layer one character, and none is left over. */
function expectConsistent({ all, ref, refs }) {
  const ids = (items) => items.map(({ id }) => id).sort();
  const below = (own) => [own, ...refs(own, 'SubWireElementSpecification').flatMap(below)];
  const elementsOf = (item) =>
    [...item.kids('WireElement'), ...item.kids('SubWireElement')].flatMap((each) => [each, ...elementsOf(each)]);
  const used = all('WireSpecification').flatMap((wire) => {
    const specifications = below(ref(wire, 'WireElementSpecification'));
    const elements = elementsOf(wire);
    expect(ids(elements.map((each) => ref(each, 'WireElementSpecification')))).toEqual(ids(specifications));
    for (const each of wire.kids('WireElement').length === 1 ? elements : []) {
      const inner = each.kids('SubWireElement').map((child) => ref(child, 'WireElementSpecification'));
      expect(ids(inner)).toEqual(ids(refs(ref(each, 'WireElementSpecification'), 'SubWireElementSpecification')));
    }
    return specifications;
  });
  expect(ids([...new Set(used)])).toEqual(ids(all('WireElementSpecification')));
  for (const own of used.filter((each) => each.kid('SubWireElementSpecification')))
    expect(CHARACTERS.filter((field) => own.kid(field)).length).toBeLessThan(2);
}

const specificationOf = (result, name) =>
  result.ref(result.named('WireElement', name) ?? result.named('SubWireElement', name), 'WireElementSpecification');
const colourOf = (result, name) =>
  result.ref(specificationOf(result, name), 'InsulationSpecification').kid('BaseColor').text('Key');

describe.each(VERSIONS)('VEC %s', (version) => {
  test('every template gives a consistent wire', () => {
    const commands = Object.keys(TEMPLATES).map((template) => ({ op: 'defineWire', partNumber: template, template }));
    const result = edit({ ...BASIC, version }, ...commands);
    expectConsistent(result);
    const rootOf = (name) => result.ref(result.named('WireSpecification', name), 'WireElementSpecification');
    const cores = rootOf('ribbon').text('SubWireElementSpecification').split(' ');
    expect([cores.length, new Set(cores).size]).toEqual([5, 2]);
    expect(result.amount(rootOf('ribbon').kid('GridSpacing'))).toBe(1.27);
    // Five kinds of core, four twists, four foils, the braid and the sheath.
    expect(result.all('WireElementSpecification').filter(({ name }) => name.startsWith('cat7'))).toHaveLength(15);
  });

  test('a design that is applied as it was read changes nothing', () => {
    for (const xml of [ribbonXml(version), cat7Xml(version), combinedXml(version)])
      expect(edit(xml, define(designIn(xml))).text).toBe(xml);
  });

  test('changing one of four equal cores leaves the others, and the other wire that uses them', () => {
    const elements = ['1', '2', '3', '4', '5'].map((name) => ({
      name,
      kind: 'core',
      colour: name === '3' ? 'BU' : undefined,
    }));
    const result = edit(ribbonXml(version), define({ name: 'Root', kind: 'ribbon', elements }));
    expectConsistent(result);
    expect(['1', '2', '3', '4', '5', 'Single'].map((name) => colourOf(result, name))).toEqual([
      'RD',
      'GY',
      'BU',
      'GY',
      'GY',
      'GY',
    ]);
    expect(specificationOf(result, '3').text('ConductorSpecification')).toBe('copper');
    expect(result.ids.get('wire0-3').name).toBe('3');
  });

  test('elements are moved, copied, renamed and removed, and keep their ids', () => {
    const design = designIn(cat7Xml(version));
    const [blue, orange, green] = design.elements[0].elements;
    const copy = { name: 'Extra', kind: 'core', was: 'wire0-GN' };
    design.elements = [green, { ...blue, name: 'First' }, orange.elements[0], copy];
    const result = edit(cat7Xml(version), define(design));
    expectConsistent(result);
    expect(result.ids.get('sheath').text('SubWireElementSpecification')).toBe('foilGN foilBU pairOG GN');
    expect(result.ids.get('wire0-FoilBU').name).toBe('First');
    expect(['shield', 'braid', 'BN', 'iBN', 'foilOG'].filter((id) => result.ids.has(id))).toEqual([]);
  });

  test('equal cores stay in their own pairs when pairs are copied and moved', () => {
    const design = designIn(cat7Xml(version));
    const [blue, orange, green, brown] = design.elements[0].elements;
    const copy = (each) => ({ ...each, name: `${each.name}2`, elements: each.elements.map(copy) });
    design.elements[0].elements = [copy(blue), brown, blue, orange, green];
    const foils = designIn(edit(cat7Xml(version), define(design)).bytes).elements[0].elements;
    expect(foils.map(({ elements: [pair] }) => pair.elements.map(({ name }) => name).join()).sort()).toEqual([
      'BN,WH BN',
      'BU,WH BU',
      'BU2,WH BU2',
      'GN,WH GN',
      'OG,WH OG',
    ]);
  });

  test("a ribbon's equal cores can change places", () => {
    const elements = ['1', '3', '2', '5', '4'].map((name) => ({ name, kind: 'core' }));
    const { bytes } = edit(ribbonXml(version), define({ name: 'Root', kind: 'ribbon', elements }));
    expect(designIn(bytes).elements.map(({ name }) => name)).toEqual(['1', '3', '2', '5', '4']);
  });

  test("the tutorial's one element is split into the guideline's three", () => {
    const cable = designIn(combinedXml(version));
    expect([cable.kind, cable.also]).toEqual(['sheath', ['shield', 'twist']]);
    const as = (name, kind, ...elements) => ({ name, kind, was: 'Cable', also: [], elements });
    const result = edit(
      combinedXml(version),
      define(as('Out', 'sheath', as('Cable', 'shield', as('Pair', 'twist', ...cable.elements)))),
    );
    expectConsistent(result);
    expect(result.ref(result.ids.get('wire0-Cable'), 'WireElementSpecification').text('ConductorSpecification')).toBe(
      'braid',
    );
    expect(specificationOf(result, 'Out').text('InsulationSpecification')).toBe('gy');
    expect(specificationOf(result, 'Pair').text('WireGroupSpecification')).toBe('twisting');
  });

  test('wires of the harness get the new elements, and keep their contacts', () => {
    const source = { ...BASIC, version };
    const { name } = open(edit(source).bytes).files[0].all('WireElementReference')[0].ref('ReferencedWireElement');
    const elements = [
      { name, kind: 'core' },
      { name: 'B', kind: 'core', areaMm2: 1.5, colour: 'BN' },
    ];
    const result = edit(source, define({ name: 'Pair', kind: 'twist', twistMm: 30, elements }, 'W1'));
    expectConsistent(result);
    const uses = result.named('WireElementReference', 'W1').parent.kids('WireElementReference');
    expect(uses.map((each) => [each.name, each.kids('WireEnd').length])).toEqual([
      ['W1', 2],
      ['W1/Pair', 0],
      ['W1/B', 2],
    ]);
    expect(refusal(source, define({ name: 'other', kind: 'core' }, 'W1'))).toContain('is contacted as W1');
  });
});

describe('real files', () => {
  test("editing the guideline's listing mends its repeated root", needs('data/vec/multicore.vec'), () => {
    const file = sharedFile('data/vec/multicore.vec');
    const result = edit(file, define(designIn(file), 'id_5_0'));
    expectConsistent(result);
    expect(result.all('WireElement').map(({ id }) => id)).toEqual(['id_5_2']);
  });

  test('a changed value keeps its tolerance and all beside it', needs('data/vec/hv-wire-part.vec'), () => {
    const file = sharedFile('data/vec/hv-wire-part.vec');
    const result = edit(file, define({ name: 'Cable', kind: 'sheath', diameterMm: 14.6 }, 'WireSpecification_00061'));
    expectConsistent(result);
    const cable = result.ids.get('WireElementSpecification_00053');
    expect(result.amount(cable.kid('OutsideDiameter'))).toBe(14.6);
    expect(cable.kid('OutsideDiameter').kid('Tolerance').text('LowerBoundary')).toBe('-0.6');
    expect([
      cable.kids('CustomProperty').length,
      result.all('InsulationSpecification')[0].kids('BaseColor').length,
    ]).toEqual([2, 2]);
  });
});

test.each([
  [{ name: 'A', kind: 'sheath' }, 'the sheath "A" holds nothing'],
  [{ name: 'A', kind: 'core', twistMm: 3 }, 'has no "twistMm"'],
  [{ name: 'A', kind: 'core', was: 'nine' }, 'no element "nine"'],
  [{ name: 'A', kind: 'sheath', also: ['shield'], elements: [{ name: '1', kind: 'core' }] }, 'only one character'],
  [{ name: 'A', kind: 'group', elements: [{ name: 'A', kind: 'core' }] }, 'two elements are named "A"'],
  [{ name: 'A', kind: 'core', areaMm2: -1 }, 'areaMm2'],
])('refuses %j', (element, message) => expect(refusal(ribbonXml('2.1.0'), define(element))).toContain(message));

test('VEC 1.1.1 cannot describe a ribbon', () => {
  const command = { op: 'defineWire', partNumber: 'R', template: 'ribbon' };
  expect(refusal(combinedXml('1.1.1'), command)).toContain('has no grid spacing');
});

describe('a wire that exists', () => {
  test('keeps its contacts and stripping lengths when it takes a template', () => {
    const result = edit(addOnXml(CUT_AND_STRIP), { op: 'defineWire', wire: 'C1', template: 'cat7' });
    expectConsistent(result);
    const names = ['INSULATION', 'SHIELD', 'CORE1', 'CORE3'].map(
      (name) => result.ref(result.ids.get(`C1-${name}`), 'ReferencedWireElement').name,
    );
    expect(names).toEqual(['Sheath', 'Shield', '1', '3']);
    expect(result.amount(result.ids.get('C1-INSULATION-end0').kid('StrippingLength'))).toBe(45);
  });

  test('is told what no longer suits its area', () => {
    const noticesFor = (values) =>
      edit(ribbonXml('2.1.0'), define({ name: 'Single', kind: 'core', ...values }, 'wire1')).notices;
    const kept = '"Single" has a new area, but keeps its diameter.';
    expect(noticesFor({ areaMm2: 0.35, diameterMm: 1.3 })).toEqual([]);
    // A diameter of 1 mm holds 0.785 mm².
    expect(noticesFor({ areaMm2: 0.75 })).toEqual([kept]);
    expect(noticesFor({ areaMm2: 1 })).toEqual([
      kept,
      'The size stated for "Single" is less than what lies in it needs.',
    ]);
  });
});
