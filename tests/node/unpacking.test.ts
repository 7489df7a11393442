// Main's side of `Host.unpack`, with its real worker thread.
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { CHUNK_BYTES } from '../../src/bridge/host';
import { unpack } from '../../src/core/package/archive/archive';
import { gunzip } from '../../src/core/package/archive/gzip';
import { unpackedFromStream } from '../../src/core/package/archive/unpack-stream';
import { openWorkspace } from '../../src/core/package/workspace';
import { ByteStore } from '../../src/main/byte-store';
import { unpackThreads } from '../../src/main/unpack-threads';
import { zip } from '../support/archives';
import { BAD_FILES, tarHeader } from '../support/fixtures/bad-files';
import { BASIC, harnessXml } from '../support/fixtures/fixture';

const folder = fs.mkdtempSync(join(tmpdir(), 'vecloom-'));
const store = new ByteStore();
const workers = [];
let startWorker;

beforeAll(async () => {
  const output = { entryFileNames: 'worker.mjs' };
  const bundle = { ssr: 'src/main/unpack-worker.ts', outDir: folder, emptyOutDir: false, rolldownOptions: { output } };
  await build({ configFile: false, logLevel: 'error', ssr: { noExternal: true }, build: bundle });
  startWorker = unpackThreads(() => {
    workers.push(new Worker(join(folder, 'worker.mjs')));
    return workers.at(-1);
  });
}, 120_000);
afterAll(async () => {
  await Promise.all(workers.map((worker) => worker.terminate()));
  fs.rmSync(folder, { recursive: true });
});

async function opened(name, content) {
  fs.writeFileSync(join(folder, name), content);
  const { id } = await store.open(join(folder, name));
  return { id, next: () => store.unpack(id, name, startWorker) };
}

async function unpackedByMain(name, content) {
  const { id, next } = await opened(name, content);
  const updates = [await next()];
  while (!updates.at(-1).listing) updates.push(await next());
  const chunks = updates.flatMap(({ chunk }) => (chunk ? [chunk] : []));
  return { id, updates, chunks, source: unpackedFromStream(name, Buffer.concat(chunks), updates.at(-1).listing) };
}

// The random member makes each archive too large to go to the worker in one message.
const FILES = {
  'top/a.vec': Buffer.from(harnessXml(BASIC)),
  'top/empty.txt': Buffer.alloc(0),
  'top/numbers.txt': Buffer.from(Array.from({ length: 200_000 }, (_, i) => i).join()),
  'top/noise.bin': randomBytes(4_500_000),
};
const TAR = Buffer.concat([
  tarHeader('top/', 0, '5'),
  ...Object.entries(FILES).flatMap(([name, bytes]) => [
    tarHeader(name, bytes.length),
    bytes,
    Buffer.alloc(-bytes.length & 511),
  ]),
  tarHeader('top/link.vec', 0, '1', 'top/a.vec'),
  Buffer.alloc(1024),
]);
const ZIP = zip(FILES);

test.each([
  ['deflated.zip', 'zip', ZIP],
  ['stored.zip', 'zip', zip(FILES, { level: 0 })],
  ['a.tar', 'tar', TAR],
  ['a.tgz', 'tgz', gzipSync(TAR)],
  ['two-streams.tgz', 'tgz', Buffer.concat([gzipSync(TAR.subarray(0, 700_000)), gzipSync(TAR.subarray(700_000))])],
])('%s is unpacked in chunks, and main keeps the archive for saving', async (name, format, archive) => {
  const { id, updates, chunks, source } = await unpackedByMain(name, archive);
  const names = ({ entries }) => entries.map((entry) => [entry.name, entry.isFile]);
  expect([source.format, names(source)]).toEqual([format, names(unpack(name, archive))]);
  const expected = { ...FILES, 'top/': Buffer.alloc(0), 'top/link.vec': FILES['top/a.vec'] };
  expect(source.entries.filter((entry) => !expected[entry.name].equals(entry.bytes))).toHaveLength(0);
  expect(updates[0].fractionRead).toBeLessThan(1);
  expect(Math.max(...chunks.map(({ buffer }) => buffer.byteLength))).toBe(CHUNK_BYTES);
  expect(Buffer.from(archive).equals(store.bases([id]).get(id))).toBe(true);
});

test('a lone file needs no worker, whatever its name', async () => {
  const { id } = await opened('lone.zip', harnessXml(BASIC));
  expect(await store.unpack(id, 'lone.zip', expect.unreachable)).toEqual({ listing: { format: 'vec', entries: [] } });
});

test('a gzip stream that is unpacked twice for its size is still put out once', () => {
  const output = [];
  gunzip(gzipSync(TAR), undefined, 1_000_000, (chunk) => output.push(chunk));
  expect(Buffer.concat(output).equals(TAR)).toBe(true);
});

const BAD_ARCHIVES = [
  ...BAD_FILES.filter(([name]) => !name.endsWith('.vec')),
  ['other.7z', Buffer.from('7z\xbc\xaf\x27\x1c', 'latin1'), '7-Zip archives are no VEC packages'],
  ['lone.gz', gzipSync(harnessXml(BASIC)), 'the gzip file holds no TAR archive'],
  ['late.tgz', gzipSync(TAR).subarray(0, -20), 'the gzip archive is cut off'],
];

test.each(BAD_ARCHIVES)('%s is refused in the same words as on the command line', async (name, content, words) => {
  const refusal = (work) => work().then(expect.unreachable, ({ message }) => message);
  const byMain = await refusal(async () => openWorkspace((await unpackedByMain(name, content)).source));
  const byCore = await refusal(async () => openWorkspace(unpack(name, content)));
  expect(byMain).toContain(words);
  expect(byMain).toBe(byCore.startsWith(`${name}: `) ? byCore : `${name}: ${byCore}`);
});

test('releasing an archive ends its worker, fails the waiting call, and leaves the next archive unharmed', async () => {
  const { id, next } = await opened('cancelled.zip', ZIP);
  await next();
  const running = workers.filter(({ threadId }) => threadId !== -1);
  const worker = running.findLast((each) => each.listenerCount('message') > 0);
  const [waiting, exited] = [next(), once(worker, 'exit')];
  store.release([id]);
  await expect(waiting).rejects.toThrow('unpacking was cancelled');
  await exited;
  expect(next).toThrow('that file is not open');
  expect((await unpackedByMain('next.zip', ZIP)).source.entries).toHaveLength(4);
});

test('an archive that is released before its first bytes have come starts no worker', async () => {
  const { id } = await opened('early.zip', ZIP);
  const waiting = store.unpack(id, 'early.zip', expect.unreachable);
  store.release([id]);
  await expect(waiting).rejects.toThrow('unpacking was cancelled');
});

test('a worker that dies fails the call', async () => {
  const { id } = await opened('dies.zip', zip({ 'a.vec': 'a' }));
  const dying = unpackThreads(() => new Worker('throw new Error("out of memory")', { eval: true }));
  await expect(store.unpack(id, 'dies.zip', dying)).rejects.toThrow('out of memory');
});
