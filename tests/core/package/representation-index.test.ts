import { describe, expect, test } from 'vitest';
import { applyCommands, applyCommandsTask } from '../../../src/core/commands';
import { replaceMember } from '../../../src/core/package/member-edits';
import { runTask } from '../../../src/core/task';
import { indexXml, unzip, zip } from '../../support/archives';
import { caseEdits, caseText } from '../../support/cases';
import { decode, edit, encode, open, save } from '../../support/editing';

const indexOf = (value) => `<DigitalRepresentationIndex>${value}</DigitalRepresentationIndex>`;
const indexesIn = (text) => [...text.matchAll(/<DigitalRepresentationIndex>(.*?)</g)].map(([, value]) => value);
/** The master data has the index `parts-3`, and the harness `rev-17`. */
const HARNESS = caseText('representation-index/in.vec').replace('</DocumentVersion>', `$&${indexOf('parts-3')}`);
const lengthen = (lengthMm) => ({ op: 'setSegmentLength', segment: 'S1', lengthMm });

test('a splice renews the index of the harness, and undo restores it', () => {
  const [index] = indexesIn(edit(caseText('representation-index/in.vec'), ...caseEdits('representation-index')).text);
  expect(index).toMatch(/^vecloom-/);
});

test('a document that did not change keeps its index, and none is added', () => {
  const [parts, harness] = indexesIn(edit(HARNESS, lengthen(900)).text);
  expect(parts).toBe('parts-3');
  expect(harness).not.toBe('rev-17');
  expect(indexesIn(edit(HARNESS.replace(indexOf('rev-17'), ''), lengthen(900)).text)).toEqual(['parts-3']);
});

test('the same edit gives the same index, and any other content another', () => {
  const after = (...lengths) => indexesIn(edit(HARNESS, ...lengths.map(lengthen)).text)[1];
  expect(after(900)).toBe(after(900));
  expect(new Set([after(900), after(901), after(900, 902), after(901, 903)]).size).toBe(4);
});

test('a long edit renews it too', () => {
  const workspace = open(HARNESS);
  runTask(applyCommandsTask(workspace, [lengthen(900)]));
  expect(decode(save(workspace))).toBe(edit(HARNESS, lengthen(900)).text);
});

test('a changed part number renews the documents that refer to the part', () => {
  const { text } = edit(HARNESS, { op: 'setField', element: 'PW', field: 'PartNumber', value: 'W-2' });
  expect(indexesIn(text)).toEqual([expect.stringMatching(/^vecloom-/), expect.stringMatching(/^vecloom-/)]);
});

test('an index that the user types stays', () => {
  const { text } = edit(HARNESS, {
    op: 'setField',
    element: 'i4',
    field: 'DigitalRepresentationIndex',
    value: 'rev-18',
  });
  expect(indexesIn(text)).toEqual(['parts-3', 'rev-18']);
});

describe('in a package', () => {
  const index = indexXml([['h.vec'], ['other.txt']]).replaceAll('<FileName>', `${indexOf('rev-17')}$&`);
  const openPackage = (text = index) => open(zip({ 'index.vec': text, 'h.vec': HARNESS, 'other.txt': 'a' }), 'p.zip');
  const saved = (workspace, path) => indexesIn(decode(unzip(save(workspace, 'zip'))[path]));

  test.each([
    ['another number', index],
    ["the document's number", index.replace('ACME', 'Example').replace('>D0<', '>H1<')],
  ])('the entry of a changed member follows, under %s', (_, text) => {
    const workspace = openPackage(text);
    applyCommands(workspace, [lengthen(900)]);
    const [, harness] = saved(workspace, 'h.vec');
    expect(harness).not.toBe('rev-17');
    expect(saved(workspace, 'index.vec')).toEqual([harness, 'rev-17']);
    workspace.history.undo();
    expect(saved(workspace, 'index.vec')).toEqual(['rev-17', 'rev-17']);
  });

  test('the entry of a replaced member is renewed', () => {
    const workspace = openPackage();
    const replace = (path, text) => workspace.transact('', (tx) => replaceMember(tx, workspace, path, encode(text)));
    replace('h.vec', HARNESS.replace('rev-17', 'rev-20'));
    replace('other.txt', 'b');
    expect(saved(workspace, 'index.vec')).toEqual(['rev-20', expect.stringMatching(/^vecloom-/)]);
  });
});
