import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyCommands } from '../../../src/core/commands';
import { curveLengthMm } from '../../../src/core/harness/topology/curves';
import { wireFacts } from '../../../src/core/harness/wires/wire-facts';
import { wiresOf } from '../../../src/core/harness/wires/wires';
import { infoOf } from '../../../src/core/reports/info';
import { spliceReport } from '../../../src/core/reports/splices';
import { unzip, zip } from '../../support/archives';
import { decode, edit, encode, on, open, place, same, save } from '../../support/editing';
import { BEETLE_KBL, hasSchemas, needs, sharedFile } from '../../support/fixtures/equipment';
import { kblContent, kblXml } from '../../support/fixtures/kbl-fixture';
import { schemaErrors } from '../../support/libxml2';
import { readWithLibxml } from '../../support/reference';
import { convert, lost } from './convert';

test('our KBL fixture is valid KBL', needs('schemas'), () => {
  for (const is3d of [true, false])
    expect(schemaErrors(encode(kblXml(kblContent({ is3d }))), 'kbl2.5-sr1')).toEqual([]);
});

describe('a KBL file', () => {
  test('has its topology and routings, with the physical length counting', () => {
    const { workspace, routes, routingsOf, names } = convert();
    expect(infoOf(workspace)).toMatchObject({
      format: 'kbl',
      version: '2.5 SR-1',
      nodes: 6,
      segments: 5,
      lengthMm: 1950,
      routings: 4,
      splices: 1,
    });
    expect([routes('W2'), names(routingsOf('W3')[0], 'MandatorySegment')]).toEqual([['S4 S2 S5'], ['S2']]);
  });

  test('reports what it does not carry, and only that', () => {
    expect(lost(convert().workspace)).toEqual({ Schematic_connection: 1 });
    const content = kblContent();
    Object.assign(content.Node[1], { Colour: 'red', Referenced_components: 'nothing' });
    content.Routing[0].Routed_wire = 'nothing';
    const { workspace } = convert(content);
    expect(lost(workspace)).toEqual({
      Schematic_connection: 1,
      Routing: 1,
      'Node.Colour': 1,
      'Node.Referenced_components': 1,
    });
    expect(workspace.notices[0]).toMatch(/^a.kbl is KBL, and was converted to VEC. Not carried: 1 × Node.Colour, /);
  });

  test('has absolute locations, with nodes at the ends of segments', () => {
    const { named, placeOf, all } = convert();
    const at = (name) => named('OnPointPlacement', name).kids('Location').map(placeOf);
    expect(['X1', 'BOX', 'RING', 'F1', 'F2'].map(at)).toEqual([['A'], ['D'], ['F'], [['S2', 250]], [['S2', 120], 'D']]);
    expect(all('SegmentLocation').map((each) => each.text('Anchor'))).not.toContain(undefined);
    expect(
      new Set(
        named('OnPointPlacement', 'F2')
          .kids('Location')
          .map((each) => each.text('PlacedPlacementPoints')),
      ).size,
    ).toBe(2);
  });

  test('has one placement with a path for a protection over adjacent segments, and its layers', () => {
    const { all, placeOf, pathOf, names, role } = convert();
    const protections = all('OnWayPlacement').map((each) => [
      each.name,
      placeOf(each.kid('StartLocation')),
      pathOf(each),
      placeOf(each.kid('EndLocation')),
      names(each, 'IsOnTopOf'),
    ]);
    expect(protections).toEqual([
      ['T1', ['S1', 100], 'S1 S2 S3', ['S3', 150], []],
      ['T2', ['S2', 80], 'S2', ['S2', 200], ['T1']],
    ]);
    expect(role('T1', 'TapeRole').text('WindingType')).toBe('DoubleOverlap');
  });

  test('has a real splice, with its type and seal state', () => {
    const { role, ref, named, workspace } = convert();
    expect(['SpliceType', 'SealState'].map(role('SP', 'SpliceTerminalRole').text)).toEqual(['InlineSplice', 'Sealed']);
    expect(ref(named('Component', 'SP'), 'Part').text('PrimaryPartType')).toBe('SpliceTerminal');
    expect(spliceReport(workspace)).toMatchObject([
      { kind: 'inline', receptions: [{ node: 'E', wires: ['W1', 'W2'], areaMm2: 1.5 }] },
    ]);
  });

  test('has contact points with their terminals, seals and plugs, and a ring terminal with no cavity', () => {
    const { named, ref, role, names } = convert();
    const point = named('ContactPoint', 'X1-1');
    const owners = [
      ref(point, 'MountedTerminal'),
      ref(point.kid('WireMounting'), 'MountedCavitySeal'),
      ref(point.kid('CavityMounting'), 'ReplacedPlug'),
    ];
    expect(owners.map((each) => ref(each.parent, 'Part').text('PartNumber'))).toEqual(['P-pin', 'P-seal', 'P-plug']);
    expect([
      names(owners[2], 'PluggedCavityRef'),
      ref(point.kid('WireMounting'), 'ReferencedWireEnd').parent.name,
    ]).toEqual([['1'], 'W1']);
    const ring = named('ContactPoint', 'G1-1');
    expect(ref(ring, 'MountedTerminal')).toBe(role('RING', 'RingTerminalRole'));
    expect([ring.kid('CavityMounting'), named('Component', 'G1')]).toEqual([undefined, undefined]);
    expect(named('Component', 'RING').kid('AliasId').text('IdentificationValue')).toBe('G1');
  });

  test('has single and multi-core wires with colours, areas, lengths and signals', () => {
    const { workspace, wireLength, named, ref, all } = convert();
    const facts = wiresOf(workspace.mainFile).map((wire) => [wire.name, wireFacts(workspace, wire)]);
    expect(
      facts.map(([name, { areaMm2, colours }]) => [name, areaMm2, colours.map(({ key }) => key).join('/')]),
    ).toEqual([
      ['W1', 0.75, 'br/ws'],
      ['W2', 0.75, 'br/ws'],
      ['W3', 0.35, 'gn'],
      ['W4', 0.35, 'ge'],
    ]);
    expect([wireLength('W1'), wireLength('W1', 'Production'), wireLength('SL')]).toEqual([450, 470, 1700]);
    expect([
      ref(named('WireElementReference', 'W3'), 'Signal').name,
      all('Signal').length,
      all('WireGrouping').length,
    ]).toEqual(['GND', 1, 1]);
  });

  test('has its fuse in the slot of its box, and mated cavities once', () => {
    const { all, ref, names, amount } = convert();
    const [fuse, mated, ...more] = all('CouplingPoint');
    expect([ref(fuse, 'FirstConnector').parent.parent.type, ref(fuse, 'SecondConnector').parent.name]).toEqual([
      'FuseRole',
      'F1',
    ]);
    expect([ref(mated, 'SecondConnector').parent.name, all('CavityCoupling').length, more.length]).toEqual([
      'X2',
      1,
      0,
    ]);
    expect([amount(all('FuseSpecification')[0].kid('IMax')), names(all('Connections')[0], 'Pins')]).toEqual([
      10,
      ['1', 'a'],
    ]);
  });

  test('has assemblies, modules, families, lists and configurations', () => {
    const { role, names, all, named, ref } = convert();
    expect([
      names(role('KIT', 'PartWithSubComponentsRole'), 'SubComponent'),
      names(named('Component', 'F2'), 'InstanciatedOccurrence'),
    ]).toEqual([['F2'], ['K1']]);
    expect(names(role('P-base', 'PartWithSubComponentsRole'), 'SubComponent')).toEqual([
      'X1',
      'W1',
      'W2',
      'SP',
      'RING',
    ]);
    expect(names(named('PartStructureSpecification', 'Variant-P-full'), 'InBillOfMaterial')).toEqual([
      'P-base',
      'P-extra',
    ]);
    expect(
      all('ConfigurationConstraint').map((each) => [
        ref(each, 'ConfigInfo').text('LogisticControlExpression'),
        ...names(each, 'ConstrainedElements'),
      ]),
    ).toEqual([
      ['+base', 'P-base'],
      ['+extra', 'P-extra'],
    ]);
    expect([
      names(all('ModuleListConfiguration')[0], 'CompletionComponents'),
      all('ModuleFamily')[0].text('ModuleInFamily').split(' ').length,
    ]).toEqual([['T1'], 2]);
  });

  test('has dimensions and default tolerances, in one unit each', () => {
    const { all, ref, placeOf, amount, pathOf } = convert();
    const [dimension] = all('Dimension');
    const bounds = (tolerance) => tolerance.children.map((each) => Number(each.value));
    expect([
      placeOf(ref(dimension, 'ReferenceAnchor')),
      placeOf(ref(dimension, 'DimensionAnchor')),
      pathOf(dimension),
    ]).toEqual(['A', ['S2', 250], 'S1 S2']);
    expect([amount(dimension), bounds(dimension.kid('Tolerance'))]).toEqual([1150, [-5, 10]]);
    // Its range is in centimetres.
    expect(bounds(all('ToleranceIndication')[0])).toEqual([0, 1]);
  });

  test('has its installation instructions by their kind, and only unambiguous dates as dates', () => {
    const { named, all, bytes } = convert();
    expect(
      named('Component', 'X1')
        .kids('InstallationInstruction')
        .map((each) => each.type),
    ).toEqual(['TextBasedInstruction', 'DocumentBasedInstruction', 'FileBasedInstruction']);
    expect(
      named('Component', 'X1')
        .kid('CustomProperty')
        .children.map((each) => each.value),
    ).toEqual(['line', '7']);
    expect([all('Permission')[0].text('PermissionDate'), all('ChangeDescription')[0].text('ChangeDate')]).toEqual([
      '2026-12-24T00:00:00',
      undefined,
    ]);
    for (const text of ['03/04/26', 'Tape &lt;back&gt;']) expect(decode(bytes)).toContain(text);
  });

  test.each([
    [true, [0, 0, 0, 0, 1, 1, 1, 1]],
    [false, [0, 1, 2, 3, 4, 5, 6, 7]],
  ])('has the knots whose curve meets the nodes (clamped: %s)', (clamped, knots) => {
    const { all, workspace } = convert(kblContent({ clamped }));
    expect(
      all('NURBSCurve')[0]
        .kids('Knots')
        .map((each) => Number(each.value)),
    ).toEqual(knots);
    expect(curveLengthMm(workspace.mainFile.all('TopologySegment')[0])).toBeCloseTo(400, 4);
  });

  test("has a part's axes as the columns of its matrix", () => {
    const matrix = convert()
      .all('Orientation')[0]
      .children.slice(0, 9)
      .map((each) => Number(each.value));
    expect(matrix).toEqual([0, -1, 0, 1, 0, 0, 0, 0, 1]);
  });

  test('with two coordinates has 2D geometry, and says that its curve became lines', () => {
    const { all, refs, workspace } = convert(kblContent({ is3d: false, clamped: false }));
    const xs = refs(all('PathSegment')[0], 'ControlPoint').map((point) => Number(point.text('X')));
    expect([
      all('BuildingBlockSpecification2D').length,
      all('BuildingBlockSpecification3D').length,
      xs[0],
      xs[8],
      xs.at(-1),
    ]).toEqual([1, 0, 0, 200, 400]);
    expect(workspace.notices[1]).toMatch(/no splines/);
  });

  test('routes a wire to the outlet of its connector that reaches its cavity', () => {
    const content = kblContent();
    const outlet = (i, cavities) =>
      (content.Node[i] = { ...content.Node[i], Referenced_cavities: cavities, Referenced_components: 'X1' });
    outlet(0, 'X1-2 X1-3');
    outlet(3, 'X1-1');
    content.Routing.shift();
    const result = edit(convert(content).bytes, place(on('S2', 900)));
    expect([result.routes('W1'), result.wireLength('W1')]).toEqual([['S3 S2'], 300 + 890]);
  });

  test('gives valid VEC whatever is missing from it or wrong in it', () => {
    const xml = kblXml();
    const values = [...xml.matchAll(/<(\w+)>[^<]*<\/\1>/g)];
    const change = fc.tuple(
      fc.noBias(fc.nat(values.length - 1)),
      fc.constantFrom(undefined, '', 'x', '-1', 'S2', 'X1', 'W1', 'housing', 'A', 'mm2'),
    );
    const property = fc.property(fc.array(change, { minLength: 4, maxLength: 12 }), (changes) => {
      const damaged = [...new Map(changes)]
        .sort(([a], [b]) => b - a)
        .reduce((text, [i, value]) => {
          const [whole, name] = values[i];
          return (
            text.slice(0, values[i].index) +
            (value === undefined ? '' : `<${name}>${value}</${name}>`) +
            text.slice(values[i].index + whole.length)
          );
        }, xml);
      const bytes = save(open(damaged));
      if (hasSchemas) expect(schemaErrors(bytes, '2.1.0')).toEqual([]);
      expect(readWithLibxml(bytes).faults()).toEqual([]);
    });
    fc.assert(property, { seed: 4968, numRuns: Number(process.env.VECLOOM_RUNS ?? 80) });
  });
});

test('a KBL file in a ZIP opens, and stays in the package beside its VEC', () => {
  const workspace = open(zip({ 'top/door.kbl': kblXml(), 'top/notes.txt': 'notes' }), 'a.zip');
  expect(infoOf(workspace)).toMatchObject({ format: 'kbl', nodes: 6 });
  applyCommands(workspace, [place(on('S2', 100))]);
  const saved = save(workspace, 'zip');
  const files = unzip(saved);
  expect([Object.keys(files), decode(files['top/door.kbl'])]).toEqual([
    ['top/door.kbl', 'top/notes.txt', 'top/index.vec', 'top/door.vec'],
    kblXml(),
  ]);
  expect(decode(files['top/index.vec']).match(/(?<=<FileName>)[^<]+/g)).toEqual(['door.kbl', 'notes.txt', 'door.vec']);
  expect(infoOf(open(saved))).toMatchObject({ format: 'vec-package', nodes: 7 });
});

describe('the Beetle', () => {
  // The figures were counted from the XML.
  for (const [name, version, nodes, segments, mm, splices, routings] of [
    ['main', '2.4 SR-1', 184, 183, 36664.552, 37, 254],
    ['generator', '2.3 SR-1', 4, 3, 362.629, 0, 3],
    ['battery-plus', '2.3 SR-1', 2, 1, 1082.076, 0, 1],
  ])
    test(`${name} is carried whole into valid VEC, the same each time`, needs(`data/kbl/beetle-${name}.kbl`), () => {
      const [workspace, again] = [0, 1].map(() => open(sharedFile(`data/kbl/beetle-${name}.kbl`)));
      const bytes = save(workspace);
      expect(infoOf(workspace)).toMatchObject({
        format: 'kbl',
        version,
        nodes,
        segments,
        lengthMm: expect.closeTo(mm, 3),
        splices,
        routings,
      });
      if (hasSchemas) expect(schemaErrors(bytes, '2.1.0')).toEqual([]);
      expect([lost(workspace), same(bytes, save(again))]).toEqual([{}, true]);

      const { all, ref, refs, lengthOf, amount, faults } = readWithLibxml(bytes);
      expect(faults()).toEqual([]);
      for (const routing of all('Routing')) {
        const routed = refs(routing.kid('Path'), 'Segment').reduce((sum, segment) => sum + lengthOf(segment), 0);
        expect(
          Math.abs(routed - amount(ref(routing, 'RoutedElement').kid('WireLength').kid('LengthValue'))),
        ).toBeLessThanOrEqual(0.11);
      }
      const inside = (location) =>
        amount(location.kid('Offset')) > 0 &&
        amount(location.kid('Offset')) < lengthOf(ref(location, 'ReferencedSegment'));
      expect(all('SegmentLocation').filter((location) => !inside(location)).length).toBe(0);
    });

  test('has curves as long as their segments, all but the five that run past a node', needs(BEETLE_KBL), () => {
    const { mainFile } = open(sharedFile(BEETLE_KBL));
    const stated = (segment) => segment.child('LengthInformation').child('Length').number('ValueComponent');
    const off = mainFile
      .all('TopologySegment')
      .filter((segment) => !(Math.abs(curveLengthMm(segment) - stated(segment)) <= 1));
    expect(off.map((segment) => segment.id).filter((id) => !/_(17|55|119|163|170)$/.test(id))).toEqual([]);
  });

  test('loses a stub and keeps its other splices when one moves into the sill', needs(BEETLE_KBL), () => {
    const result = edit(
      save(open(sharedFile(BEETLE_KBL))),
      place(on('TopologySegment_Segment_116', 500), { name: 'B273' }),
    );
    expect(result.info).toMatchObject({ nodes: 184 - 1 + 2, segments: 183 - 1 + 2, splices: 37, routings: 254 });
    expect(
      result.splices
        .filter((splice) => splice.kind)
        .map((splice) => [splice.name, splice.receptions.map((side) => side.name)]),
    ).toEqual([['B273', ['Left', 'Right']]]);
  });
});
