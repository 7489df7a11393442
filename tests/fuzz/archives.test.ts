import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { pack, unpack } from '../../src/core/package/archive/archive';
import { gunzip } from '../../src/core/package/archive/gzip';
import { shell, zip } from '../support/archives';
import { needs } from '../support/fixtures/equipment';
import { cases, damaged, unlessRefused } from '../support/fuzzing';
import { chance } from '../support/mutations';

const { next } = chance(1);
const noise = (length) => Buffer.from(Uint8Array.from({ length }, () => 48 + next() * 64));
const FILES = { 'a.vec': '<a>text</a>'.repeat(20), [`${'long/'.repeat(22)}ä.txt`]: 'b', empty: '' };
const PIECES = [
  [0],
  [0xff],
  [0xff, 0xff],
  [0, 0, 0, 0],
  [0xff, 0xff, 0xff, 0xff],
  [0xff, 0xff, 0xff, 0x7f],
  '7',
  'PK\x01\x02',
  Buffer.alloc(512),
];
const filesIn = (bytes) => unpack('a', bytes).entries.filter(({ isFile }) => isFile);
const contents = (entries) => entries.map(({ bytes }) => Buffer.from(bytes).toString('latin1'));
const names = (entries) => entries.map(({ name }) => name.replace(/[^ -~]/g, ''));
const byTool = (line) => () => shell(FILES, line);

const ARCHIVES = [
  ['ZIP', () => zip(FILES), 400],
  ['stored ZIP', () => zip(FILES, { level: 0 }), 200],
  ['ZIP of several slices', () => zip({ a: noise(50_000) }), 30],
  ['streamed ZIP', byTool('zip -qrD - . | cat'), 200, needs('GNU tools')],
  ['ZIP64', byTool('zip -qrD -fz .z.zip * && cat .z.zip'), 300, needs('GNU tools')],
  ['gzipped TAR', byTool('tar cz --mtime=@0 --sort=name *'), 200, needs('GNU tools')],
];

for (const [kind, make, count, options = {}] of ARCHIVES)
  test(`a damaged ${kind} is refused, or gives all its files unchanged`, options, () => {
    const whole = make();
    const sound = unpack('a', whole).entries;
    const expected = [contents(sound), names(sound)];
    let refused = 0;
    for (const random of cases(count)) {
      const bytes = damaged(whole, random, PIECES);
      const read = unlessRefused(() => unpack('a', bytes));
      if (!read) refused++;
      else if (read.format !== 'vec') {
        expect([contents(read.entries), names(read.entries)], random.label).toEqual(expected);
        const entries = read.entries.map(({ name }, origin) => ({ name, origin }));
        expect(filesIn(pack({ format: 'tar', original: bytes, entries })).length).toBe(filesIn(bytes).length);
      }
    }
    expect(refused).toBeGreaterThan(count / 3);
  });

function withChecksum(bytes, at) {
  const header = Buffer.from(bytes.buffer, bytes.byteOffset + at, 512).fill(32, 148, 156);
  header.write(
    `${header
      .reduce((total, byte) => total + byte, 0)
      .toString(8)
      .padStart(6, '0')}\0`,
    148,
  );
  return bytes;
}

// TAR has no checksum of its content, so only the list of members can be held to account.
test.each(['gnu', 'pax'])('a damaged %s TAR is refused, or loses no member', needs('GNU tools'), (format) => {
  const whole = shell(
    FILES,
    `tar c -b1 --format=${format} --mtime=@0 --sort=name a.vec empty long/*/*/*/*/*/*/*/*/*/*/*/*/*/*/*/*/*/*/*/*/*/*`,
  );
  expect(filesIn(whole)).toHaveLength(3);
  for (const random of cases(250)) {
    const read = unlessRefused(() => unpack('a', damaged(whole, random, PIECES)));
    if (read?.format === 'tar') expect(read.entries, random.label).toHaveLength(3);

    // A header that lies under a right checksum reads the same with and without gzip.
    const at = 512 * random.below(whole.length / 512);
    const lying = whole.slice();
    lying.set(
      Buffer.from(random.pick(['1', 'L', 'x', 'K', '-1', '77777777777', '\x80', ' ', '\0']), 'latin1'),
      at + random.pick([0, 124, 130, 156]),
    );
    const [plain, packed] = [withChecksum(lying, at), gzipSync(lying)].map((bytes) =>
      unlessRefused(() => contents(filesIn(bytes))),
    );
    expect(packed, random.label).toEqual(plain);
  }
});

test('gzip gives what zlib gives, in one pass or in two', () => {
  const parts = [noise(300), Buffer.from('abc'.repeat(999)), noise(30_000)];
  for (const random of cases(200)) {
    const member = () => gzipSync(random.pick(parts), { level: random.pick([0, 1, 9]) });
    const whole = new Uint8Array(
      Buffer.concat([member(), ...(random.below(2) ? [member()] : []), Buffer.alloc(random.pick([0, 1, 600]))]),
    );
    const isWhole = random.below(4) === 0;
    const bytes = isWhole ? whole : damaged(whole, random, PIECES);
    const read = unlessRefused(() => gunzip(bytes, undefined, random.pick([100, undefined])));
    // zlib also minds bits of the header that say nothing about the content.
    const expected = (() => {
      try {
        return gunzipSync(bytes);
      } catch {
        return gunzipSync(whole);
      }
    })();
    if (read || isWhole) expect(read && expected.equals(read), random.label).toBe(true);
  }
});
