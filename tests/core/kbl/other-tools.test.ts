import { describe, expect, test } from 'vitest';
import { check } from '../../../src/core/checks';
import { applyCommands } from '../../../src/core/commands';
import { defaultTolerance } from '../../../src/core/harness/placements/tolerances';
import { dimensionReport } from '../../../src/core/reports/dimensions';
import { importReport } from '../../../src/core/reports/import';
import { infoOf } from '../../../src/core/reports/info';
import { wireReport } from '../../../src/core/reports/wires';
import { zip } from '../../support/archives';
import { caseText, caseVec, openCase } from '../../support/cases';
import { open, save } from '../../support/editing';
import { BEETLE_KBL, hasSchemas, needs, sharedFile } from '../../support/fixtures/equipment';
import { instruction, kblContent, kblXml } from '../../support/fixtures/kbl-fixture';
import { schemaErrors } from '../../support/libxml2';
import { lost } from './convert';

const SMARTCABLE = 'data/kbl/smartcable.kbl';

function opened(change) {
  const content = kblContent();
  delete content.Harness.Schematic_connection;
  change(content, content.Harness);
  const workspace = open(kblXml(content), 'a.kbl');
  return { workspace, file: workspace.mainFile, notes: workspace.imports[0].notes };
}
const dialect = (from, to) => open(caseText('tool-dialect/in.kbl').replaceAll(from, to), 'a.kbl');
const sizesOf = (specification, ...fields) =>
  fields.map((field) => specification.child(field)?.number('ValueComponent'));
const problemsOf = (workspace) => check(workspace).filter(({ severity }) => severity !== 'info');

describe('a protection', () => {
  test('is a tape by the instructions of its part, and causes no finding', () => {
    const workspace = openCase('tool-dialect/in.kbl');
    const file = workspace.mainFile;
    expect([file.all('TapeRole').length, sizesOf(file.all('TapeSpecification')[0], 'Width')]).toEqual([1, [19]]);
    expect(file.all('WireLength').map((each) => each.child('LengthValue').number('ValueComponent'))).toEqual([
      1000, 1060,
    ]);
    expect(file.all('AliasIdentification').map((each) => each.text('IdentificationValue'))).toEqual([
      'Lamp left',
      'Body plug',
    ]);
    expect(check(workspace)).toEqual([]);
    expect(workspace.notices).toEqual(['in.kbl is KBL, and was converted to VEC. Everything in it was carried.']);
  });

  test('is a tube with its sizes by the instructions of its occurrence', () => {
    const { file } = opened((content, harness) => {
      content.Wire_protection[1].Protection_type = '/NULL';
      harness.Wire_protection_occurrence[1].Installation_information = [
        instruction('Type', 'Heatshrink Sleeve'),
        instruction('Inner diameter', '0.5 inch'),
        instruction('section_thickness', '0,8'),
        instruction('outer_diameter', 'wide'),
      ];
    });
    const [tube] = file.all('TubeSpecification');
    expect(sizesOf(tube, 'InnerDiameter', 'WallThickness', 'OuterDiameter')).toEqual([12.7, 0.8, undefined]);
  });

  test('has no size on which its occurrences disagree', () => {
    const { file, notes } = opened((_, harness) => {
      for (const [i, each] of harness.Wire_protection_occurrence.entries())
        Object.assign(each, { Part: 'tape', Installation_information: instruction('width', 9 + 10 * i) });
    });
    expect(sizesOf(file.all('TapeSpecification')[0], 'Width')).toEqual([undefined]);
    expect(notes).toEqual([expect.stringMatching(/disagree.*"P-tape"/)]);
  });
});

test('an instruction that nothing reads is told apart from what was carried', () => {
  const workspace = dialect('>width<', '>gloss<');
  expect(workspace.notices[0]).toMatch(/VEC\. Kept only as text: 1 × Processing_information\.$/);
  expect(importReport(workspace)).toContainEqual({
    kind: 'Processing_information',
    carried: 2,
    notCarried: 0,
    onlyAsText: 1,
  });
});

test('a shield on a connector needs the add-on of that housing', () => {
  const workspace = dialect(/(?<=<Contact_point>ID_CON\d)p1/g, '');
  expect(lost(workspace)).toEqual({});
  expect(wireReport(workspace)).toMatchObject([{ from: 'ID_CON1', to: 'ID_CON2', routedMm: 1000, addOnMm: null }]);
  expect(workspace.notices[0]).toMatch(/had to be interpreted/);
});

test('a tolerance of the type "default" applies where no other type has one', () => {
  const workspace = openCase('default-tolerance/in.kbl');
  expect(dimensionReport(workspace)).toMatchObject([{ lowerMm: -3, upperMm: 3 }]);
  const vec = open(caseVec('default-tolerance/in.kbl'));
  const ranges = [{ fromMm: 0, toMm: 500, lowerMm: -1, upperMm: 1 }];
  applyCommands(vec, [{ op: 'setDefaultTolerances', type: 'MeasurementChains', ranges }]);
  const upper = (type, mm) => defaultTolerance(vec.mainFile, type, mm)?.upperMm;
  expect([400, 600, 6000].map((mm) => upper('FixingDistances', mm))).toEqual([1, 3, undefined]);
  expect([upper('SegmentLengths', 400), upper('WireLengths', 400)]).toEqual([3, 3]);
});

test('the documents that the conversion makes leave their numbers to those of the file', () => {
  const { file } = opened((content) => {
    content.External_reference.Document_number = 'P-clip';
    Object.assign(content.Accessory, { Part_number: 'P-clip', Company_name: 'Other' });
  });
  const numbers = file.all('DocumentVersion').map((each) => each.text('DocumentNumber'));
  expect(numbers.filter((each) => each.startsWith('P-clip'))).toEqual([
    'P-clip-PartMaster',
    'P-clip-PartMaster-2',
    'P-clip',
  ]);
});

test.each([
  ['flat and not to scale', 0, [1, 0]],
  ['not flat', 5, [0, 1]],
])('coordinates that are %s', (_, z, blocks) => {
  const { file, workspace } = opened(({ Cartesian_point: points }) => {
    for (const point of points) point.Coordinates = point.Coordinates.map((value) => value * 2);
    points[3].Coordinates[2] = z;
  });
  expect(['2D', '3D'].map((kind) => file.all(`BuildingBlockSpecification${kind}`).length)).toEqual(blocks);
  expect(check(workspace).some(({ message }) => /3D curve/.test(message))).toBe(z > 0);
});

test('nodes that are all at one point lie at the ends of their curves, however those run', () => {
  const { file } = opened((content) => {
    const origin = { $: 'origin', Coordinates: [0, 0] };
    content.Cartesian_point.push(origin);
    for (const node of content.Node) node.Cartesian_point = origin.$;
    for (const [i, segment] of content.Segment.entries()) {
      const ends = [segment.Start_node, segment.End_node].map((node) => `p${node}`);
      segment.Center_curve = { Degree: 2, Control_points: (i % 2 ? ends : ends.reverse()).join(' ') };
    }
  });
  const places = file
    .all('GeometryNode2D')
    .map((node) => ['X', 'Y'].map((axis) => node.ref('CartesianPoint').number(axis)).join());
  expect(places).toEqual(['0,0', '400,0', '1400,0', '1700,0', '400,50', '1400,200']);
});

test.each([
  ['door.hcv', { 'index.xml': '<harness/>', 'door.svg': '<svg/>', 'door.kbl': caseText('tool-dialect/in.kbl') }],
  [
    'door.aasx',
    {
      '[Content_Types].xml': '<Types/>',
      '_rels/.rels': '<a',
      'aasx/aasx-origin': '',
      'aasx/files/door.xml': caseText('tool-dialect/in.kbl'),
    },
  ],
])('%s opens, whatever else it holds', (name, files) => {
  expect(infoOf(open(zip(files), name))).toMatchObject({ nodes: 2, lengthMm: 1000 });
});

test("smartCable's export loses nothing, and has no problem", needs(SMARTCABLE), () => {
  const workspace = open(sharedFile(SMARTCABLE), 'smartcable.kbl');
  const file = workspace.mainFile;
  expect([lost(workspace), problemsOf(workspace)]).toEqual([{}, []]);
  expect([file.all('PathSegment').length, file.all('ShieldSpecification').length]).toEqual([11, 1]);
  expect(wireReport(workspace).find(({ element }) => element === '17')).toMatchObject({ from: 'STM3', to: 'ST3' });
  const modulesWith = (name) =>
    file
      .all('PartWithSubComponentsRole')
      .filter((role) => role.refs('SubComponent').some((part) => part.name === name));
  expect(['TP1', 'COA1'].map((name) => modulesWith(name).length)).toEqual([3, 3]);
  if (hasSchemas) expect(schemaErrors(save(workspace), '2.1.0')).toEqual([]);
});

test("the Beetle's three configurations of one part number cause no repeated name", needs(BEETLE_KBL), () => {
  const rules = check(open(sharedFile(BEETLE_KBL), 'beetle.kbl')).map(({ rule }) => rule);
  expect(rules.filter((rule) => /^repeated-|^curve-length$/.test(rule))).toEqual([]);
});
