import { describe, expect, test } from 'vitest';
import { applyCommands } from '../../../../src/core/commands';
import { newHarnessFile } from '../../../../src/core/document/new-file';
import { nextVersion, stemForVersion } from '../../../../src/core/harness/parts/next-version';
import { unzip } from '../../../support/archives';
import { decode, edit, open, refusal, same, save } from '../../../support/editing';
import { attachmentFiles, attachmentPackage, partsXml, recordsXml } from '../../../support/fixtures/item-fixture';

const raise = { op: 'newVersion', description: 'Clip <moved>', designer: 'Berg', date: '2026-05-04T10:00:00+02:00' };
const compact = (xml) => xml.replace(/>\s+</g, '><').replace(/ (id|xsi:type)="[^"]*"/g, '');
const identities = (bytes) =>
  [...compact(decode(bytes)).matchAll(/<DocumentNumber>([^<]*)<\/DocumentNumber><DocumentVersion>([^<]*)/g)].map(
    ([, number, version]) => `${number} ${version}`,
  );

test('the next version follows the scheme of the last', () => {
  const pairs = {
    1: '2',
    A: 'B',
    '009': '010',
    '1.9': '1.10',
    99: '100',
    Z: 'AA',
    az: 'ba',
    'Rev C': 'Rev D',
    '2b': '2c',
    '3-draft': '4-draft',
    draft: 'draft.1',
    '': '1',
  };
  expect(Object.keys(pairs).map(nextVersion)).toEqual(Object.values(pairs));
  expect([
    stemForVersion('door_a', 'A', 'B'),
    stemForVersion('door-v1', '1', '2'),
    stemForVersion('971-1', '1', '2/x'),
  ]).toEqual(['door_B', 'door-v2', '971-1_2-x']);
});

describe.each(['1.1.1', '1.1.3', '1.2.2', '2.2.0'])('VEC %s', (version) => {
  test('a new version adds its change after the earlier ones', () => {
    const { text, notices } = edit(recordsXml(version), { ...raise, changeRequest: 'CR-78' });
    expect(compact(text)).toContain(
      '</ChangeDescription><ChangeDescription><Label>B</Label><Description><LanguageCode>En</LanguageCode><Value>Clip &lt;moved&gt;</Value></Description>' +
        '<ChangeDate>2026-05-04T10:00:00+02:00</ChangeDate><ResponsibleDesigner><LastName>Berg</LastName></ResponsibleDesigner><RelatedChangeRequest>CR-78<',
    );
    expect(text).toContain('<DocumentVersion>B</DocumentVersion>');
    expect(notices).toEqual(['Version B keeps 1 approval of the version before it.']);
    expect(edit(recordsXml(version), { ...raise, date: undefined, approvals: 'remove' }).text).not.toContain(
      '<Approval',
    );
  });

  test('the title block changes the description that is shown', () => {
    const { text } = edit(recordsXml(version), {
      op: 'setTitleBlock',
      description: 'Right door',
      type: 'HarnessDescription',
    });
    expect(text.match(/(?<=<Value>)[^<]*/g).slice(0, 2)).toEqual(['Tür links', 'Right door']);
  });
});

test('a new harness gets its own name', () => {
  const { bytes, text } = edit(newHarnessFile().tree.toBytes(), {
    op: 'setTitleBlock',
    number: 4811,
    company: 'ACME',
    type: '',
    description: 'Roof',
  });
  expect(identities(bytes)).toEqual(['4811 1']);
  expect(compact(text)).toContain('<Value>Roof</Value></Description><CompanyName>ACME</CompanyName>');
});

test('what would be wrong is refused', () => {
  expect(refusal(recordsXml('1.1.3'), { ...raise, designer: undefined })).toBe(
    'in VEC 1.1.3 a change must name its designer',
  );
  expect(refusal(recordsXml('2.1.0'), { ...raise, version: 'A' })).toBe('DOOR is at version A already');
  expect(refusal(recordsXml('2.1.0'), { ...raise, description: ' ' })).toContain('say what has changed');
  expect(refusal(recordsXml('2.1.0'), { op: 'setTitleBlock', number: '/NULL' })).toContain('stands for no value');
  expect(refusal(partsXml('2.1.0'), { op: 'setTitleBlock', number: 'DRAWING' })).toContain(
    'already has document "DRAWING"',
  );
});

describe('in a package', () => {
  const files = attachmentFiles('2.1.0');
  function after(changes, command) {
    const workspace = open(attachmentPackage('2.1.0', changes), 'a.zip');
    const before = save(workspace, 'zip');
    const { notices } = applyCommands(workspace, [command]);
    const saved = unzip(save(workspace, 'zip'));
    workspace.history.undo();
    expect(same(save(workspace, 'zip'), before)).toBe(true);
    return { notices, index: identities(saved['index.vec']), tests: identities(saved['tests.vec']) };
  }

  test('the index and references in other files follow', () => {
    expect(after({}, raise)).toEqual({
      notices: [],
      index: ['HARNESS B', 'TESTS A', 'SYMBOL A', 'STANDARD A'],
      tests: ['TESTS A', 'HARNESS B'],
    });
    expect(after({}, { op: 'setTitleBlock', document: 'SYMBOL', number: 'S-1' }).index[2]).toBe('S-1 A');
    expect(after({}, { op: 'setTitleBlock', number: 'H-9' }).tests[1]).toBe('H-9 A');
  });

  test('so they do after an edit of the bare field', () => {
    const set = (field, value) =>
      after({}, { op: 'setField', element: 'HARNESS', member: 'harness_A.vec', field, value });
    expect(set('DocumentVersion', 'C')).toMatchObject({ index: { 0: 'HARNESS C' }, tests: ['TESTS A', 'HARNESS C'] });
    expect(set('DocumentNumber', 'H-9')).toMatchObject({ index: { 0: 'H-9 A' }, tests: ['TESTS A', 'H-9 A'] });
  });

  describe("a part's identity", () => {
    const part = (number) =>
      `<PartVersion id="${number}"><CompanyName>ACME</CompanyName><PartNumber>${number}</PartNumber><PartVersion>1</PartVersion><PrimaryPartType>ConnectorHousing</PrimaryPartType></PartVersion>`;
    function renumbered(value) {
      const adding = (path, parts) => [path, files[path].replace('<Unit', `${parts}<Unit`)];
      const changes = [adding('tests.vec', part('H-1') + part('H-2')), adding('index.vec', part('H-1'))];
      const workspace = open(attachmentPackage('2.1.0', Object.fromEntries(changes)), 'a.zip');
      const command = { op: 'setField', element: 'H-1', member: 'harness_A.vec', field: 'PartNumber', value };
      const { notices } = applyCommands(workspace, [command]);
      const saved = unzip(save(workspace, 'zip'));
      const first = (path) => /<PartNumber>([^<]*)/.exec(decode(saved[path]))[1];
      return [['harness_A.vec', 'tests.vec', 'index.vec'].map(first), notices];
    }

    test('changes in every file', () => {
      expect(renumbered('H-7')).toEqual([['H-7', 'H-7', 'H-7'], ['The part was changed in index.vec, tests.vec too.']]);
    });

    test("changes here alone where it becomes another part's", () => {
      expect(renumbered('H-2')).toEqual([
        ['H-2', 'H-1', 'H-1'],
        [
          'Part H-2, version 1 is already in tests.vec, and this now means the same part.',
          'Part H-1, version 1 in index.vec, tests.vec was left as it is.',
        ],
      ]);
    });
  });

  test('an entry under another number follows in its version', () => {
    expect(after({ 'index.vec': files['index.vec'].replace('>HARNESS<', '>own<') }, raise).index[0]).toBe('own B');
  });

  test('an entry that had fallen behind catches up', () => {
    expect(after({ 'index.vec': files['index.vec'].replace('>A<', '>1<') }, raise).index[0]).toBe('HARNESS B');
  });

  test('a history goes on naming the old version', () => {
    const entry =
      '<ItemHistoryEntry id="h"><Type>Derivation</Type><PredecessorVersion>HARNESS</PredecessorVersion><SuccessorVersion>TESTS</SuccessorVersion></ItemHistoryEntry>';
    expect(after({ 'tests.vec': files['tests.vec'].replace('<Unit', `${entry}<Unit`) }, raise)).toMatchObject({
      tests: ['TESTS A', 'HARNESS A'],
      notices: ['HARNESS in tests.vec is an earlier version in a history, and was left as it is.'],
    });
  });

  test('a copy with content keeps its version', () => {
    const { tests } = after({ 'tests.vec': files['harness_A.vec'] }, { ...raise, member: 'harness_A.vec' });
    expect(tests[0]).toBe('HARNESS A');
  });
});
