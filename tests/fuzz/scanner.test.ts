import { describe, expect, test } from 'vitest';
import { XSI_NAMESPACE } from '../../src/core/xml/scanner';
import { ROOT, XmlTree } from '../../src/core/xml/tree';
import { libxml, needs } from '../support/fixtures/equipment';
import { cases, damaged, unlessRefused } from '../support/fuzzing';

// Names that begin alike, and lengths on both sides of four bytes, try the predicted names.
const NAMES = ['a', 'ab', 'abc', 'abcd', 'abcde', 'abcdefgh', 'abcdefghi', 'abcdXfghi', 'a.b', 'a-1', 'ä', 'v:a', 'id'];
// prettier-ignore
const ATTRIBUTES = [
  '', '', ' id="i1"', ' id="i2" xsi:type="v:T"', ' xsi:type="v:Tt" id="i3"', ' xsi:type="T"', ' id=""', " id='i4'",
  ' id = "i5"', ' id="a b"', ' id="&#105;6"', ' id="ü"', ' idx="1"', ' xsi:types="v:U"', ' v:type="v:U"', ' type="U"',
  ' id="i7" ', '\n id="i8"', ' b="]]>&amp;" id="i9"', ' c=\'"\' d="x=\'y\'"', ' v:type="v:U" xsi:type="v:T"',
  ' xsi:type="v:T" v:type="v:U"', ` s:type="v:S" xmlns:s="${XSI_NAMESPACE}"`,
];
// prettier-ignore
const TEXTS = [
  '', '', '\n', '\n  ', '\n    ', '\r\n        ', '\r', '\n\t', '\n     x', 't', ' 1.5 ', 'ä€𝄞\ufffd\uf8ff', '&lt;&#65;&#x1F600;', ']]',
  ']>', '<![CDATA[<&amp;]]]>', '<!-- <a> - -->', '<?p q>?>', '<?xml-model?>', `&#${'0'.repeat(50)}66;`, '&#13;\r\n',
];
// prettier-ignore
const PIECES = [
  ...'<>&"\'/=!-]?;: \n\r\tx1.\0\x01\x7f\x85\xa0×·\u0300\u2028\ufeff\ufffe\uffff', '--', ']]>', '<!--', '-->', '<![CDATA[', '<?', '?>',
  '<?xml ?>', '<a>', '</a>', '<a/>', ' id="z"', ' xsi:type="v:Z"', '&#0;', '&#xD800;', '&#xFFFE;', '&#x110000;', '&#X41;', '&a;', '&;',
  [0xc0, 0x80], [0xed, 0xa0, 0x80], [0xf4, 0x90, 0x80, 0x80], [0xe0, 0x80, 0x80],
];

function documentOf({ pick, below }) {
  const [names, attributes] = [NAMES, ATTRIBUTES].map((all) => [pick(all), pick(all), pick(all)]);
  const content = (depth) =>
    Array.from({ length: depth < 2 ? below(5) : 0 }, () => {
      const [name, own] = [pick(names), pick(attributes)];
      return (
        pick(TEXTS) +
        (below(5) ? `<${name}${own}>${content(depth + 1)}</${name}${pick(['', '', ' '])}>` : `<${name}${own}/>`)
      );
    }).join('') + pick(TEXTS);
  return Buffer.from(`${content(0)}</r>${pick(['', '\n', '<!-- c -->', '<?p?> '])}`);
}

// The "é" rules out the guess of Windows-1252, and the root stays whole since prefixes are bound for the whole file.
const START = Buffer.from(`<r xmlns:xsi="${XSI_NAMESPACE}" xmlns:v="urn:v" e="é">`);
const spaced = (value) => value?.replace(/[\t\n\r]/g, ' ').trim();
/** VEC has no text between elements, where CR before one and LF after it count as one line break. */
const between = (children, text) => (children.length > 0 ? text.replace(/\n+/g, '\n') : text);

function ours(tree, row = ROOT) {
  const attributes = [...tree.attributes(row)].filter(([name]) => !/^xmlns(:|$)/.test(name));
  return {
    name: tree.tagName(row),
    id: spaced(tree.id(row)),
    type: spaced(tree.typeName(row))?.replace(/^[^]*:\s*/, ''),
    attributes: attributes.map(([name, value]) => [name, spaced(value)]),
    text: between(tree.children(row), tree.paddedText(row)),
    children: tree.children(row).map((child) => ours(tree, child)),
  };
}

function theirs(node) {
  const qualified = (each) => (each.namespace()?.prefix() ? `${each.namespace().prefix()}:` : '') + each.name();
  const of = (...types) => node.childNodes().filter((child) => types.includes(child.type()));
  const valueOf = (name, uri?) =>
    spaced(
      node
        .attrs()
        .find((each) => each.name() === name && each.namespace()?.href() === uri)
        ?.value(),
    );
  return {
    name: qualified(node),
    id: valueOf('id'),
    type: valueOf('type', XSI_NAMESPACE)?.replace(/^[^]*:\s*/, ''),
    attributes: node.attrs().map((each) => [qualified(each), spaced(each.value())]),
    text: between(
      of('element'),
      of('text', 'cdata')
        .map((each) => each.text())
        .join(''),
    ),
    children: of('element').map(theirs),
  };
}

function parsed(bytes) {
  try {
    return libxml.parseXml(Buffer.from(bytes));
  } catch {
    return undefined;
  }
}

describe('beside libxml2', needs('libxmljs2'), () => {
  test('the scanner gives the same verdict and content', () => {
    const counts = { read: 0, refused: 0 };
    for (const random of cases(1500)) {
      let rest = new Uint8Array(documentOf(random));
      for (let i = random.pick([0, 1, 1, 1, 2]); i > 0; i--) rest = damaged(rest, random, PIECES);
      const bytes = new Uint8Array(Buffer.concat([START, rest]));
      const what = `${random.label}: ${JSON.stringify(Buffer.from(rest).toString())}`;
      const [tree, reference] = [unlessRefused(() => new XmlTree(bytes)), parsed(bytes)];
      // libxml2 takes a zero byte after the root for the end of the file.
      if (reference && bytes.includes(0)) expect(tree, what).toBeUndefined();
      else expect(!!tree, what).toBe(!!reference);
      counts[tree ? 'read' : 'refused']++;
      // Faults of namespaces are no faults of form, and each reader makes its own sense of them.
      // U+FEFF may be part of a name, where we read it as padding.
      if (tree && reference?.errors.length === 0 && !what.includes('\ufeff'))
        expect(ours(tree), what).toEqual(theirs(reference.root()));
    }
    expect(Math.min(counts.read, counts.refused)).toBeGreaterThan(300);
  });

  test.each([
    ['space before the declaration', ' <?xml version="1.0"?><a/>', true],
    ['a malformed declaration', '<?xml encoding="UTF-8"?><a/>', true],
    ['an undeclared code page', '<a>\xe4</a>', true],
    ['UTF-8 that declares UTF-16', '<?xml version="1.0" encoding="UTF-16"?><a/>', true],
    ['a byte that the declared code page lacks', '<?xml version="1.0" encoding="US-ASCII"?><a>\xc3\xa4</a>', true],
    ['a DTD', '<!DOCTYPE a><a/>', false],
  ])('the verdict differs on purpose for %s', (_, text, isRead) => {
    const bytes = new Uint8Array(Buffer.from(text, 'latin1'));
    expect([!!unlessRefused(() => new XmlTree(bytes)), !!parsed(bytes)]).toEqual([isRead, !isRead]);
  });
});
