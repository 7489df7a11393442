import { describe, expect, it } from 'vitest';
import { applyCommands } from '../../../../src/core/commands';
import { lineWidth } from '../../../../src/core/drawing/glyphs';
import { flatLayout } from '../../../../src/core/drawing/layout/flat-layout';
import { sceneOf } from '../../../../src/core/drawing/scene';
import { bundleDiameterMm, bundleOf, reservedAreaMm2 } from '../../../../src/core/harness/bundles/bundles';
import { fullestSegment, layersOn } from '../../../../src/core/harness/bundles/protection-layers';
import { bundleRows } from '../../../../src/core/reports/bundles';
import { open, sampleHarness } from '../../../support/editing';
import { BEETLE_KBL, needs, sharedFile } from '../../../support/fixtures/equipment';
import {
  BASIC,
  element,
  fields,
  harnessXml,
  path,
  specification,
  tag,
  value,
  VERSIONS,
} from '../../../support/fixtures/fixture';
import { worstOverlap } from '../../../support/packing';

const sizes = (id, values) => Object.entries(values).map(([name, mm]) => value(name, `${id}-${name}`, mm));

/** The fixture with a diameter for each area: a wire of 2 mm² is 2 mm thick. */
const sized = (source) =>
  harnessXml({ ...BASIC, ...source }).replace(/<ConductorSpecification>core-([\d.]+)</g, (found, area) =>
    [sizes(`wire-${area}`, { OutsideDiameter: area }), found].join(''),
  );

function read(xml) {
  const workspace = open(xml);
  const at = (id) => workspace.mainFile.byId(id);
  const row = (name) => bundleRows(workspace).find(({ segment }) => segment === name);
  return { workspace, at, row, bundle: (name) => bundleOf(workspace, at(name)) };
}

const wire = (area, way, more = {}) => ({ area, path: way, ...more });

describe('the wires of a segment', () => {
  it.each(VERSIONS)('are packed and estimated in %s', (version) => {
    const { row } = read(sized({ version, wires: { W1: wire(3, 'S1 S2 S3'), W2: wire(4, 'S4 S2') } }));
    // 1.2 × √(3² + 4²) = 6 is less than two wires side by side.
    expect(row('S2')).toMatchObject({ wires: 2, lengthMm: 1000, packedMm: 7, estimateMm: 7, estimatedWires: 0 });
    expect(row('S1')).toMatchObject({ packedMm: 3, estimateMm: expect.closeTo(3.6), circles: [{ x: 0, y: 0, d: 3 }] });
    expect(row('S5')).toMatchObject({ wires: 0, packedMm: 0, circles: [] });
  });

  it('take the trade’s estimate where that is above the packing', () => {
    const wires = Object.fromEntries([1, 2, 3, 4, 5, 6, 7].map((i) => [`W${i}`, wire(2, 'S1')]));
    const { row, workspace, at } = read(sized({ wires }));
    expect(row('S1')).toMatchObject({ packedMm: expect.closeTo(6, 3), estimateMm: expect.closeTo(6.3498, 4) });
    expect(['S1', 'S2'].map((name) => bundleDiameterMm(workspace, at(name)))).toEqual([
      expect.closeTo(6.3498, 4),
      undefined,
    ]);
  });

  it('count twice where they double back, once for all variants, and also in a routing with a gap', () => {
    const wires = { W1: wire(1, 'S1 S4 S4 S2'), W2: wire(2, ['S1 S2 S3', 'S1 S2 S5']), W3: wire(3, 'S1 S3') };
    const { bundle } = read(sized({ wires }));
    expect(['S1', 'S2', 'S3', 'S4', 'S5'].map((name) => bundle(name).diameters)).toEqual([
      [1, 2, 3],
      [1, 2],
      [2, 3],
      [1, 1],
      [2],
    ]);
  });

  it('are those at its thickest place where some end inside it', () => {
    const wires = {
      W1: wire(1, 'S1 S2', { from: 'X1', to: 'X5' }),
      W2: wire(3, 'S2 S3', { from: 'X5', to: 'X2' }),
      W3: wire(2, 'S1 S2 S3'),
    };
    const { bundle } = read(sized({ wires, connectors: { ...BASIC.connectors, X5: ['S2', 300] } }));
    expect(bundle('S2')).toMatchObject({ diameters: [3, 2], fromMm: 300, toMm: 1000 });
    expect(bundle('S2').elsewhere.map(({ name }) => name)).toEqual(['W1']);
  });

  it('say whose diameter is estimated, and give no size where one is unknown', () => {
    const { row } = read(harnessXml({ ...BASIC, wires: { W1: wire(0.5, 'S1 S2'), W2: wire('NaN', 'S2') } }));
    // A thin-wall wire of 0.5 mm² measures 1.4 to 1.6 mm.
    expect(row('S1')).toMatchObject({ estimatedWires: 1, packedMm: expect.toSatisfy((d) => d >= 1.4 && d <= 1.65) });
    expect(row('S2')).toMatchObject({ wires: 2, unknownWires: 1, packedMm: null, estimateMm: null });
  });

  it('are all that a faulty routing names', () => {
    const xml = sized({ wires: { W1: wire(1, 'S1'), W2: wire(2, undefined) } });
    const faulty = xml.replace('<RoutedElement>W1-ref<', '<RoutedElement>W1-ref W2-ref<');
    expect(read(faulty).bundle('S1').diameters).toEqual([1, 2]);
  });

  it('follow an edit and its undo', () => {
    const { workspace, bundle } = read(sized({ wires: { W1: wire(1, 'S1'), W2: wire(2, 'S1') } }));
    expect(bundle('S1').diameters).toEqual([1, 2]);
    applyCommands(workspace, [{ op: 'delete', elements: ['W1-ref'] }]);
    expect(bundle('S1').diameters).toEqual([2]);
    workspace.history.undo();
    expect(bundle('S1').diameters).toEqual([1, 2]);
  });

  it('set the width of its line: one thick wire is drawn wider than three thin ones', () => {
    const { workspace, at } = read(
      sized({ wires: { W1: wire(12, 'S1'), W2: wire(1, 'S2 S3'), W3: wire(1, 'S2'), W4: wire(1, 'S2') } }),
    );
    const { bundles } = sceneOf(workspace, workspace.mainFile, flatLayout(at('topology'), 'schematic'));
    const widths = bundles.map((bundle) => [bundle.segment.name, lineWidth(bundle, { zoom: 1, size: 1 })]);
    const { S1, S2, S3, S4 } = Object.fromEntries(widths);
    expect([S1 > S2, S2 > S3, S3 > S4]).toEqual([true, true, true]);
  });
});

/** A cable C, 6 mm thick, of three cores of 2 mm; `routes` has a path for each element that is routed. */
function withCable(routes) {
  const cores = ['A', 'B', 'D'];
  const own = (name, kind, inner = []) =>
    element(name === 'Sheath' ? 'WireElement' : 'SubWireElement', `e${name}`, [
      fields({ Identification: name, WireElementSpecification: kind }),
      inner,
    ]);
  const references = ['Sheath', ...cores].map((name) =>
    element('WireElementReference', `r${name}`, fields({ Identification: name, ReferencedWireElement: `e${name}` })),
  );
  const role = element('Role', 'role', [tag('WireSpecification', 'cable'), references], 'WireRole');
  const specifications = [
    specification('CoreSpecification', 'copper', value('CrossSectionArea', 'copper-area', 0.75, 'mm2')),
    specification('InsulationSpecification', 'pvc', []),
    specification('WireElementSpecification', 'core', [
      sizes('core', { OutsideDiameter: 2 }),
      fields({ ConductorSpecification: 'copper', InsulationSpecification: 'pvc' }),
    ]),
    specification('WireElementSpecification', 'sheath', [
      sizes('sheath', { OutsideDiameter: 6 }),
      fields({ InsulationSpecification: 'pvc', SubWireElementSpecification: 'core core core' }),
    ]),
    specification('WireSpecification', 'cable', [
      tag('WireElementSpecification', 'sheath'),
      own(
        'Sheath',
        'sheath',
        cores.map((name) => own(name, 'core')),
      ),
    ]),
    specification('CompositionSpecification', 'cables', element('Component', 'C', [tag('Identification', 'C'), role])),
    specification(
      'RoutingSpecification',
      'ways',
      Object.entries(routes).map(([name, way]) =>
        element('Routing', `way${name}`, [tag('RoutedElement', `r${name}`), path(`path${name}`, way)]),
      ),
    ),
  ];
  const { bundle } = read(harnessXml({ ...BASIC, wires: {}, specifications }));
  return (...names) => names.map((name) => bundle(name).diameters);
}

describe('a multi-core', () => {
  it('counts once, whether its cores or its sheath are routed, and with a spare core', () => {
    for (const routes of [{ A: 'S1 S2', B: 'S2 S1', D: 'S1 S2' }, { Sheath: 'S1 S2' }, { A: 'S1 S2', B: 'S1 S2' }])
      expect(withCable(routes)('S1', 'S2', 'S3')).toEqual([[6], [6], []]);
  });

  it('lies also where only its sheath is routed, though every core has a routing of its own', () => {
    expect(withCable({ Sheath: 'S1 S2', A: 'S1', B: 'S1', D: 'S1' })('S1', 'S2', 'S3')).toEqual([[6], [6], []]);
  });

  it('counts twice where it doubles back', () => {
    expect(withCable({ A: 'S1 S4 S4', B: 'S1 S4 S4', D: 'S1 S4 S4' })('S1', 'S4')).toEqual([[6], [6, 6]]);
  });

  it('is only as thick as the cores that go on, once they have parted', () => {
    expect(withCable({ A: 'S1 S2 S3', B: 'S1 S2 S3', D: 'S1 S2 S5' })('S2', 'S3', 'S5')).toEqual([[6], [4], [2]]);
  });
});

/** Protections round one wire of 4 mm in S1 and two in S2. Each is [type, sizes, { at, on, role, description, xml }]. */
function covered(parts) {
  const entries = Object.entries(parts);
  let xml = sized({
    wires: { W1: wire(4, 'S1 S2'), W2: wire(4, 'S2') },
    protections: Object.fromEntries(entries.map(([name, [, , more]]) => [name, more?.at ?? ['A', 'C']])),
    specifications: entries.map(([name, [type, values, more]]) =>
      specification(`${type}Specification`, `${name}-spec`, [sizes(name, values), more?.xml ?? []]),
    ),
  });
  for (const [name, [, , { on, role, description } = {}]] of entries) {
    const own = [tag('WireProtectionSpecification', `${name}-spec`), role ?? []];
    const text = element('Description', `${name}-text`, fields({ Value: description }), 'LocalizedString');
    xml = xml
      .replace(
        new RegExp(`<Role [^>]*id="${name}-role">[^]*?</Role>`),
        element('Role', `${name}-role`, own, role ? 'TapeRole' : 'WireProtectionRole') + (description ? text : ''),
      )
      .replace(`<PlacedElement>${name}-placeable`, (found) => (on ? tag('IsOnTopOf', `${on}-placement`) : '') + found);
  }
  const { workspace, at } = read(xml);
  const layers = (segment) => layersOn(workspace, at(segment));
  const diameters = (segment) =>
    layers(segment).map(({ part, innerMm, outerMm }) => `${part.name} ${+innerMm.toFixed(3)} ${+outerMm.toFixed(3)}`);
  return { workspace, at, layers, diameters };
}

describe('protections', () => {
  it('lie on each other in their order, and a tube says how full it is', () => {
    const { workspace, at, layers, diameters } = covered({
      Outer: ['Tape', { Thickness: 0.25 }, { on: 'Tube' }],
      Tube: ['Tube', { InnerDiameter: 10, WallThickness: 1 }, { on: 'Inner' }],
      Inner: ['Tape', { Thickness: 0.5 }],
    });
    expect(diameters('S1')).toEqual(['Inner 4 5', 'Tube 10 12', 'Outer 12 12.5']);
    expect(['S1', 'S2'].map((name) => layers(name)[1].fill)).toEqual([0.25, expect.closeTo(0.81)]);
    expect(fullestSegment(workspace, at('Tube')).name).toBe('S2');
    expect(layers('S2')[0]).toMatchObject({ innerMm: 8, outerMm: 9 });
    expect(layers('S3').map(({ part }) => part.name)).not.toContain('Inner');
  });

  it('do not add up where they lie end to end', () => {
    const tape = (at) => ['Tape', { Thickness: 0.5 }, { at }];
    const { diameters } = covered({ T1: tape(['A', ['S1', 100]]), T2: tape(['B', ['S1', 100]]) });
    expect(diameters('S1')).toEqual(['T1 4 5', 'T2 4 5']);
  });

  it('gape where they are too narrow', () => {
    const [layer] = covered({ T: ['Tube', { InnerDiameter: 4, OuterDiameter: 6 }] }).layers('S2');
    expect(layer).toMatchObject({ fill: 4, boreMm: 4, innerMm: 8, outerMm: 10 });
  });

  const tape = (role) => ['Tape', { Width: 19, Thickness: 0.25 }, { role }];
  const shrinking = (factor) => [
    'ShrinkableTube',
    { InnerDiameter: 10, WallThickness: 1 },
    { xml: tag('ShrinkingFactor', factor) },
  ];
  it.each([
    ['an outer diameter and a wall', ['Tube', { OuterDiameter: 12, WallThickness: 1 }], '10 12', 'stated'],
    ['waves', ['CorrugatedPipe', { InnerDiameter: 8, WallThickness: 0.5, CorrugationHeight: 1 }], '8 11', 'stated'],
    ['a description', ['Tube', {}, { description: 'Gr. 10.0 D(i)=8.3 D(a)=13,4' }], '8.3 13.4', 'description'],
    ['no size at all', ['Tube', {}], '4 6', 'assumed'],
    ['shrinking onto the wire', shrinking(3), '4 6', 'stated'],
    ['shrinking to half', shrinking(0.5), '5 7', 'stated'],
    ['half overlap', tape(tag('TapeOverlapRelative', 0.5)), '4 5', 'stated'],
    ['an overlap of 13 in 19 mm', tape(sizes('lap', { TapeOverlap: 13 })), '4 6', 'stated'],
    ['gaps', tape(tag('TapeOverlapRelative', -2)), '4 4.5', 'stated'],
    ['double overlap', tape(tag('WindingType', 'DoubleOverlap')), '4 6', 'stated'],
    ['three turns on a spot', tape(fields({ WindingType: 'Spot', NumberOfTurns: 3 })), '4 5.5', 'stated'],
  ])('are sized from %s', (_name, part, expected, source) => {
    const { layers, diameters } = covered({ T: part });
    expect([diameters('S1'), layers('S1')[0].source]).toEqual([[`T ${expected}`], source]);
  });

  it('read the overlap that VEC 1.1 gives as text', () => {
    const role = tag('TapeOverlap', '50 %');
    const xml = sized({ version: '1.1.3', wires: { W1: wire(4, 'S1') }, protections: { T: ['A', 'B'] } })
      .replace('vec:WireProtectionSpecification', 'vec:TapeSpecification')
      .replace('<WireProtectionSpecification>', `${role}$&`);
    const { workspace, at } = read(xml);
    // Two plies of the usual 0.2 mm.
    expect(layersOn(workspace, at('S1'))).toMatchObject([{ outerMm: 4.8, source: 'assumed' }]);
  });

  it('end even where each claims to lie on the other', () => {
    const on = (other) => ['Tape', { Thickness: 0.5 }, { on: other }];
    expect(covered({ T1: on('T2'), T2: on('T1') }).diameters('S1')).toEqual(['T1 4 5', 'T2 5 6']);
  });
});

it('reads the reserved cross-section, and not the real one', () => {
  const area = (type, mm2) =>
    element('CrossSectionAreaInformation', type, [
      value('Area', `${type}-area`, mm2, 'mm2'),
      fields({ ValueDetermination: 'Estimated', CrossSectionAreaType: type }),
    ]);
  const segments = { ...BASIC.segments, S1: ['A', 'B', 400, [area('Real', 20), area('Reserved', 50)]] };
  const { at } = read(harnessXml({ ...BASIC, segments }));
  expect(['S1', 'S2'].map((name) => reservedAreaMm2(at(name)))).toEqual([50, undefined]);
});

function expectPacked(rows) {
  for (const { packedMm, estimateMm, circles, wires } of rows) {
    expect(circles).toHaveLength(wires);
    expect(worstOverlap({ diameter: packedMm, circles })).toBeLessThan(1e-9);
    expect(estimateMm).toBeGreaterThanOrEqual(packedMm);
  }
}

it('packs every bundle of the sample', () => {
  const rows = bundleRows(open(sampleHarness()));
  // W6 to W14 and W37 to W45 pass S7.
  expect([rows.length, rows.find(({ segment }) => segment === 'S7').wires]).toEqual([39, 9 + 9]);
  expectPacked(rows);
});

it('packs every bundle of the Beetle, with the wires that its KBL routes there', needs(BEETLE_KBL), () => {
  const bytes = sharedFile(BEETLE_KBL);
  const rows = bundleRows(open(bytes, 'beetle-main.kbl'));
  const kbl = new TextDecoder().decode(bytes);
  const cableOfCore = new Map(
    [...kbl.matchAll(/<General_wire_occurrence [^>]*id="(\w+)"[^]*?<\/General_wire_occurrence>/g)].flatMap(
      ([xml, id]) => [...xml.matchAll(/<Core_occurrence id="(\w+)"/g)].map(([, core]) => [core, id]),
    ),
  );
  const wireOf = new Map([...kbl.matchAll(/<Connection id="(\w+)"[^]*?<Wire>(\w+)</g)].map(([, id, to]) => [id, to]));
  const passes = [...kbl.matchAll(/<Routing [^]*?<\/Routing>/g)].flatMap(([xml]) => {
    const own = wireOf.get(/<Routed_wire>(\w+)/.exec(xml)[1]);
    const segments = /<Segments>([^<]+)/.exec(xml)?.[1].split(' ') ?? [];
    return segments.map((id, i) => `${id} ${cableOfCore.get(own) ?? own} ${segments.indexOf(id) < i}`);
  });
  expect([rows.length, rows.reduce((total, { wires }) => total + wires, 0)]).toEqual([183, new Set(passes).size]);
  expectPacked(rows);
});
