import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyCommands } from '../../../src/core/commands';
import { infoOf } from '../../../src/core/reports/info';
import { spliceReport } from '../../../src/core/reports/splices';
import { ROOT, XmlTree } from '../../../src/core/xml/tree';
import { decode, encode, on, open, place, same, save } from '../../support/editing';
import { hasSchemas, libxml, needs } from '../../support/fixtures/equipment';
import { BASIC, harnessXml } from '../../support/fixtures/fixture';
import { schemaErrors } from '../../support/libxml2';

const CLEAN = harnessXml(BASIC);
const NAMESPACE = 'http://www.prostep.org/ecad-if/2011/vec';
const declaring = (label) => CLEAN.replace('UTF-8', label);
const latin1 = (text) => new Uint8Array(Buffer.from(text, 'latin1'));
const utf16 = (text) => Buffer.from(text, 'utf16le');
const inValues = (change) => CLEAN.replace(/(?<=<(\w+)>)[^<\n&]+(?=<\/\1>)/g, change);

/** Name, bytes, how to read them as text again, and whether the variant is still valid against the XSD. */
const VARIANTS = [
  ['clean', encode(CLEAN)],
  ['UTF-8 with a BOM', encode(`\ufeff${CLEAN}`)],
  ['no declaration', encode(CLEAN.replace(/^.*\n/, ''))],
  ['UTF-16 LE', utf16(`\ufeff${declaring('UTF-16')}`), (bytes) => Buffer.from(bytes).toString('utf16le'), false],
  [
    'UTF-16 BE',
    utf16(`\ufeff${declaring('UTF-16')}`).swap16(),
    (bytes) => Buffer.from(bytes).swap16().toString('utf16le'),
    false,
  ],
  ['UTF-16 that declares UTF-8', utf16(`\ufeff${CLEAN}`), (bytes) => Buffer.from(bytes).toString('utf16le'), false],
  ['UTF-8 that declares UTF-16', encode(declaring('utf-16')), decode, false],
  ['ISO-8859-1', latin1(declaring('ISO-8859-1')), (bytes) => Buffer.from(bytes).toString('latin1'), false],
  ['Windows-1252', latin1(declaring('windows-1252')), (bytes) => Buffer.from(bytes).toString('latin1'), false],
  ['CRLF and tabs', encode(CLEAN.replaceAll('\n', '\r\n').replaceAll('  ', '\t'))],
  ['one line', encode(CLEAN.replace(/>\s+</g, '><'))],
  ['CDATA', encode(inValues((value) => `<![CDATA[${value}]]>`))],
  ['comments inside values', encode(inValues((value) => `${value[0]}<!-- a > b -->${value.slice(1)}`))],
  ['padded values', encode(inValues((value) => `\n   ${value}\t `)), decode, false],
  ['character references', encode(inValues((value) => `&#${value.charCodeAt(0)};${value.slice(1)}`))],
  ['single quotes', encode(CLEAN.replaceAll('"', "'"))],
  ['other prefixes', encode(CLEAN.replace(/\bvec(?=[:=])/g, 'ns2').replace(/\bxsi(?=[:=])/g, 'i'))],
  [
    'the root in the default namespace',
    encode(
      CLEAN.replaceAll('vec:VecContent', 'VecContent')
        .replace('<VecContent', `$& xmlns="${NAMESPACE}"`)
        .replace(/^ {2}<\w+/gm, '$& xmlns=""'),
    ),
  ],
  ['all in the default namespace', encode(CLEAN.replace('xmlns:vec', 'xmlns').replaceAll('vec:', '')), decode, false],
  ['a prefix on every element', encode(CLEAN.replace(/<(\/?)(?!vec:)(?=[A-Z])/g, '<$1vec:')), decode, false],
  [
    'xsi declared where it is used',
    encode(
      CLEAN.replace(/ xmlns:xsi="[^"]*"/, '').replaceAll(
        ' xsi:type',
        ' xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:type',
      ),
    ),
  ],
];

describe.each(VARIANTS)('%s', (_, bytes, asText = decode, isValid = true) => {
  test('reads as the clean file does, and saves the same bytes', () => {
    const workspace = open(bytes);
    expect(infoOf(workspace)).toMatchObject({
      version: '2.1.0',
      nodes: 6,
      segments: 5,
      lengthMm: 2150,
      onPointPlacements: 4,
      routings: 3,
    });
    expect(workspace.files[0].all('DocumentVersion')[0].text('CompanyName')).toBe('Müller & Söhne');
    expect(same(save(workspace), bytes)).toBe(true);
  });

  test('takes an edit in its own encoding, and undo gives the bytes back', () => {
    const workspace = open(bytes);
    applyCommands(workspace, [place(on('S2', 300), { name: 'Ä€Ж<&', cut: ['W1'] })]);
    const saved = save(workspace);
    expect(spliceReport(open(saved))).toMatchObject([
      { name: 'Ä€Ж<&', receptions: [{ wires: ['W1'] }, { wires: ['W1.2'] }] },
    ]);
    expect(asText(saved)).toContain('Ä');
    if (hasSchemas && isValid) expect(schemaErrors(saved, '2.1.0')).toEqual([]);
    workspace.history.undo();
    expect(same(save(workspace), bytes)).toBe(true);
  });
});

test('Windows-1252 has its own characters from 0x80', () => {
  const tree = new XmlTree(latin1('<?xml version="1.0" encoding="windows-1252"?><a>\x80\x96\x9f</a>'));
  expect(tree.text(ROOT)).toBe('€–Ÿ');
});

test('Shift_JIS is read and written', () => {
  // 0x93FA and 0x967B are the two characters of "Japan".
  const xml = declaring('Shift_JIS').replace('Müller &amp; Söhne', '\x93\xfa\x96\x7b');
  const workspace = open(latin1(xml));
  expect(workspace.files[0].all('DocumentVersion')[0].text('CompanyName')).toBe('日本');
  applyCommands(workspace, [place(on('S2', 300), { name: '本ü' })]);
  expect(Buffer.from(save(workspace)).toString('latin1')).toContain('<Identification>\x96\x7b&#252;</');
});

test('a code page that is not declared is read as Windows-1252, and that is said', () => {
  const workspace = open(latin1(CLEAN));
  expect(workspace.files[0].all('DocumentVersion')[0].text('CompanyName')).toBe('Müller & Söhne');
  expect(workspace.notices).toEqual([expect.stringMatching(/Line 5 is not UTF-8.*Windows-1252/)]);
});

test.each([
  ['', /the file is empty/],
  ['hello', /line 1: this is not XML/],
  ['<a>\n<b></a>', /line 2: <\/b> is expected/],
  ['<a>\n<b>text', /line 2: the file is cut off inside <b>/],
  ['<a>R & D</a>', /a bare "&"/],
  ['<a>&nbsp;</a>', /"&nbsp;" is not defined/],
  ['<!DOCTYPE a [<!ENTITY x "y">]><a/>', /has a DTD/],
  ['<a id="1" id="2"/>', /"id" is given twice/],
  ['<a/><a/>', /a second root/],
  ['<a>'.repeat(300), /nest deeper than 256/],
  ['<?xml version="1.0" encoding="EBCDIC"?><a/>', /"EBCDIC" is not supported/],
  ['<html/>', /neither VEC nor KBL: its root is <html>/],
])('%j is refused with its cause', (xml, message) => {
  expect(() => open(xml)).toThrow(message);
});

test('libxml2 gives the same verdict and content on damaged files', needs('libxmljs2'), () => {
  const base = `<r a="1" b='&amp;'>\n <x id="i">t&#65;<![CDATA[<&]]><!-- c --></x><y/><?p q?>\n</r>`;
  const change = fc.tuple(fc.nat(base.length), fc.nat(2), fc.constantFrom('', ...'<>&"\'/=!-]?; x1\u0001'));
  const property = fc.property(fc.array(change, { minLength: 1, maxLength: 2 }), (changes) => {
    const xml = changes.reduce((text, [at, drop, put]) => text.slice(0, at) + put + text.slice(at + drop), base);
    const attempt = (read) => {
      try {
        return read();
      } catch (error) {
        if (error instanceof TypeError) throw error;
        return 'refused';
      }
    };
    const ours = (tree, row) => [
      tree.name(row),
      tree.id(row),
      tree.text(row),
      tree.children(row).map((child) => ours(tree, child)),
    ];
    const theirs = (node) => {
      const of = (...types) => node.childNodes().filter((child) => types.includes(child.type()));
      return [
        node.name(),
        node.attr('id')?.value().trim(),
        of('text', 'cdata')
          .map((each) => each.text())
          .join('')
          .trim(),
        of('element').map(theirs),
      ];
    };
    expect(
      attempt(() => ours(new XmlTree(encode(xml)), ROOT)),
      xml,
    ).toEqual(attempt(() => theirs(libxml.parseXml(xml).root())));
  });
  fc.assert(property, { seed: 4968, numRuns: 1500 });
});
