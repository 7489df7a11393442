import { afterAll, expect, test, vi } from 'vitest';
import { applyCommands } from '../../../src/core/commands';
import { pack } from '../../../src/core/package/archive/archive';
import { addMember, removeMember, replaceMember } from '../../../src/core/package/member-edits';
import { restoreWorkspace, savedChunks, snapshotOf } from '../../../src/core/package/snapshot';
import { buffersIn, workspaceData, workspaceFrom } from '../../../src/core/package/workspace-data';
import { putBackTransferBuffers, takeTransferBuffers } from '../../../src/renderer/host/transfer-buffers';
import { readBytes, unzip, zip } from '../../support/archives';
import { decode, encode, open, same, split } from '../../support/editing';
import { SAMPLE } from '../../support/fixtures/equipment';
import { BASIC, harnessXml } from '../../support/fixtures/fixture';
import { kblXml } from '../../support/fixtures/kbl-fixture';

// Archives carry the time of packing.
vi.useFakeTimers({ toFake: ['Date'] });
afterAll(() => vi.useRealTimers());

const xml = harnessXml(BASIC).replace('<VecVersion>', '<!-- Tür -->$&');
const declared = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>${xml.replace(/^<\?.*?\?>/, '')}`;
const bytes = (text, encoding) => new Uint8Array(Buffer.from(text, encoding));
const SOURCES = [
  ['UTF-8', encode(xml), 'vec'],
  ['UTF-8 with a mark', encode(`\ufeff${declared('ISO-8859-1')}`), 'vec'],
  ['UTF-16', bytes(`\ufeff${xml}`, 'utf16le'), 'vec'],
  ['Latin-1', bytes(declared('ISO-8859-1'), 'latin1'), 'vec'],
  ['a guessed encoding', bytes(xml, 'latin1'), 'vec'],
  ['KBL', encode(kblXml()), 'vec'],
  ['a lone file saved as a package', encode(xml), 'tgz'],
  ['an archive of KBL', zip({ 'a.kbl': kblXml() }), 'zip'],
  ['an archive with a folder and a faulty member', zip({ 'top/a.vec': xml, 'top/b.vec': '<VecContent>' }), 'tar'],
  ['the sample', readBytes(SAMPLE), 'zip'],
];

function taken(workspace) {
  const ids = new Map();
  const snapshot = snapshotOf(workspace, (base) => ids.get(base) ?? ids.set(base, `base ${ids.size}`).get(base));
  return structuredClone([snapshot, new Map([...ids].map(([base, id]) => [id, base]))]);
}

function moved(workspace) {
  const data = workspaceData(workspace);
  const sent = (message) => structuredClone(message, { transfer: [...buffersIn(message)] });
  const transferBuffers = takeTransferBuffers(data, 500).map(sent);
  expect(transferBuffers.length).toBeGreaterThan(1);
  return workspaceFrom(putBackTransferBuffers(sent(data), transferBuffers));
}

function expectKept(workspace, format) {
  const saved = pack(workspace.packRequest(format));
  expect(same(Buffer.concat(savedChunks(...taken(workspace), format)), saved)).toBe(true);
  const restored = moved(restoreWorkspace(...taken(workspace)));
  expect(same(pack(restored.packRequest(format)), saved)).toBe(true);
  // A second crash.
  expect(same(Buffer.concat(savedChunks(...taken(restored), format)), saved)).toBe(true);
  expect(restored.faults).toEqual(workspace.faults);
  return saved;
}

function editIn(workspace) {
  const [segment] = workspace.mainFile.all('TopologySegment');
  workspace.history.transact('Rename', (tx) => tx.set(segment, 'Identification', 'Süd €'));
  workspace.history.transact('Remove', (tx) => tx.remove(workspace.mainFile.all('TopologyNode').at(-1)));
}

test.each(SOURCES)('%s is saved and restored from a snapshot as the same bytes', (_, source, format) => {
  const workspace = format === 'vec' ? open(source) : open(source).asPackage();
  const before = expectKept(workspace, format);
  editIn(workspace);
  expect(same(expectKept(workspace, format), before)).toBe(false);
  workspace.history.undo();
  expectKept(workspace, format);
  workspace.history.undo();
  expect(same(expectKept(workspace, format), before)).toBe(true);
});

test.each(SOURCES)('%s is the same after moving between threads', (_, source, format) => {
  const [here, there] = [open(source), moved(open(source.slice()))];
  const facts = (workspace) => {
    editIn(workspace);
    const nodes = workspace.mainFile.all('TopologyNode');
    const uses = nodes.map(({ file, id }) => [file.byId(id).name, file.referencesTo(id)]);
    return [workspace.notices, uses, Buffer.from(pack(workspace.packRequest(format))).toString('latin1')];
  };
  expect(facts(there)).toEqual(facts(here));
});

test('added, replaced and removed members are in a snapshot', () => {
  const workspace = open(zip({ 'a.vec': xml, 'old.txt': 'old', 'gone.txt': 'gone' }));
  workspace.history.transact('Members', (tx) => {
    addMember(tx, workspace, 'empty.txt', encode(''));
    replaceMember(tx, workspace, 'old.txt', encode('new'));
    removeMember(tx, workspace, 'gone.txt');
  });
  const files = Object.entries(unzip(expectKept(workspace, 'zip'))).map(([name, content]) => [name, decode(content)]);
  expect(Object.fromEntries(files)).toEqual({ 'a.vec': xml, 'old.txt': 'new', 'empty.txt': '' });
});

test('a patch is as small in a long list as in a short one', () => {
  const sizes = [10, 1000].map((count) => {
    const segments = Object.fromEntries(
      Array.from({ length: count }, (_, i) => [`S${i}`, [`N${i}`, `N${i + 1}`, 100]]),
    );
    const workspace = open(harnessXml({ segments }));
    applyCommands(workspace, [split('S5', 40)]);
    return workspace.mainFile.tree.toPatch().ranges.length;
  });
  expect(sizes[1]).toBe(sizes[0]);
});
