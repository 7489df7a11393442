import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { checkFileSize } from '../../../src/core/limits';
import { unpack } from '../../../src/core/package/archive/archive';
import { tarWatcher } from '../../../src/core/package/archive/tar';
import { shell, zip } from '../../support/archives';
import { open } from '../../support/editing';
import { BAD_FILES, tarHeader, withField } from '../../support/fixtures/bad-files';
import { needs } from '../../support/fixtures/equipment';

const joined = (...parts) => Buffer.concat(parts.flat());
const END = Buffer.alloc(1024);
const small = zip({ a: 'a'.repeat(5000), b: 'b' });
const large = zip({ a: Array.from({ length: 30_000 }, (_, i) => (i * i) % 99_991).join() });

test.each(BAD_FILES)('%s is refused with its cause and place', (name, content, message) => {
  expect(() => open(content, name)).toThrow(
    expect.objectContaining({ name: 'InputError', message: expect.stringContaining(message) }),
  );
});

function withCount(count) {
  const copy = Buffer.from(small);
  copy.writeUInt16LE(count, copy.length - 12);
  return copy;
}

/** Sets the checksum and both sizes of the first member to zero, in the list of members. */
const wiped = (bytes) => [16, 20, 24].reduce((copy, field) => withField(copy, field, 0), bytes);

const links = Array.from({ length: 2048 }, (_, i) => tarHeader(`link${i}`, 0, '1', 'a'));

test.each([
  ['a ZIP member that is larger than it states', withField(small, 24, 10), /"a" is damaged.* the 10 bytes/],
  ['the same, of several slices', withField(large, 24, 10), /"a" is damaged.* the 10 bytes/],
  ['a ZIP member that states more than it could hold', withField(small, 24, 2 ** 30), /"a" is damaged/],
  [
    'ZIP members that share their data',
    withField(zip({ a: 'a', b: 'b'.repeat(99) }, { level: 0 }), 20, 200),
    /overlap/,
  ],
  ['a ZIP member whose entry was wiped', wiped(small), /disagrees with the member at byte 0/],
  ['a ZIP member with two names', Buffer.from(small).fill('x', 30, 31), /disagrees with the member at byte 0/],
  ['a ZIP that counts too few members', withCount(1), /more members than the 1 that it counts/],
  ['a ZIP that counts none', withCount(0).fill(0, small.length - 6), /more members than the 0/],
  ['a ZIP that counts too many', withCount(60_001), /more than 60000 members/],
  ['a TAR member beyond the limit', joined(tarHeader('a', 2 ** 31), END), /more than 2 GiB/],
  [
    'TAR links that multiply a file',
    joined(tarHeader('a', 2 ** 20), Buffer.alloc(2 ** 20), links, END),
    /more than 2 GiB/,
  ],
  [
    'a TAR with a wiped header',
    joined(tarHeader('a', 0), Buffer.alloc(512), tarHeader('c', 0), END),
    /damaged at byte 512 after "a"/,
  ],
  ['a TAR cut off in its first header', tarHeader('a', 0).subarray(0, 300), /TAR archive is cut off/],
  [
    'a TAR name without end',
    joined(tarHeader('', 2 ** 17, 'L'), Buffer.alloc(2 ** 17, 'a'), tarHeader('a', 0), END),
    /longer than 65535/,
  ],
  // Cut off, to show that they are refused before their end.
  ['gzip of zeros', gzipSync(Buffer.alloc(2 ** 16)).subarray(0, -9), /holds no TAR/],
  [
    'gzip of a TAR member beyond the limit',
    gzipSync(joined(tarHeader('a', 2 ** 31), END)).subarray(0, -9),
    /more than 2 GiB/,
  ],
  ['xz', Buffer.from('\xfd7zXZ\0', 'latin1'), /xz archives are no VEC packages/],
])('%s is refused', (_, bytes, message) => {
  expect(() => unpack('a', bytes)).toThrow(message);
});

test('a streamed ZIP tells an empty member from a wiped entry', needs('GNU tools'), () => {
  const streamed = (content) => shell({ a: content }, 'zip -q - a | cat');
  expect(unpack('a', streamed('')).entries.map(({ bytes }) => bytes.length)).toEqual([0]);
  expect(() => unpack('a', wiped(streamed('a'.repeat(99))))).toThrow('disagrees with the member at byte 0');
});

test("a ZIP member's own header may spell its name with other slashes and in another code page", () => {
  const bytes = Buffer.from(zip({ 'a/ä': 'b' }));
  bytes.write('a\\\xe4\xe4', 30, 'latin1');
  expect(unpack('a', bytes).entries.map(({ name }) => name)).toEqual(['a/ä']);
});

test('members are counted as they come, also where a header lies across two pieces', () => {
  const [watch, header] = [tarWatcher(() => expect.unreachable()), tarHeader('a', 0)];
  const add = (i) => (watch(header.subarray(0, 130), i * 512), watch(header.subarray(130), i * 512 + 130));
  for (let i = 0; i < 60_000; i++) add(i);
  expect(() => add(60_000)).toThrow('more than 60000 members');
});

test('gzip that goes on long after its TAR has ended is refused', () => {
  const watch = tarWatcher(() => expect.unreachable());
  watch(joined(tarHeader('a', 0), END), 0);
  watch(END, 2 ** 26);
  expect(() => watch(END, 2 ** 26 + 1024)).toThrow('damaged at byte 512: no member follows');
});

test('a file may have 2 GiB less one byte', () => {
  expect(() => checkFileSize(2 ** 31 - 1)).not.toThrow();
  expect(() => checkFileSize(2 ** 31)).toThrow('the file is larger than 2 GiB');
});
