import { expect, test } from 'vitest';
import { applyCommands } from '../../../src/core/commands';
import { draft } from '../../../src/core/document/draft';
import { decode, on, open, place, save, split } from '../../support/editing';
import { BASIC, harnessXml } from '../../support/fixtures/fixture';

const wrap = (body, version = '2.1.0', newline = '\n') =>
  [
    '<v:VecContent xmlns:v="http://www.prostep.org/ecad-if/2011/vec" xmlns:i="http://www.w3.org/2001/XMLSchema-instance" id="c">',
    `\t<VecVersion>${version}</VecVersion>`,
    '\t<DocumentVersion id="d">',
    ...body.map((line) => `\t\t${line}`),
    '\t</DocumentVersion>',
    '</v:VecContent>',
  ].join(newline);

function edited(xml, work) {
  const workspace = open(xml);
  workspace.history.transact('test', (tx) => work(tx, (id) => workspace.files[0].byId(id)));
  return decode(save(workspace));
}

test("a new element takes its place in the schema's order, with the file's prefixes, indentation and line breaks", () => {
  const before = ['<CompanyName>A</CompanyName> <!-- ours -->', '<DocumentVersion>1</DocumentVersion>'];
  const result = edited(wrap(before, '2.1.0', '\r\n'), (tx, byId) => {
    tx.add(byId('d'), 'Specification', draft('TopologySpecification', { Identification: 'T' }));
    tx.set(byId('d'), 'DocumentNumber', 'a<b');
  });
  const specification = [
    '<Specification i:type="v:TopologySpecification" id="TopologySpecification_vl1">',
    '\t<Identification>T</Identification>',
    '</Specification>',
  ];
  expect(result).toBe(
    wrap([before[0], '<DocumentNumber>a&lt;b</DocumentNumber>', before[1], ...specification], '2.1.0', '\r\n'),
  );
});

test.each([
  ['1.1.3', /<Identification>.*<AliasId/s],
  ['2.1.0', /<AliasId.*<Identification>N/s],
])("the order is that of the file's version, %s", (version, order) => {
  const xml = wrap(['<Specification i:type="v:TopologySpecification" id="t"/>'], version);
  const node = draft('TopologyNode', {
    Identification: 'N',
    AliasId: draft('AliasIdentification', { IdentificationValue: 'x' }),
  });
  expect(edited(xml, (tx, byId) => tx.add(byId('t'), 'TopologyNode', node))).toMatch(order);
});

test('a value keeps its padding and comments, and a list its line breaks', () => {
  const xml = wrap([
    '<DocumentNumber>  1<!-- why -->2 </DocumentNumber>',
    '<ReferencedPart>',
    '\ta',
    '\tb',
    '</ReferencedPart>',
  ]);
  const result = edited(xml, (tx, byId) => {
    tx.set(byId('d'), 'DocumentNumber', 34);
    tx.setIds(byId('d'), 'ReferencedPart', ['a', 'x', 'b']);
  });
  expect(result).toBe(
    wrap([
      '<DocumentNumber>  34<!-- why --> </DocumentNumber>',
      '<ReferencedPart>',
      '\ta',
      '\tx',
      '\tb',
      '</ReferencedPart>',
    ]),
  );
});

test('an equal number is not rewritten', () => {
  const xml = wrap(['<NumberOfSheets>2.0</NumberOfSheets>']);
  expect(edited(xml, (tx, byId) => tx.set(byId('d'), 'NumberOfSheets', 2))).toBe(xml);
});

test('a split changes only the lines that it must', () => {
  const xml = harnessXml(BASIC);
  const workspace = open(xml);
  applyCommands(workspace, [split('S3', 100)]);
  const after = decode(save(workspace)).split('\n');
  let at = 0;
  const lost = xml.split('\n').filter((line) => {
    const found = after.indexOf(line, at);
    if (
      found < 0 ||
      after
        .slice(at, found)
        .some((each) => each.trim() === '<EndNode>TopologyNode_vl1</EndNode>' && line.includes('EndNode'))
    )
      return true;
    at = found + 1;
    return false;
  });
  expect(lost.map((line) => line.trim())).toEqual([
    '<EndNode>D</EndNode>',
    '<ValueComponent>300</ValueComponent>',
    '<Segment>S1 S2 S3</Segment>',
  ]);
});

test('unknown content survives, also on an element that moves', () => {
  const foreign = '<x:Note xmlns:x="urn:x">keep <b>me</b></x:Note>';
  const xml = harnessXml(BASIC)
    .replace('<WireEnd id="W1-1">', `<WireEnd id="W1-1" owner="us"><!-- far -->${foreign}`)
    .replace('<TopologySegment id="S2">', '$&<Shade>blue</Shade>');
  const workspace = open(xml);
  applyCommands(workspace, [place(on('S2', 300), { cut: ['W1'] })]);
  const saved = decode(save(workspace));
  for (const piece of [foreign, '<!-- far -->', 'id="W1-1" owner="us"', '<Shade>blue</Shade>'])
    expect(saved.split(piece)).toHaveLength(2);
});

test('a list of edits is applied wholly or not at all, and names the one that failed', () => {
  const workspace = open(harnessXml(BASIC));
  expect(() => applyCommands(workspace, [split('S2', 100), split('S9', 1)])).toThrow(
    'edit 2: there is no segment "S9"',
  );
  expect([decode(save(workspace)), workspace.history.undoLabel]).toEqual([harnessXml(BASIC), undefined]);
});

test('unsaved means another state than the saved one, whatever the depth of the history', () => {
  const workspace = open(harnessXml(BASIC));
  const { history } = workspace;
  applyCommands(workspace, [split('S2', 100)]);
  history.markSaved(history.checkpoint);
  history.undo();
  expect(history.isDirty).toBe(true);
  history.redo();
  expect(history.isDirty).toBe(false);
  history.undo();
  applyCommands(workspace, [split('S2', 200)]);
  expect([history.isDirty, history.redoLabel]).toEqual([true, undefined]);
});
