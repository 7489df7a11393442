// One file for each kind of bad input, with what must be said of it.
import { gzipSync } from 'node:zlib';
import { zip } from './archives';
import { BASIC, harnessXml } from './fixture';

const HARNESS = harnessXml(BASIC);

/** By POSIX: name, size in octal, checksum, type, the name linked to, and the mark. */
export function tarHeader(name, size, type = '0', link = '') {
  const header = Buffer.alloc(512);
  const parts = {
    0: name,
    124: size.toString(8).padStart(11, '0'),
    148: ' '.repeat(8),
    156: type + link,
    257: 'ustar',
  };
  for (const [at, text] of Object.entries(parts)) header.write(text, Number(at));
  header.write(
    `${header
      .reduce((total, byte) => total + byte)
      .toString(8)
      .padStart(6, '0')}\0`,
    148,
  );
  return header;
}

/** Sets a 32-bit field of the first member's entry in the list of members. */
export function withField(archive, offset, value) {
  const copy = Buffer.from(archive);
  copy.writeUInt32LE(value, copy.indexOf('PK\x01\x02') + offset);
  return copy;
}

const packed = zip({ 'a.vec': HARNESS });
const cutTar = Buffer.concat([tarHeader('a.vec', 9000), Buffer.from(HARNESS).subarray(0, 2000)]);

export const BAD_FILES = [
  ['empty.vec', '', 'the file is empty'],
  ['cut.vec', HARNESS.slice(0, HARNESS.indexOf('</VecVersion')), 'line 3: the file is cut off inside <VecVersion>'],
  ['malformed.vec', '<a>\n<b></a>', 'line 2: </b> is expected here'],
  ['page.vec', '<html/>', 'its root is <html>'],
  ['picture.vec', Buffer.from('\x89PNG\r\n\xc3\xa4', 'latin1'), 'line 1: this is not XML'],
  ['dtd.vec', HARNESS.replace('\n', '\n<!DOCTYPE a [<!ENTITY b "c">]>'), 'line 2: the file has a DTD'],
  ['deep.vec', '<a>\n'.repeat(300), 'line 257: elements nest deeper than 256 levels'],
  ['cut.zip', packed.subarray(0, 500), 'cut off or damaged: it ends at byte 500'],
  ['encrypted.zip', withField(packed, 8, 0x80001), '"a.vec" is encrypted'],
  ['checksum.zip', withField(packed, 16, 1), '"a.vec" fails its checksum'],
  ['huge.zip', withField(packed, 24, 2 ** 31), 'unpacks to more than 2 GiB'],
  ['notes.zip', zip({ 'notes.txt': 'a' }), 'the archive holds no VEC or KBL file'],
  ['member.zip', zip({ 'a.vec': '<a>\n<b></a>' }), 'a.vec: line 2: </b> is expected here'],
  ['cut.tar', cutTar, 'the TAR archive is cut off in "a.vec"'],
  ['cut.tgz', gzipSync(cutTar).subarray(0, -30), 'the gzip archive is cut off'],
  ['huge.tgz', gzipSync(tarHeader('a.vec', 2 ** 32)), 'unpacks to more than 2 GiB'],
];
