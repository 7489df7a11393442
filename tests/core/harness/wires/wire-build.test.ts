import { describe, expect, test } from 'vitest';
import { discsOf } from '../../../../src/core/harness/wires/cross-section';
import { buildOf, minBendRadiusOf } from '../../../../src/core/harness/wires/wire-build';
import { flattenTree, wireTreeOf } from '../../../../src/core/harness/wires/wire-tree';
import { fieldTexts } from '../../../../src/core/model/value-text';
import { open } from '../../../support/editing';
import { BEETLE_KBL, needs, sharedFile } from '../../../support/fixtures/equipment';
import { VERSIONS } from '../../../support/fixtures/fixture';
import {
  cat7Xml,
  colour,
  combinedXml,
  conductor,
  layer,
  ribbonXml,
  wireXml,
} from '../../../support/fixtures/wire-fixture';

const wireIn = (content) => open(content).files[0].all('WireSpecification')[0];
const faultsIn = (content) => wireTreeOf(wireIn(content)).faults.map(({ message }) => message);
const outline = (node) =>
  `${node.name}:${node.kind}` + (node.children.length ? `(${node.children.map(outline).join(' ')})` : '');
const painted = (build) =>
  discsOf(build).map(({ material, css, d }) => [material === 'insulation' ? css : material, +d.toFixed(3)]);

describe.each(VERSIONS)('VEC %s', (version) => {
  test('a ribbon has one core four times, in a row at its grid spacing', () => {
    const build = buildOf(wireIn(ribbonXml(version)));
    expect(outline(build)).toBe('Root:ribbon(1:core 2:core 3:core 4:core 5:core)');
    expect(build.children.map(({ x, y }) => [x, y])).toEqual([
      [-2.54, 0],
      [-1.27, 0],
      [0, 0],
      [1.27, 0],
      [2.54, 0],
    ]);
    expect(build.children.map(({ colours }) => colours[0].key)).toEqual(['RD', 'GY', 'GY', 'GY', 'GY']);
    // 4 × 1.27 between the outer centres, and half a core at each side.
    expect(build.layers).toEqual([{ material: 'none', widthMm: 6.08, heightMm: 1 }]);
    expect([build.diameterMm, build.isEstimated]).toEqual([6.08, false]);
    expect(faultsIn(ribbonXml(version))).toEqual([]);
  });

  test('CAT7 has four foiled pairs, whose white cores share a specification', () => {
    const build = buildOf(wireIn(cat7Xml(version)));
    const [shield] = build.children;
    expect(outline(shield.children[2])).toBe('Foil GN:shield(Pair GN:twist(GN:core WH GN:core))');
    expect(flattenTree(build)).toHaveLength(18);
    expect(shield.children[0].children[0].diameterMm).toBeCloseTo(2.8, 6);
    // Four circles of 3 mm stand in a square: 3 × (1 + √2), and 0.25 mm of braid on each side.
    expect(shield.diameterMm).toBeCloseTo(7.7426, 3);
    for (const { x, y } of shield.children) expect(Math.hypot(x, y)).toBeCloseTo(2.1213, 3);
    expect([shield.isEstimated, build.isEstimated, build.diameterMm, build.isOverfull]).toEqual([
      true,
      false,
      9,
      false,
    ]);
    expect(faultsIn(cat7Xml(version))).toEqual([]);
  });

  test('3.4.1: a single core is its conductor in its insulation', () => {
    const specifications = [
      conductor('copper', 4),
      colour('red', 'RD'),
      layer('core', { conductor: 'copper', insulation: 'red', diameter: 3.7 }),
    ];
    const build = buildOf(wireIn(wireXml(version, specifications, ['1', 'core'])));
    expect([outline(build), build.colours[0].key]).toEqual(['1:core', 'RD']);
    // The conductor is drawn 1.3 × √4 thick.
    expect(painted(build).map(([, diameter]) => diameter)).toEqual([3.7, 2.6]);
  });

  test("3.4.2 and 3.4.3: the tutorial's one element is drawn as twist, shield and sheath", () => {
    // Two cores of 1.3; braid 0.25; sheath 0.4 + 0.04 × 3.1.
    expect(painted(buildOf(wireIn(combinedXml(version)))).slice(0, 3)).toEqual([
      ['#8e959b', 4.148],
      ['braid', 3.1],
      ['none', 2.6],
    ]);
  });
});

test('a wire without a diameter is estimated from its area', () => {
  const single = (values) =>
    buildOf(wireIn(wireXml('2.1.0', [conductor('copper', 4), layer('core', values)], ['1', 'core'])));
  // Conductor 1.3 × √4; wall 0.25 + 0.26.
  expect(single({ conductor: 'copper' })).toMatchObject({ diameterMm: 3.62, isEstimated: true });
  expect(single({ conductor: 'copper', diameter: 3.7 })).toMatchObject({ diameterMm: 3.7, isEstimated: false });
  expect(single({})).toMatchObject({ diameterMm: undefined, layers: [] });
  expect(single({ conductor: 'copper', size: [12, 5], shape: 'Flat' })).toMatchObject({
    diameterMm: 13,
    shape: 'rectangular',
  });
});

test('faulty hierarchies are read and reported', () => {
  const loop = wireXml('2.1.0', [layer('a', { holds: 'b' }), layer('b', { holds: 'a' })], ['A', 'a', ['B', 'b']]);
  expect(faultsIn(loop)).toEqual(['Specification "a" contains itself.']);
  const lacking = wireXml('2.1.0', [layer('a', { holds: 'b b' }), layer('b', {})], ['A', 'a', ['B', 'b']]);
  expect(faultsIn(lacking)).toEqual(['Specification "b" lies in "A", but has no WireElement.']);
  expect(buildOf(wireIn(lacking)).children).toHaveLength(2);
  const doubling = Array.from({ length: 40 }, (_, i) =>
    layer(`s${i}`, { holds: i < 39 ? `s${i + 1} s${i + 1}` : undefined }),
  );
  expect(faultsIn(wireXml('2.1.0', doubling, ['A', 's0'])).join()).toContain('more than 2000 elements');
});

test('elements that need more room than is stated stay inside the drawing', () => {
  const tight = [
    colour('bk', 'BK'),
    layer('core', { diameter: 2 }),
    layer('out', { diameter: 3, holds: 'core core', insulation: 'bk' }),
  ];
  const build = buildOf(wireIn(wireXml('2.1.0', tight, ['S', 'out', ['1', 'core'], ['2', 'core']])));
  expect([build.diameterMm, build.isOverfull]).toEqual([3, true]);
  for (const { x, y, d } of discsOf(build)) expect(Math.hypot(x, y) + d / 2).toBeLessThanOrEqual(1.5);
});

describe('real files', () => {
  test(
    "the guideline's multi-core has one sheath, and its repeated root is reported",
    needs('data/vec/multicore.vec'),
    () => {
      const file = sharedFile('data/vec/multicore.vec');
      const build = buildOf(wireIn(file));
      expect(outline(build)).toBe('Root:group(Insulation:sheath(Shield:shield(Twisted-Pair:twist(A:core B:core))))');
      // Conductor 1.3 × √0.35 = 0.769; core 0.769 × 1.2 + 0.5 = 1.423; pair 2.846; braid 3.346; sheath 3.346 × 1.08 + 0.8.
      expect(painted(build).slice(1)).toEqual([
        ['#ff8000', 4.413],
        ['braid', 3.346],
        ['none', 2.846],
        ['#00cc00', 1.423],
        ['conductor', 0.769],
        ['#0050ef', 1.423],
        ['conductor', 0.769],
      ]);
      expect(faultsIn(file)).toEqual([
        'Elements "Root" and "Insulation" name the same specification, so they are one layer.',
      ]);
    },
  );

  test('the high-voltage wire has its stated sizes and attributes', needs('data/vec/hv-wire-part.vec'), () => {
    const build = buildOf(wireIn(sharedFile('data/vec/hv-wire-part.vec')));
    expect(painted(build)).toEqual([
      ['#f2800d', 14.4],
      ['braid', 11.1],
      ['foil', 10.6],
      ['#f2800d', 10.5],
      ['conductor', 8.5],
    ]);
    expect(minBendRadiusOf(build)).toBe(43.2);
    const core = flattenTree(build).at(-1).specification.ref('ConductorSpecification');
    expect(fieldTexts(build.specification, 'OutsideDiameter')).toEqual(['14.4 +0/−0.6 mm']);
    expect(fieldTexts(build.specification, 'Impedance')).toEqual(['10 Ω']);
    expect(fieldTexts(build.specification, 'CustomProperty')).toEqual(['Capacitance: 600', 'Inductance: 100']);
    expect(['Resistance', 'NumberOfStrands', 'Material'].flatMap((field) => fieldTexts(core, field))).toEqual([
      '0.527 mΩ/m',
      '1070 ±54 pcs',
      'Cu-ETP1 (DIN EN 13602)',
    ]);
  });

  test("KBL's shield lies around the cores that it is listed beside", needs(BEETLE_KBL), () => {
    const workspace = open(sharedFile(BEETLE_KBL));
    const shield = workspace.files[0].all('WireElement').find(({ name }) => name.startsWith('5-schirm'));
    const build = buildOf(shield.closest('WireSpecification'));
    expect([build.diameterMm, build.isEstimated, minBendRadiusOf(build)]).toEqual([11.05, false, 133]);
    // Four cores of 3.7 mm stand in a square: 3.7 × (1 + √2).
    expect(painted(build).slice(2, 4)).toEqual([
      ['braid', 9.433],
      ['none', 8.933],
    ]);
  });
});
