import { expect, test } from 'vitest';
import { UTF8 } from '../../../src/core/xml/encoding';
import { scan } from '../../../src/core/xml/scanner';
import { XmlTree } from '../../../src/core/xml/tree';

const many = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join('');
const read = (content) => new XmlTree(new Uint8Array(Buffer.from(content)));
const latin1 = (text) => Buffer.from(text, 'latin1');

test.each([
  [256, (count) => '<a>'.repeat(count) + '</a>'.repeat(count), 'nest deeper than 256'],
  [256, (count) => `<a${many(count, (i) => ` a${i}=""`)}/>`, 'more than 256 attributes'],
  [1000, (count) => `<${'a'.repeat(count)}/>`, 'longer than 1000 bytes'],
  [50_000, (count) => `<a>${many(count - 1, (i) => `<a${i}/>`)}</a>`, 'more than 50000 different names'],
])('%i is read, and one more is refused (%#)', (limit, make, message) => {
  expect(() => read(make(limit))).not.toThrow();
  expect(() => read(make(limit + 1))).toThrow(message);
});

test.each([
  ['far along one line', `<a>${'ä'.repeat(300)}&</a>`, 'line 1, column 304: a bare "&"'],
  ['cut off inside a character', latin1('<a>\xc3\xa4\n\xe2\x82'), 'line 2: the file is cut off inside <a>'],
  ['cut off inside the first tag', '<a\nb="c" d', 'line 2: the file is cut off'],
  ['a stray byte after a true U+FFFD', latin1('<a>\xef\xbf\xbd\r\r\xe4</a>'), 'line 3: the file is UTF-8, but'],
  [
    'half a UTF-16 character',
    Buffer.from('\ufeff<a>\nb', 'utf16le').subarray(0, -1),
    'line 2: the file starts as UTF-16',
  ],
  ['UTF-32', latin1('\xff\xfe\0\0<\0\0\0'), '"UTF-32" is not supported'],
  ['a no-break space in a tag', '<a\u00a0/>', 'not allowed in a name'],
  ['U+FFFF', '<a>\n\uffff</a>', 'line 2: the character U+FFFF'],
  ['two files in one', '<a/>\n<?xml version="1.0"?><a/>', 'line 2: an XML declaration in the middle'],
])('%s: the cause and the place are named', (_, content, message) => {
  expect(() => read(content)).toThrow(message);
});

test('UTF-16 keeps a character that lies across two pieces', () => {
  const text = `${'a'.repeat(2 ** 19 - 5)}𝄞`;
  expect(read(Buffer.from(`\ufeff<a>${text}</a>`, 'utf16le')).text(0) === text).toBe(true);
});

test('progress is reported about every megabyte', () => {
  const reports = [];
  scan(UTF8.encode(`<a>${`<b>${'c'.repeat(93)}</b>`.repeat(35_000)}</a>`), UTF8, (done) => reports.push(done));
  expect(reports.map((done) => Math.round(done / 2 ** 20))).toEqual([1, 2, 3]);
});
