import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { applyCommands } from '../../../src/core/commands';
import { symbolOf } from '../../../src/core/harness/parts/master-data';
import { wireFacts } from '../../../src/core/harness/wires/wire-facts';
import {
  addMember,
  assignParts,
  createIndex,
  removeMember,
  replaceMember,
} from '../../../src/core/package/member-edits';
import { infoOf } from '../../../src/core/reports/info';
import { indexXml, shell, unzip, zip } from '../../support/archives';
import { decode, encode, open, same, save, split } from '../../support/editing';
import { hasSchemas, needs } from '../../support/fixtures/equipment';
import { BASIC, element, fields, harnessXml, VERSIONS } from '../../support/fixtures/fixture';
import { schemaErrors } from '../../support/libxml2';

const part = (id, PartNumber) =>
  element(
    'PartVersion',
    id,
    fields({ CompanyName: 'ACME', PartNumber, PartVersion: 1, PrimaryPartType: 'ConnectorHousing' }),
  );
const withPart = (xml, id, number) => xml.replace('<Unit ', `${part(id, number)}$&`);
const HARNESS = withPart(harnessXml(BASIC), 'plug', '4711');
const SYMBOL = '<svg xmlns="http://www.w3.org/2000/svg"/>';
const LONG = `${'very-long-folder-name/'.repeat(6)}notes.txt`;
const FILES = {
  'index.vec': indexXml([['Tür/harness.vec'], ['symbols/Größe.svg', '4711'], [LONG]]),
  'Tür/harness.vec': HARNESS,
  'symbols/Größe.svg': SYMBOL,
  [LONG]: 'notes',
};
const renamed = (rename) => Object.fromEntries(Object.entries(FILES).map(([name, content]) => [rename(name), content]));
const LITTER = { '__MACOSX/Tür/._harness.vec': '\0\x05\x16\x07', '.DS_Store': 'x', 'symbols/._Größe.svg': 'x' };

/** Names as Windows writes them: in the DOS code page, and without the flag for UTF-8. */
function dosZip() {
  const bytes = Buffer.from(
    zip(
      renamed((name) => name.replace('ü', '#').replace('öß', '%%')),
      { level: 0 },
    ),
  );
  return new Uint8Array(
    Buffer.from(bytes.toString('latin1').replaceAll('T#r/', 'T\x81r/').replaceAll('Gr%%e', 'Gr\x94\xe1e'), 'latin1'),
  );
}

const PACKINGS = [
  ['a plain ZIP', 'zip', () => zip(FILES)],
  ['one top folder', 'zip', () => zip({ 'pkg/': '', ...renamed((name) => `pkg/${name}`) })],
  ['backslashes', 'zip', () => zip(renamed((name) => `pkg\\${name.replaceAll('/', '\\')}`))],
  ['./', 'zip', () => zip(renamed((name) => `./${name}`))],
  [
    'macOS litter and decomposed names',
    'zip',
    () => zip({ ...renamed((name) => `pkg/${name.normalize('NFD')}`), ...LITTER }),
  ],
  ['the DOS code page', 'zip', dosZip],
  ['Info-ZIP as a stream', 'zip', () => shell(FILES, 'zip -qr - . | cat'), needs('GNU tools')],
  ['Info-ZIP with ZIP64', 'zip', () => shell(FILES, 'zip -qr -fz a.zip * && cat a.zip'), needs('GNU tools')],
  ['GNU tar', 'tar', () => shell(FILES, 'tar --format=gnu -cf - .'), needs('GNU tools')],
  ['ustar', 'tar', () => shell(FILES, 'tar --format=ustar -cf - *'), needs('GNU tools')],
  ['pax and gzip', 'tgz', () => shell(FILES, 'tar --format=pax -czf - .'), needs('GNU tools')],
  ['gzip padded with zeros', 'tgz', () => shell(FILES, 'tar -czf - .; head -c 3000 /dev/zero'), needs('GNU tools')],
];

for (const [name, format, make, options = {}] of PACKINGS)
  describe(name, options, () => {
    let bytes;
    beforeAll(() => void (bytes = make()));

    test('opens with its members and symbols, and saves as the same bytes', () => {
      const workspace = open(bytes, 'whatever.bin');
      expect(workspace.members.map((member) => member.path).sort()).toEqual(Object.keys(FILES).sort());
      expect([infoOf(workspace), workspace.notices]).toMatchObject([{ format: 'vec-package', lengthMm: 2150 }, []]);
      expect(symbolOf(workspace, workspace.files[0].byId('plug')).path).toBe('symbols/Größe.svg');
      expect(same(save(workspace, format), bytes)).toBe(true);
    });

    test('after an edit, other tools find the same names, and every other member as it was', needs('GNU tools'), () => {
      const workspace = open(bytes);
      applyCommands(workspace, [split('S2', 100)]);
      const saved = save(workspace, format);
      const listing =
        format === 'zip'
          ? 'unzip -tq a >&2; unzip -Z1 a; unzip -p a -x "*harness.vec" | cksum'
          : 'tar -tf a; tar -xOf a --exclude=harness.vec | cksum';
      expect(decode(shell({ a: saved }, listing.replace('>&2', '>/dev/null')))).toBe(
        decode(shell({ a: bytes }, listing.replace('unzip -tq a >&2; ', ''))),
      );
      expect(infoOf(open(saved)).nodes).toBe(7);
      workspace.history.undo();
      expect(same(save(workspace, format), bytes)).toBe(true);
    });
  });

test.each([
  ['tar', 'tar -xf a'],
  ['tgz', 'tar -xzf a'],
  ['zip', 'unzip -q a'],
])('a package converts to %s', needs('GNU tools'), (format, unpack) => {
  const source = format === 'zip' ? shell(FILES, 'tar -czf - .') : zip(FILES);
  expect(decode(shell({ a: save(open(source), format) }, `${unpack}; cat ${LONG} symbols/Größe.svg`))).toBe(
    `notes${SYMBOL}`,
  );
});

test('with no index, that is said and the VEC files found are opened and summed', () => {
  const workspace = open(zip({ 'top/a.vec': HARNESS, 'top/b.xml': HARNESS, 'top/c.xml': '<other/>' }));
  expect(workspace.notices).toEqual([
    'The package has no index.vec. The VEC files found in it were opened: a.vec, b.xml.',
  ]);
  expect(infoOf(workspace)).toMatchObject({ nodes: 12, lengthMm: 4300 });
  expect(() => applyCommands(workspace, [split('S2', 100)])).toThrow(/S2 in a.vec, S2 in b.xml/);
  applyCommands(workspace, [{ ...split('S2', 100), member: 'b.xml' }]);
  expect(workspace.files.map((file) => file.all('TopologyNode').length)).toEqual([6, 7]);
});

test("a wire's cross-section is found in another member, by company, part number and version", () => {
  const described = (area, id) =>
    withPart(harnessXml({ wires: { W1: { area } } }), id, 'FLRY').replace(
      `<Identification>wire-${area}</Identification>`,
      `$&<DescribedPart>${id}</DescribedPart>`,
    );
  const stub = described(9, 'here')
    .replace(/<CrossSectionArea.*?<\/CrossSectionArea>/s, '')
    .replace('</Component>', '<Part>here</Part>$&');
  const areaWith = (master) => {
    const workspace = open(zip({ 'a.vec': stub, 'b.vec': master }));
    return wireFacts(workspace, workspace.files[0].byId('W1-ref')).areaMm2;
  };
  expect(areaWith(described(2.5, 'there'))).toBe(2.5);
  expect(areaWith(described(2.5, 'there').replace('<PartVersion>1<', '<PartVersion>2<'))).toBeUndefined();
});

const fileNames = (index) => [...decode(index).matchAll(/<FileName>(.*?)</g)].map((match) => match[1]);

describe.each(VERSIONS)('the index (tutorial 9.1) in VEC %s', (version) => {
  const expectValid = (index) => hasSchemas && expect(schemaErrors(index, version)).toEqual([]);

  test('stays true as members are added, replaced and removed, and undo takes it all back', () => {
    const index = indexXml([['harness.vec'], ['old.svg', '0815'], ['notes.txt']], version);
    const bytes = zip({
      'pkg/index.vec': index,
      'pkg/harness.vec': HARNESS,
      'pkg/old.svg': SYMBOL,
      'pkg/notes.txt': 'a',
    });
    const workspace = open(bytes);
    workspace.history.transact('test', (tx) => {
      addMember(tx, workspace, 'symbols\\new.svg', encode(SYMBOL));
      assignParts(tx, workspace, 'symbols/new.svg', [workspace.files[0].byId('plug')]);
      replaceMember(tx, workspace, 'notes.txt', encode('b'));
      removeMember(tx, workspace, 'old.svg');
    });
    const saved = save(workspace, 'zip');
    const files = unzip(saved);
    expect(Object.keys(files)).toEqual(['pkg/index.vec', 'pkg/harness.vec', 'pkg/notes.txt', 'pkg/symbols/new.svg']);
    expect([fileNames(files['pkg/index.vec']), decode(files['pkg/notes.txt'])]).toEqual([
      ['harness.vec', 'notes.txt', 'symbols/new.svg'],
      'b',
    ]);
    expect(decode(files['pkg/index.vec'])).toContain('<DataFormat>image/svg+xml<');
    expect(decode(files['pkg/index.vec'])).not.toContain('0815');
    expectValid(files['pkg/index.vec']);
    const reopened = open(saved);
    expect(symbolOf(reopened, reopened.files[0].byId('plug')).path).toBe('symbols/new.svg');
    workspace.history.undo();
    expect(same(save(workspace, 'zip'), bytes)).toBe(true);
  });

  test('is written for a lone file that is saved as a package, and on request for a package without one', () => {
    const xml = harnessXml({ ...BASIC, version });
    const bare = open(zip({ 'door.vec': xml }));
    bare.history.transact('test', (tx) => createIndex(tx, bare));
    for (const workspace of [open(xml, 'door.vec'), bare]) {
      const files = unzip(save(workspace, 'zip'));
      expect([decode(files['door.vec']), fileNames(files['index.vec'])]).toEqual([xml, ['door.vec']]);
      expectValid(files['index.vec']);
    }
  });
});

test.each([
  [(tx, w) => addMember(tx, w, '../up.txt', encode('')), /no path inside a package/],
  [(tx, w) => addMember(tx, w, 'SYMBOLS/größe.svg', encode('')), /already has a member/],
  [(tx, w) => replaceMember(tx, w, 'Tür/harness.vec', encode('<a>')), /Tür\/harness.vec: line 1: the file is cut off/],
  [(tx, w) => removeMember(tx, w, 'index.vec'), /kept up to date by VecLoom/],
  [(tx, w) => removeMember(tx, w, 'Tür/harness.vec'), /only VEC file/],
])('a member edit that would spoil the package is refused (%#)', (work, message) => {
  const bytes = zip(FILES);
  const workspace = open(bytes);
  expect(() => workspace.history.transact('test', (tx) => work(tx, workspace))).toThrow(message);
  expect(same(save(workspace, 'zip'), bytes)).toBe(true);
});

test('the index follows a VEC member that is replaced by another document, and a part has one symbol', () => {
  const workspace = open(zip(FILES));
  workspace.history.transact('test', (tx) => {
    replaceMember(tx, workspace, 'Tür/harness.vec', encode(HARNESS.replace('>H1<', '>H2<')));
    addMember(tx, workspace, 'new.svg', encode(SYMBOL));
    assignParts(tx, workspace, 'new.svg', [workspace.files[0].byId('plug')]);
  });
  expect(decode(unzip(save(workspace, 'zip'))['index.vec'])).toContain(
    '<CompanyName>ACME</CompanyName><DocumentNumber>H2<',
  );
  expect(symbolOf(workspace, workspace.files[0].byId('plug')).path).toBe('new.svg');
});

test('a member that cannot be read is named and kept, and the rest opens', () => {
  const workspace = open(zip({ ...FILES, 'bad.vec': '<a>' }));
  applyCommands(workspace, [split('S2', 100)]);
  expect([workspace.faults, decode(unzip(save(workspace, 'zip'))['bad.vec'])]).toEqual([
    ['bad.vec: line 1: the file is cut off inside <a>'],
    '<a>',
  ]);
});

test('a bad archive is refused with its cause', () => {
  const stored = zip({ 'a.vec': HARNESS }, { level: 0 });
  const changed = (bytes, at, value) => Object.assign(bytes.slice(), { [at]: value });
  const tar = save(open(HARNESS), 'tar');
  const tgz = new Uint8Array(gzipSync(tar));
  expect(() => open(stored.slice(0, -30))).toThrow(/cut off or damaged/);
  expect(() => open(changed(stored, 500, 63))).toThrow(/"a.vec" fails its checksum/);
  expect(() => open(changed(stored, Buffer.from(stored).lastIndexOf('PK\x01\x02') + 8, 1))).toThrow(
    /"a.vec" is encrypted/,
  );
  expect(() => open(tar.slice(0, 3000))).toThrow(/TAR archive is cut off/);
  expect(() => open(tgz.slice(0, -20))).toThrow(/cut off or fails its checksum/);
  expect(() => open(changed(tgz, tgz.length - 6, ~tgz.at(-6)))).toThrow(/fails its checksum/);
  expect(() => open(zip({ 'a.txt': 'x' }))).toThrow(/holds no VEC or KBL file/);
});

test('a damaged archive opens or is refused, and never fails in another way', () => {
  const archives = ['zip', 'tar', 'tgz'].map((format) => save(open(harnessXml({})), format));
  const property = fc.property(fc.constantFrom(...archives), fc.nat(), fc.nat(255), (archive, at, value) => {
    try {
      expect(infoOf(open(Object.assign(archive.slice(), { [at % archive.length]: value }))).nodes).toBe(0);
    } catch (error) {
      expect(error.name, error.stack).toBe('InputError');
    }
  });
  fc.assert(property, { seed: 4968, numRuns: 600 });
});
