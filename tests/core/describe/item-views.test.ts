import { describe, expect, test } from 'vitest';
import { filesFor, instructionsFor } from '../../../src/core/describe/instructions';
import { ITEM_LISTS } from '../../../src/core/describe/item-lists';
import { componentView, itemView } from '../../../src/core/describe/item-views';
import { componentFor } from '../../../src/core/harness/parts/components';
import { mappedDocumentsFor, mappedDocumentsIn } from '../../../src/core/harness/parts/external-mappings';
import { conductionIn, endNamesOf, innerConnectionsOf } from '../../../src/core/harness/parts/switching';
import { textOfMember } from '../../../src/core/package/previews';
import { referencedId, idsInSvg, withHighlights } from '../../../src/core/package/svg-highlights';
import { encode, open } from '../../support/editing';
import { hasSchemas, needs } from '../../support/fixtures/equipment';
import {
  attachmentFiles,
  attachmentPackage,
  componentsXml,
  partsXml,
  recordsXml,
  SYMBOL,
  usageXml,
} from '../../support/fixtures/item-fixture';
import { parseXml, schemaErrors } from '../../support/libxml2';

const words = (pieces) => pieces.map((piece) => piece.text ?? piece).join('');
const lineText = ({ label, pieces, depth }) =>
  '  '.repeat(depth) + (label ? `${words([label])}: ` : '') + words(pieces);

/** The blocks of the inspector for an XML id, as text. */
function shown(xml, id) {
  const workspace = open(xml);
  const element = workspace.files[0].byId(id);
  const blocks = [...componentView(workspace, element), ...itemView(workspace, element)];
  return Object.fromEntries(blocks.map(({ title, lines }) => [title, lines.map(lineText)]));
}

describe.each(['1.1.3', '2.2.0'])('VEC %s', (version) => {
  const [records, parts, components, usages] = [recordsXml, partsXml, componentsXml, usageXml].map((make) =>
    make(version),
  );

  test('the examples are valid', needs('schemas'), () => {
    const members = Object.entries(attachmentFiles(version)).flatMap(([path, xml]) =>
      path.endsWith('.vec') ? xml : [],
    );
    for (const xml of [records, parts, components, usages, ...members])
      expect(schemaErrors(encode(xml), version)).toEqual([]);
  });

  test('1.1: one document describes several parts', () => {
    expect(shown(parts, 'DRAWING')['Parts described']).toEqual(['H-1, version 1', 'H-2, version 1']);
    expect(shown(parts, 'H-2')['Described in']).toEqual(['DRAWING, version A', '  Connector housing · primary']);
  });

  test('1.2: usage nodes divide', () => {
    expect(shown(usages, 'REAR')['Divided into']).toEqual(['E7 · Left', '  E7B · Brake light', 'E8 · Right']);
    expect(shown(usages, 'E7B')['Usage node']).toEqual(['Description: Brake light', 'Within: REAR › E7']);
  });

  test('2.1: creation, approvals and changes', () => {
    expect(shown(records, 'DOOR')).toMatchObject({
      Origin: ['Created: 2025-01-15 · Li Wen'],
      Approvals: ['Approved', '  Checked: Ida Berg · 2025-03-01', '  Released: Omar Haddad · 2025-03-04'],
      Changes: ['A · Longer mirror branch', '  2025-02-20 · Li Wen · request CR-77'],
    });
  });

  test('2.2: the history runs both ways, and ends where a file makes it a ring', () => {
    const history = ['Replaces: OLD, version 1', '  Derived from: BASE, version 1', 'Basis of: GOLD, version 1'];
    expect(shown(records, 'NOW').History).toEqual(history);
    expect(shown(records, 'OLD').History).toContain('Replaced by: NOW, version 1');
    expect(shown(records.replace('>GOLD</Succ', '>BASE</Succ'), 'NOW').History).toHaveLength(6);
  });

  test('3.1: a part has several specifications, of which one is primary', () => {
    expect(shown(parts, 'H-1')).toMatchObject({
      Properties: ['Mass: 4.5 g'],
      'Described in': ['DRAWING, version A', '  Connector housing · primary', '  Fixing', '  General technical part'],
    });
  });

  test('3.2: a role corresponds to a specification', () => {
    expect(shown(parts, 'X1').Roles).toEqual(['Connector housing · as in HOUSING']);
  });

  test('3.3: a part usage has requirements, and may be realised', () => {
    expect(shown(parts, 'U1')).toEqual({
      Use: ['Stands for: Fixing, with no part number'],
      Requirements: ['NEED · Fixing', '  Special part type: Edge clip'],
      'Realised by': ['C1 · CLIP'],
    });
    expect(shown(parts, 'U2')['Realised by']).toEqual(['No part yet.']);
    expect(shown(parts, 'C1').Use).toEqual(['Realises: U1']);
  });

  test('3.6.1 and 3.7.2: pins, and their currents by load type', () => {
    expect(shown(components, 'K1')['Housing IN']).toEqual([
      'Connector: in',
      'Pin A.1 · slot A, cavity 1 · terminal BLADE',
      '  Resistive load',
      '    Max current: 30 A',
      '  Inductive load',
      '    Max current: 12.5 A',
    ]);
  });

  test('3.6.2 and 3.6.3: a state closes its connections', () => {
    const workspace = open(components);
    const [file] = workspace.files;
    const connections = innerConnectionsOf(componentFor(workspace, file.byId('K1')));
    const closedIn = (state) =>
      connections
        .filter((each) => conductionIn(each, file.byId(state)) === 'closed')
        .map(({ ends }) => ends.map((end) => end.name).join(' '));
    expect(closedIn('B1')).toEqual(version === '2.2.0' ? ['A.1 B.1', 'common B1-port'] : ['A.1 B.1']);
    expect(closedIn('B2')).toEqual(version === '2.2.0' ? ['A.1 B.2', 'common B2-port'] : ['A.1 B.2']);
    const bridged = open(components.replace('<SwitchedConnections>to-2</SwitchedConnections>', '')).files[0];
    expect(conductionIn(innerConnectionsOf(bridged.byId('RELAY'))[1], bridged.byId('B1'))).toBe('always closed');
  });

  test('pins of one name are told apart by their housings', () => {
    const [file] = open(components.replaceAll(/(?<=<Identification>)[AB]\.1</g, '30<')).files;
    expect(innerConnectionsOf(file.byId('RELAY')).slice(0, 2).map(endNamesOf)).toEqual([
      ['IN/30', 'OUT/30'],
      ['30', 'B.2'],
    ]);
  });

  test('3.6.4: what sits in a box', () => {
    expect(shown(components, 'BOX').Slots).toEqual([
      'S1: F1 · Fuse 15 A · F-15',
      'S2: nothing assigned',
      'RAIL: K1 · E/E component · R-1',
    ]);
    expect(shown(components, 'F1').Slots).toEqual(['BODY: sits in BOX, S1 · BOX-2']);
    expect(shown(components, 'K1').Slots[0]).toBe('Sits in: BOX · RAIL');
    expect(shown(components, 'BOX')['Housing S2'].includes('Fits: MINI')).toBe(version === '1.1.3');
  });

  test('3.7.1: pulse timing', () => {
    expect(shown(components, 'B.1')['Housing OUT'].slice(1)).toEqual([
      'Pin B.1 · slot B, cavity 1',
      '  PWM',
      '    Max voltage: 12 V',
      '      Duration: 2 ms',
      '      Current peak distances: 8 ms',
    ]);
  });

  test('3.8: accessories', () => {
    expect(shown(parts, 'X1')['Accessory parts']).toEqual([
      'Required: 2 × LOCK · Secondary lock',
      'One of: CAP-0',
      'or: CAP-90 · fitted as X1-CAP',
    ]);
    expect(shown(parts, 'LOCK')['Accessory of']).toEqual(['Required: H-1']);
    expect(shown(parts, 'X1-CAP').Use).toEqual(['Belongs to: X1']);
  });

  test("8.1: an ECU's variants under its usage node", () => {
    expect(shown(usages, 'E7').Variants).toEqual([
      'E7.1 · 2 pins',
      '  PLAIN · represented by L-EU',
      '    LAMP1 · L-EU · only with +EU',
      '    LAMP2 · L-US · only with +US',
      'E7.2 · 3 pins',
      '  SMART · represented by L-LED',
      '    LAMP3 · L-LED',
    ]);
    expect(shown(usages, 'LAMP2').Variant.slice(0, 2)).toEqual(['Usage node: E7', 'Other variants: E7.2']);
    expect(ITEM_LISTS.map((list) => list.rows(open(usages)).map(({ cells }) => cells[0]))).toEqual([
      ['LIGHTS'],
      ['REAR', 'REAR › E7', 'REAR › E7 › E7B', 'REAR › E8'],
      ['PLAIN', 'SMART'],
      ['PLAIN', 'SMART'],
    ]);
  });

  test('7.1: mappings are found from either side', () => {
    const workspace = open(attachmentPackage(version), 'a.zip');
    const marked = (id) =>
      mappedDocumentsFor(workspace, workspace.mainFile.byId(id)).map(({ member, highlighted: marked }) =>
        [member.path, ...marked.map((each) => each.id)].join(' '),
      );
    for (const id of ['X1', 'H-1', 'HOUSING', 'm0']) expect(marked(id)).toEqual(['symbols/h-1.svg m0']);
    for (const id of ['MAP', 'MAPPING', 'SYMBOL']) expect(marked(id)).toEqual(['symbols/h-1.svg m0 m1 m2 m3']);
    expect(marked('cavity2')).toEqual(['symbols/h-1.svg m2']);
    expect(marked('N1')).toEqual([]);
    expect(mappedDocumentsIn(workspace, workspace.member('symbols/h-1.svg'))[0].mappings).toHaveLength(4);
  });

  test('9.2: instructions by text, by file and by document', () => {
    const read = (workspace, id = 'X1', find = instructionsFor) =>
      find(workspace, workspace.mainFile.byId(id)).map(({ pieces, member, absence }) => [
        words(pieces),
        member?.path ?? absence,
      ]);
    const workspace = open(attachmentPackage(version), 'a.zip');
    expect(read(workspace)).toEqual([
      ['Push until it clicks', undefined],
      ['', 'notes/steps.txt'],
      ['', 'The file notes/photo.png is missing from the package.'],
      ['STANDARD, version A · see Latching', 'notes/standard.pdf'],
    ]);
    expect(read(workspace, 'STANDARD', filesFor)).toEqual([['', 'notes/standard.pdf']]);
    const lone = read(open(attachmentFiles(version)['harness_A.vec']));
    expect([lone[1][1], lone[3][1]]).toEqual([
      'The file notes/steps.txt is missing: this is a lone VEC file, not a package.',
      'No file is named for it.',
    ]);
  });
});

test('VEC 1.1.1 mounts a component without a coupling', () => {
  const xml = componentsXml('1.1.1');
  if (hasSchemas) expect(schemaErrors(encode(xml), '1.1.1')).toEqual([]);
  expect(shown(xml, 'BOX').Slots).toEqual(['S1: F1 · Fuse 15 A · F-15', 'S2: nothing assigned']);
  expect(shown(xml, 'F1').Slots).toEqual(['Sits in: BOX · S1']);
});

test('no view throws where every reference leads to the wrong element, or to none', () => {
  const files = [
    ...[recordsXml, partsXml, componentsXml, usageXml].map((make) => make('2.2.0')),
    attachmentFiles('2.2.0')['harness_A.vec'],
  ];
  for (const xml of files) {
    const ids = [...xml.matchAll(/ id="([^"]+)"/g)].map(([, id]) => id);
    for (const shift of [1, 7, NaN]) {
      const workspace = open(
        xml.replace(/>([^<]+)</g, (all, id) =>
          ids.includes(id) ? `>${ids[(ids.indexOf(id) + shift) % ids.length]}<` : all,
        ),
      );
      for (const view of [itemView, componentView, mappedDocumentsFor, instructionsFor, filesFor]) {
        expect(() => workspace.files[0].root.subtree().forEach((element) => view(workspace, element))).not.toThrow();
      }
      expect(ITEM_LISTS[0].rows(workspace).length).toBeGreaterThan(0);
      for (const list of ITEM_LISTS) expect(list.rows(workspace)).toHaveLength(list.count(workspace));
    }
  }
});

test('ids are found in an SVG as a parser reads them', () => {
  const ids = idsInSvg(encode(SYMBOL));
  expect([...ids]).toEqual(['ID 4711', 'c1', 'c&2']);
  expect(['#c1', 'h-1.svg#c1', 'gone'].map((key) => referencedId(ids, key))).toEqual(['c1', 'c1', undefined]);
  expect([...idsInSvg(Buffer.from('\ufeff<svg id="T&#252;r"></svg>', 'utf16le'))]).toEqual(['Tür']);
});

test('marking keeps an SVG well-formed, in its own encoding', () => {
  const svg = '<?xml version="1.0" encoding="ISO-8859-1"?><svg><g id="Tür"/><g id="&lt;a>"/><g id="b"/></svg>';
  const marked = Buffer.from(withHighlights(Buffer.from(svg, 'latin1'), ['Tür', '<a>'])).toString('latin1');
  const read = parseXml(encode(marked.replace(/^<\?.*?\?>/, '')));
  expect(read.find('//*[@data-vecloom-mark]').map((each) => each.attr('id').value())).toEqual(['Tür', '<a>']);
});

test('a text is read in its encoding', () => {
  const encoded = [Buffer.from('Tür'), Buffer.from('Tür', 'latin1'), Buffer.from('\ufeffTür', 'utf16le')];
  expect(encoded.map((bytes) => textOfMember({ path: 'a.txt', bytes }))).toEqual(['Tür', 'Tür', 'Tür']);
});
