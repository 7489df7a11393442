import { describe, expect, test } from 'vitest';
import { applyCommands } from '../../../../src/core/commands';
import { caseEdits, caseText, caseVec } from '../../../support/cases';
import { decode, edit, on, open, place, refusal } from '../../../support/editing';
import { found, repaired } from '../../../support/findings';
import { addOnXml, housing, withParts } from '../../../support/fixtures/add-ons';
import { contactXml, TUTORIAL } from '../../../support/fixtures/contact-fixture';
import { BASIC, element, fields, specification, tag, value, VERSIONS } from '../../../support/fixtures/fixture';
import { partsLibrary } from '../../../support/fixtures/parts-library';

const replace = (parts, part, more = {}) => ({ op: 'replacePart', parts: [parts].flat(), part, ...more });
const numberOf = (file, name) => file.ref(file.named('Component', name), 'Part').text('PartNumber');
/** The id of the cavity in the master data that a CavityReference stands for. */
const cavityOf = (file, id) => file.ids.get(id).text('ReferencedCavity');
const roleTypes = (file, id) =>
  file.ids
    .get(id)
    .kids('Role')
    .map(({ type }) => type)
    .sort();
const foreign = (file) => found('foreign-role', file.text);
const PLUGGED = TUTORIAL['5.1.1'];

describe('housings', () => {
  test.each(VERSIONS)('a 4-way becomes a 6-way and keeps its ids, wires and routes in VEC %s', (version) => {
    const file = edit(contactXml({ ...PLUGGED, version }), replace('X2', { partNumber: 'H6', cavities: 6 }));
    expect(numberOf(file, 'X2')).toBe('H6');
    const cavities = file.ids.get('X2-A').kids('CavityReference');
    expect(cavities.map((each) => file.ref(each, 'ReferencedCavity').text('CavityNumber')).join('')).toBe('123456');
    expect(cavities[2].id).toBe('X2-3');
    expect([file.holders('W1'), file.routes('W1'), file.placesOf('X2')]).toEqual([['C1', 'X2'], ['S1 S2 S3'], ['D']]);
    expect(foreign(file)).toEqual([]);
    expect(numberOf(file, 'X1')).toBe('H4');
  });

  test('no wire is lost or joined to another', () => {
    const xml = contactXml(PLUGGED);
    expect(refusal(xml, replace('X2', '4712'))).toContain('"X2" would lose wire "W1" in cavity 3');
    expect(refusal(xml, replace('X2', '4713', { cavities: { 1: 3 } }))).toContain('wire "W1" in cavity 3');
    expect(refusal(xml, replace('X2', '4712', { cavities: { 3: 1, 2: 1 } }))).toContain('cannot all become cavity 1');
    expect(refusal(xml, replace('X2', '4712', { cavities: { 3: 7 } }))).toContain('no cavity "7"; it has 1');
    expect(refusal(xml, replace('X2', '4712', { cavities: { 9: 1 } }))).toContain('"X2" has no cavity "9"');
    expect(refusal(xml, replace('X2', 'T1'))).toContain('is of the kind "terminal"');
    expect(refusal(xml, replace('X2', '47l2'))).toContain('there is no part number "47l2"');
    expect(cavityOf(edit(xml, replace('X2', '4712', { cavities: { 3: 1 } })), 'X2-3')).toBe('P4712-A1');
  });

  test('a plug follows its cavity, or goes with it', () => {
    const swapped = edit(contactXml(PLUGGED), replace('X1', '4713', { cavities: { 1: 2, 2: 1 } }));
    expect([cavityOf(swapped, 'X1-1'), cavityOf(swapped, 'X1-2')]).toEqual(['P4713-A2', 'P4713-A1']);
    expect(swapped.notices).toContain('Empty cavities of "X1" with no plug: 3.');
    const single = edit(contactXml(PLUGGED), replace('X1', { type: 'connector', cavities: 1 }));
    expect([single.ids.has('B1'), single.ids.has('B2'), single.ids.get('X1').tag]).toEqual([true, false, 'PartUsage']);
    expect(single.notices).toContain('The plug PL in cavity 2 of "X1" has no new cavity, so it is taken out.');
  });

  test('cavities move between slots, and an insert needs a slot', () => {
    const slot = (name) =>
      element(
        'Slot',
        `two-${name}`,
        [tag('SlotNumber', name), [1, 2].map((n) => element('Cavity', `two-${name}${n}`, tag('CavityNumber', n)))],
        'Slot',
      );
    const more = specification('ConnectorHousingSpecification', 'two', [
      tag('DescribedPart', 'TWO'),
      slot('A'),
      slot('B'),
    ]);
    const xml = withParts(contactXml({ ...PLUGGED, more }), ['TWO']);
    const file = edit(xml, replace('X1', 'TWO', { cavities: { 1: 'A/2', 2: 'B/1' } }));
    expect(cavityOf(file, 'X1-2')).toBe('two-B1');
    expect(file.ids.get('X1-2').parent.text('ReferencedSlot')).toBe('two-B');
    expect(refusal(contactXml(TUTORIAL['3.5.2']), replace('X1', 'H4'))).toContain('slot B of "X1" holds "I1"');
  });

  test('a wire whose cavity lies behind another entry is re-routed', () => {
    const file = edit(contactXml(TUTORIAL['3.5.4']), replace('X2', 'TWIN', { cavities: { 1: 2 } }));
    expect([file.routes('W1'), file.wireLength('W1')]).toEqual([['S1 S2 S5'], 400 + 1000 + 250]);
  });

  test('a new add-on changes the cut length', () => {
    const xml = addOnXml({
      connectors: { X1: { at: 'A', average: 20 }, X2: { at: 'D', average: 10 } },
      wires: { W1: { from: 'X1-1', to: 'X2-1', path: 'S1 S2 S3' } },
      specifications: housing('deep', { part: 'DEEP', average: 45 }),
    });
    expect(edit(withParts(xml, ['DEEP']), replace('X1', 'DEEP')).notices).toEqual([
      'Add-ons change: "W1" from 30 mm to 55 mm.',
      'Cut lengths change: "W1" from 1730 mm to 1755 mm.',
    ]);
  });

  test('terminals, seals and plugs that the new cavities do not take are named', () => {
    const type = (name) => element('CompatibleTerminalType', name, tag('Name', name));
    const cavities = [1, 2].map((n) =>
      element('Cavity', `dry-${n}`, fields({ CavityNumber: n, CavitySpecification: 'dry' })),
    );
    const more = [
      specification('CavitySpecification', 'dry', [tag('Sealable', false), type('MQS')]),
      specification('ConnectorHousingSpecification', 'dry-housing', [
        tag('DescribedPart', 'DRY'),
        element('Slot', 'dry-slot', cavities, 'Slot'),
      ]),
    ];
    const text = edit(withParts(contactXml({ ...PLUGGED, more }), ['DRY']), replace('X1', 'DRY')).notices.join('\n');
    expect(text).toContain('The seal SE is not of a type that the cavity "X1:1" takes');
    expect(text).toContain('The plug PL is not of a type that the cavity "X1:2" takes');
  });

  test('a bare change of Part names replacePart, which then repairs the roles', () => {
    const bare = edit(contactXml(PLUGGED), { op: 'setReferences', element: 'X2', field: 'Part', targets: ['P4713'] });
    expect(bare.notices.join()).toContain('replacePart');
    expect(foreign(bare)).toHaveLength(1);
    const file = repaired('foreign-role', bare.text);
    expect([foreign(file), cavityOf(file, 'X2-3'), file.ids.has('X2-4')]).toEqual([[], 'P4713-A3', false]);
  });
});

test('master data that VecLoom wrote goes with its last use, and the file keeps its own', () => {
  const first = replace(['X2', 'X3'], { partNumber: 'H6', cavities: 6 });
  expect(edit(contactXml(PLUGGED), first, replace('X2', 'H4')).text).toContain('>H6<');
  const back = edit(contactXml(PLUGGED), first, replace(['X2', 'X3'], 'H4'));
  expect([back.text.includes('H6'), back.all('DocumentVersion').length, back.ids.has('P4712-spec')]).toEqual([
    false,
    1,
    true,
  ]);
});

test('a clip comes from a library with its tie, and keeps its dimension', () => {
  const source = { ...BASIC, libraries: [partsLibrary()] };
  const file = edit(
    source,
    { op: 'placeFixing', name: 'F1', at: on('S2', 300), part: { type: 'fixing', measurementPoints: ['Bolt'] } },
    { op: 'addDimension', name: 'D1', from: { node: 'B' }, to: { part: 'F1', point: 'Bolt' } },
    replace('F1', 'CLIP'),
  );
  expect([numberOf(file, 'F1'), numberOf(file, 'F1-TIE-S')]).toEqual(['CLIP', 'TIE-S']);
  expect(file.dimensions).toMatchObject([{ name: 'D1', valueMm: 300 }]);
  expect(file.notices.join()).toContain('no measurement point "Bolt"');
  expect(file.all('MeasurementPoint')).toEqual([]);
});

test.each(['1.2.2', '2.1.0'])('a tape becomes a tube, whose bore and length are judged, in VEC %s', (version) => {
  const sleeve = specification('TubeSpecification', 'sleeve', [
    tag('DescribedPart', 'SL'),
    value('InnerDiameter', 'bore', 1),
    version < '2' ? [] : value('Length', 'long', 50),
  ]);
  const xml = withParts(addOnXml({ ...BASIC, version, connectors: {}, wires: {}, specifications: [sleeve] }), [
    'SL',
  ]).replace('>ConnectorHousing<', '>Tube<');
  const file = edit(
    xml,
    {
      op: 'placeProtection',
      name: 'T1',
      from: on('S2', 100),
      to: on('S2', 300),
      part: { type: 'tape' },
      overlapPercent: 50,
    },
    { op: 'addDimension', name: 'D1', from: { node: 'B' }, to: { part: 'T1', point: 'centre' } },
    replace('T1', 'SL'),
  );
  expect(roleTypes(file, file.named('Component', 'T1').id)).not.toContain('TapeRole');
  expect([file.placements.find(({ name }) => name === 'T1').lengthMm, file.dimensions[0].valueMm]).toEqual([200, 200]);
  expect(file.notices.includes('"T1" covers 200 mm, but its part is 50 mm long.')).toBe(version > '2');
  expect(foreign(file)).toEqual([]);
});

test('a tube that is too narrow is named', () => {
  const tube = {
    op: 'placeProtection',
    name: 'T1',
    from: on('S2', 100),
    to: on('S2', 300),
    part: { type: 'tube', boreMm: 20 },
  };
  const thick = (xml) => xml.replace('<ConductorSpecification>core-1.5<', `${value('OutsideDiameter', 'od', 3)}$&`);
  const source = thick(edit(BASIC).text);
  expect(edit(source, tube, replace('T1', { type: 'tube', boreMm: 2 })).notices.join()).toContain(
    '"T1" has a bore of 2 mm',
  );
});

test.each(VERSIONS)('a splice keeps its wires on their sides in VEC %s', (version) => {
  const placed = edit({ ...BASIC, version }, place(on('S2', 500), { cut: ['W1'], wires: ['W3'] }));
  const file = edit(placed.text, replace('SP', { partNumber: 'US-9', type: 'splice' }));
  expect([numberOf(file, 'SP'), file.text.includes('SPLICE-INLINE'), foreign(file)]).toEqual(['US-9', false, []]);
  expect(file.splices[0].receptions).toEqual(placed.splices[0].receptions);
  expect(file.segments()).toEqual(placed.segments());
});

test('a splice from a library brings its add-ons and its length', () => {
  const workspace = open(caseText('splice-from-library/in.vec'));
  workspace.libraries = [open(caseText('splice-from-library/library.vec'))];
  applyCommands(workspace, [{ ...caseEdits('splice-from-library')[0], partNumber: undefined, lengthMm: 20 }]);
  const text = applyCommands(workspace, [replace('SP1', 'HV60')]).notices.join('\n');
  expect(text).toContain('stays 20 mm long, but its part has an OverallLength of 60 mm');
  expect(text).toContain('Cut lengths change');
});

test('a wire and a ring terminal are replaced, and a cable is not cut down to one core', () => {
  const file = edit(BASIC, replace('W1', { partNumber: 'FLRY-4', areaMm2: 4, colour: 'RD' }));
  expect([numberOf(file, 'W1'), file.routes('W1'), file.holders('W1')]).toEqual(['FLRY-4', ['S1 S2 S3'], ['X1', 'X2']]);
  expect(file.notices).toContain('Wires change: "W1" from 1.5 mm² to 4 mm² RD.');
  const xml = contactXml({
    ...PLUGGED,
    cables: ['K1'],
    parts: { GND: 'RT' },
    contacts: [
      { ends: 'W1-0', terminal: 'GND' },
      { at: 'X1:1', ends: 'K1c-0' },
      { at: 'X1:2', ends: 'K1s-0' },
    ],
  });
  const ring = edit(xml, replace('GND', { partNumber: 'M8', type: 'ringTerminal', boltMm: 8 }));
  expect([numberOf(ring, 'GND'), ring.holders('W1')[0], foreign(ring)]).toEqual(['M8', 'GND', []]);
  expect(refusal(xml, replace('W2', { partNumber: 'ONE', areaMm2: 1 }), replace('K1', 'ONE'))).toContain(
    'no core or shield for',
  );
});

test('a change to a bought assembly is announced', () => {
  const xml = decode(caseVec('bought-in-lead/in.kbl'));
  for (const part of [{ partNumber: 'OTHER', areaMm2: 4 }, { areaMm2: 4 }])
    expect(edit(xml, replace('YW', part)).notices.join()).toContain('This alters a bought part');
  expect(refusal(xml, replace('U1', { type: 'fixing' }))).toContain('is a module or an assembly');
});
