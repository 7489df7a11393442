import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { applyCommands } from '../../src/core/commands';
import { restoreWorkspace, snapshotOf } from '../../src/core/package/snapshot';
import { ByteStore } from '../../src/main/byte-store';
import { Journals } from '../../src/main/journals';
import { decode, open, save, split } from '../support/editing';
import { BASIC, harnessXml } from '../support/fixtures/fixture';

let folder, root, path;
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'vecloom-'));
  [root, path] = [join(folder, 'journals'), join(folder, 'a.vec')];
  fs.writeFileSync(path, harnessXml(BASIC));
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

/** Journals two edits, and gives the file as it would be saved after each. */
async function work(version = 1) {
  const byteStore = new ByteStore();
  const journals = new Journals(root, byteStore);
  const { id, size } = await byteStore.open(path);
  const workspace = open(await byteStore.read(id, 0, size));
  const saved = [];
  for (const segment of ['S1', 'S2']) {
    applyCommands(workspace, [split(segment, 10)]);
    const snapshot = snapshotOf(workspace, () => id);
    await journals.keep({ version, time: 5, file: { name: 'a.vec' }, snapshot }, path);
    saved.push(decode(save(workspace)));
  }
  return { journals, saved, own: join(root, fs.readdirSync(root)[0]), base: id };
}

const lost = () => new Journals(root, new ByteStore()).lost();

async function restored() {
  const byteStore = new ByteStore();
  const { entry, bases, isTorn } = await new Journals(root, byteStore).recover((await lost())[0].id);
  for (const { id, size } of bases) await byteStore.read(id, 0, size);
  return [decode(save(restoreWorkspace(entry.snapshot, byteStore.bases(bases.map(({ id }) => id))))), isTorn];
}

test('work comes back without its file, and goes when it is dropped', async () => {
  const { journals, saved } = await work();
  expect(await journals.lost()).toEqual([]);
  fs.rmSync(path);
  expect(await lost()).toMatchObject([{ name: 'a.vec', folder, time: 5 }]);
  expect(await restored()).toEqual([saved[1], false]);
  await journals.drop();
  expect(fs.readdirSync(root)).toEqual([]);
});

test('a torn write gives the state before it, and damage is said', async () => {
  const { saved, own, base } = await work();
  for (const length of [fs.statSync(join(own, 'state-1')).size - 1, 65, 3, 0]) {
    fs.truncateSync(join(own, 'state-1'), length);
    expect(await restored()).toEqual([saved[0], true]);
  }
  fs.truncateSync(join(own, base), 100);
  await expect(restored()).rejects.toThrow('its journal is damaged');
  fs.truncateSync(join(own, 'state-0'), 100);
  expect(await lost()).toMatchObject([{ fault: 'its journal is damaged' }]);
});

test("a running instance's journal is not offered, unless its process id only looks alive", async () => {
  let { own } = await work();
  const giveTo = (pid) => fs.renameSync(own, (own = join(root, `${pid}-${own.slice(-36)}`)));
  giveTo(process.ppid);
  expect(await lost()).toEqual([]);
  giveTo(spawnSync(process.execPath, ['-v']).pid);
  expect(await lost()).toHaveLength(1);
  giveTo(process.ppid);
  fs.utimesSync(own, new Date(0), new Date(0));
  expect(await lost()).toHaveLength(1);
});

test('a journal of a later version is kept, and said to be so', async () => {
  await work(2);
  expect(await lost()).toMatchObject([{ fault: 'it was kept by a newer version of VecLoom' }]);
});

test('a file that changes between two chunks is refused', async () => {
  const byteStore = new ByteStore();
  const { id, size } = await byteStore.open(path);
  await byteStore.read(id, 0, 10);
  fs.appendFileSync(path, '\n');
  await expect(byteStore.read(id, 10, size)).rejects.toThrow(/a.vec: another program is writing to it/);
});
