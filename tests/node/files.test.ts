import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { readBytes, replaceFile, writeAtomically } from '../../src/node/files';
import { zip } from '../support/archives';
import { kblXml } from '../support/fixtures/kbl-fixture';

const disk = vi.hoisted(() => ({ isFull: false }));
vi.mock('node:fs/promises', async (original) => {
  const real = await original();
  const open = async (...args) => {
    const handle = await real.open(...args);
    const writeHalf = async (bytes) => {
      await handle.write(bytes.subarray(0, 1));
      throw Object.assign(new Error('no space'), { code: 'ENOSPC' });
    };
    return disk.isFull ? Object.assign(handle, { writeFile: writeHalf }) : handle;
  };
  // Modes do not bind root.
  const access = (...args) =>
    disk.refusal ? Promise.reject(Object.assign(new Error(), { code: disk.refusal })) : real.access(...args);
  return { ...real, open, access };
});

let folder, path;
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'vecloom-'));
  path = join(folder, 'a.vec');
  fs.writeFileSync(path, 'old', { mode: 0o640 });
  disk.isFull = false;
  disk.refusal = undefined;
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

test('a save that fails half way leaves the old file whole, and nothing beside it', async () => {
  disk.isFull = true;
  await expect(writeAtomically(path, Buffer.from('new'))).rejects.toThrow(/cannot write .*a.vec: the disk is full/);
  expect([fs.readFileSync(path, 'utf8'), fs.readdirSync(folder)]).toEqual(['old', ['a.vec']]);
});

test.each([
  ['EACCES', 'permission is denied'],
  ['EROFS', 'the disk is read-only'],
])('a read-only target (%s) stays as it is', async (code, cause) => {
  disk.refusal = code;
  await expect(writeAtomically(path, Buffer.from('new'))).rejects.toThrow(cause);
  expect([fs.readFileSync(path, 'utf8'), fs.readdirSync(folder)]).toEqual(['old', ['a.vec']]);
});

test('a file is replaced only while it has the stamp that is expected', async () => {
  const first = await replaceFile(path, [Buffer.from('o'), Buffer.from('ne')]);
  expect(fs.readFileSync(path, 'utf8')).toBe('one');
  const second = await replaceFile(path, [Buffer.from('two')], first);
  expect(fs.readFileSync(path, 'utf8')).toBe('two');
  fs.writeFileSync(path, 'six');
  fs.utimesSync(path, new Date(), new Date(Date.now() + 2000));
  expect(await replaceFile(path, [Buffer.from('ten')], second)).toBeUndefined();
  expect([fs.readFileSync(path, 'utf8'), fs.readdirSync(folder)]).toEqual(['six', ['a.vec']]);
});

test.skipIf(process.platform === 'win32')("a save keeps the file's mode, and a link stays a link", async () => {
  const link = join(folder, 'link.vec');
  fs.symlinkSync(path, link);
  await writeAtomically(link, Buffer.from('new'));
  expect([fs.readFileSync(path, 'utf8'), fs.statSync(path).mode & 0o777, fs.lstatSync(link).isSymbolicLink()]).toEqual([
    'new',
    0o640,
    true,
  ]);
});

const commented = `<?xml version="1.0"?><!--${'x'.repeat(100_000)}-->${kblXml()}`;
test.each([
  ['after a long comment', Buffer.from(commented)],
  ['in UTF-16', Buffer.from(`\ufeff${commented}`, 'utf16le')],
  ['after a document type', Buffer.from(`<!DOCTYPE a [<!ENTITY b "c">]>${kblXml()}`)],
  ['in an archive', Buffer.from(zip({ 'a.kbl': kblXml(), 'index.vec': '<VecContent/>' }))],
])('KBL %s is never overwritten', async (_, bytes) => {
  fs.writeFileSync(path, bytes);
  await expect(writeAtomically(path, Buffer.from('new'))).rejects.toThrow(/never overwritten/);
  expect(fs.readFileSync(path).equals(bytes)).toBe(true);
});

test.each([
  ['a package with a KBL attachment', zip({ 'a.kbl': kblXml(), 'a.vec': '<VecContent/>' })],
  ['a broken archive', 'PK, and no more'],
])('%s is saved over', async (_, bytes) => {
  fs.writeFileSync(path, bytes);
  await writeAtomically(path, Buffer.from('new'));
  expect(fs.readFileSync(path, 'utf8')).toBe('new');
});

test('a file past the limit is refused before it is read', async () => {
  const path = join(folder, 'huge.vec');
  fs.writeFileSync(path, '');
  fs.truncateSync(path, 3 * 2 ** 30);
  await expect(readBytes(path)).rejects.toThrow('larger than 2 GiB');
});
