import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { describe, expect, test } from 'vitest';
import { runRule, repairAll, findingRowOf } from '../../../src/core/checks';
import { STRUCTURE_RULES } from '../../../src/core/checks/structure';
import { xsdFindings } from '../../../src/core/checks/structure/xsd/findings';
import { mainFirst } from '../../../src/core/checks/structure/xsd/schema-files';
import { compileXsd } from '../../../src/core/checks/structure/xsd/validator';
import { VEC_NAMESPACE } from '../../../src/core/model/schema';
import { XmlTree } from '../../../src/core/xml/tree';
import { decode, encode, open, refusal, same, save } from '../../support/editing';
import { company, NUMBERS, partsXml, partXml, vecXml, xsd } from '../../support/fixtures/company-schema';
import { BEETLE_VEC, hasSchemas, needs, sharedFile } from '../../support/fixtures/equipment';
import { schemaErrors } from '../../support/libxml2';

const rowsOf = (workspace) =>
  STRUCTURE_RULES.flatMap((rule) => runRule(rule, { workspace, limits: {} })).map((each) =>
    findingRowOf(workspace, each),
  );

function afterRepairs(source) {
  const workspace = open(source);
  const before = save(workspace);
  const { repaired } = repairAll({ workspace, limits: {} }, STRUCTURE_RULES);
  const [bytes, left] = [save(workspace), rowsOf(workspace)];
  workspace.history.undo();
  expect(same(save(workspace), before)).toBe(true);
  return {
    bytes,
    left,
    text: decode(bytes),
    counts: Object.fromEntries([...repaired].map(([rule, n]) => [rule.name, n])),
  };
}

const documentXml = (specifications) =>
  `<DocumentVersion id="d"><CompanyName>C</CompanyName><DocumentNumber>D</DocumentNumber><DocumentVersion>1</DocumentVersion>${specifications}</DocumentVersion>`;
const SOUND = vecXml(`${documentXml(`
<Specification xsi:type="vec:TopologySpecification" id="t"><Identification>T</Identification>
<TopologyNode id="n1"><Identification>N1</Identification></TopologyNode>
<TopologySegment id="s"><Identification>S</Identification>
<EndNode>n1</EndNode><StartNode>n1</StartNode></TopologySegment></Specification>`)}
<Unit xsi:type="vec:SIUnit" id="u"><Exponent>1</Exponent><SiUnitName>Metre</SiUnitName></Unit>`);
const N1 = '<Identification>N1</Identification>';

// prettier-ignore
test.each([
  ['element-order', 's', 7, '<EndNode>n1</EndNode><StartNode>n1</StartNode>', '<StartNode>n1</StartNode><EndNode>n1</EndNode>', 'Topology segment "S": EndNode must come before StartNode'],
  ['missing-field', 's', 6, '<EndNode>n1</EndNode>', '', 'EndNode is missing, and VEC 2.1.0 requires it. Choose the topology node.'],
  ['repeated-field', 'n1', 5, N1, N1 + N1, 'Identification is given 2 times'],
  ['repeated-field', 's', 7, '<EndNode>n1', '<EndNode>n1 n1', 'EndNode names 2 elements'],
  ['unknown-element', 's', 7, '<EndNode>', '<form/><EndNode>', 'Spell it Form.'],
  ['unknown-element', 'n1', 5, N1, `${N1}<Colour><Red/></Colour>`, 'has no Colour here'],
  ['unknown-attribute', 'n1', 5, 'id="n1"', 'id="n1" x="1"', 'does not allow the attribute x'],
  ['stray-text', 'n1', 5, N1, `${N1}oops`, 'the text "oops"'],
  ['wrong-type', 'u', 8, ' xsi:type="vec:SIUnit"', '', 'which kind of Unit'],
  ['wrong-type', 't', 4, 'vec:TopologySpecification', 'vec:Topology', 'is no class of VEC 2.1.0'],
  ['wrong-type', 'u', 8, 'vec:SIUnit', 'SIUnit', "not in VEC's namespace"],
  ['invalid-value', 'u', 8, '<Exponent>1', '<Exponent>1.5', 'SI unit "u": Exponent cannot be "1.5". Write a whole number.'],
  ['invalid-literal', 'u', 8, 'Metre', 'Meter', 'Write one of Metre, Gram'],
  ['invalid-id', null, 8, ' id="u"', '', 'it has no XML id'],
  ['invalid-id', '1u', 8, 'id="u"', 'id="1u"', 'is malformed'],
  ['duplicate-id', 'n1', 8, 'id="u"', 'id="n1"', 'already that of the topology node of line 5'],
  ['dangling-reference', 's', 7, '<EndNode>n1', '<EndNode>n2', 'EndNode names "n2", which the file does not hold'],
  ['dangling-reference', 's', 7, '<EndNode>n1', '<EndNode>', 'EndNode is empty'],
  ['wrong-reference', 's', 7, '<EndNode>n1', '<EndNode>u', 'names the SI unit "u". Choose the topology node'],
  ['wrong-namespace', 'root', 1, VEC_NAMESPACE, 'urn:x', 'its root is in the namespace "urn:x"'],
  ['wrong-namespace', 'root', 2, 'id="root"', `id="root" xmlns="${VEC_NAMESPACE}"`, 'only the root may be'],
  ['xml-declaration', 'root', 1, '<vec:', ' <?xml version="1.0"?><vec:', 'not the first thing'],
  ['xml-declaration', 'root', 1, '<vec:', '<?xml version="1.0" encoding="utf-16"?><vec:', 'declares UTF-16'],
])('one fault is one finding: %s of %s, line %s', (rule, id, line, right, wrong, words) => {
  const rows = rowsOf(open(SOUND.replace(right, wrong)));
  expect(rows).toMatchObject([{ rule, id, line, severity: 'error', message: expect.stringContaining(words) }]);
});

test('other prefixes, a default namespace that is left again, comments and padding are no faults', () => {
  expect(rowsOf(open(SOUND))).toEqual([]);
  const other = SOUND.replace(/xsi(?=[:=])/g, 'i')
    .replace(/vec:/g, '')
    .replace('xmlns:vec', 'xmlns')
    .replace(/<(VecVersion|DocumentVersion(?= )|Unit)/g, '<$1 xmlns=""')
    .replace(/i:type="/g, `xmlns:q="${VEC_NAMESPACE}" i:type="q:`)
    .replace('<EndNode>n1', '<!-- c --><EndNode>\n n&#49; <!-- c -->');
  expect(rowsOf(open(other))).toEqual([]);
  if (hasSchemas) expect(schemaErrors(encode(other), '2.1.0')).toEqual([]);
});

test('where the schema names no targets, a reference to the wrong class is a warning', () => {
  const rows = rowsOf(open(SOUND.replace('2.1.0', '1.2.0').replace('<EndNode>n1', '<EndNode>u')));
  expect(rows.filter(({ rule }) => rule === 'wrong-reference')).toMatchObject([{ severity: 'warning' }]);
});

test('lines are right across kilobytes, with any line break', () => {
  const tree = new XmlTree(encode(`<a>${['\r\n', '\n', '\r'].map((end) => `${end}<b/>`.repeat(700)).join('')}</a>`));
  expect([2100, 1, 700, 701, 1401].map((row) => tree.line(row))).toEqual([2101, 2, 701, 702, 1402]);
});

describe('repairs', () => {
  const unit = (...lines) => vecXml(`<Unit xsi:type="vec:SIUnit" id="u">\n  ${lines.join('\n  ')}\n</Unit>`);

  test('sorting takes comments and unknown elements along', () => {
    const name = ['<!-- above -->', '<SiUnitName>Metre</SiUnitName> <!-- beside -->', '<Own/>'];
    expect(afterRepairs(unit(...name, '<Exponent>2</Exponent>')).text).toBe(unit('<Exponent>2</Exponent>', ...name));
  });

  test('capitals and padding are corrected, but a decimal comma is not guessed at', () => {
    const { text, left } = afterRepairs(unit('<Exponent>1,0</Exponent>', '<SiUnitName> metre<!--c--></SiUnitName>'));
    expect(text).toBe(unit('<Exponent>1,0</Exponent>', '<SiUnitName>Metre<!--c--></SiUnitName>'));
    expect(left).toMatchObject([{ rule: 'invalid-value', repairable: false }]);
  });

  test('a dangling id stays, and an element whose id is another’s is not repaired in its place', () => {
    const duplicate = '<Unit xsi:type="vec:SIUnit" id="u"><SiUnitName>metre</SiUnitName></Unit>';
    const source = SOUND.replace('<EndNode>n1', '<EndNode>n2').replace('</Unit>', `</Unit>${duplicate}`);
    expect(afterRepairs(source).text).toBe(source);
  });

  test("a flat wire's root is the element that lies in no other; among two there is no repair", () => {
    const specification = (id, type, content = '') =>
      `<Specification xsi:type="vec:${type}" id="${id}"><Identification>${id}</Identification>${content}</Specification>`;
    const element = (id) =>
      `<WireElement id="e${id}"><Identification>${id}</Identification><WireElementSpecification>${id}</WireElementSpecification></WireElement>`;
    const wire = (sub) => {
      const elements =
        specification('core', 'WireElementSpecification') + specification('sheath', 'WireElementSpecification', sub);
      return vecXml(
        documentXml(elements + specification('w', 'WireSpecification', element('core') + element('sheath'))),
        '1.1.3',
      );
    };
    const { text, left } = afterRepairs(wire('<SubWireElementSpecification>core</SubWireElementSpecification>'));
    expect(text).toContain('w</Identification><WireElementSpecification>sheath<');
    expect(left).toEqual([]);
    expect(afterRepairs(wire('')).left).toMatchObject([{ rule: 'missing-wire-root', repairable: false }]);
    expect(refusal(wire(''), { op: 'linkWireRoot', element: 'w' })).toMatch(/no single outermost/);
  });

  test('a repair refuses the wrong element', () => {
    expect(refusal(SOUND, { op: 'addAnchor', element: 'n1' })).toMatch(/no location on a segment/);
    expect(refusal(SOUND, { op: 'sortFields', element: 'N1' })).toMatch(/no element has the XML id "N1"/);
    expect(refusal(SOUND, { op: 'respellValues', element: 's', field: 'EndNode' })).toMatch(/has no value/);
  });

  test('the Beetle gets its 244 anchors, and a root for each wire', needs(BEETLE_VEC), () => {
    const source = sharedFile(BEETLE_VEC);
    const { counts, text, bytes } = afterRepairs(source);
    const wires = decode(source).match(/:WireSpecification"/g).length;
    expect(counts).toEqual({ 'missing-anchor': 244, 'missing-wire-root': wires });
    expect(text.match(/<Anchor>FromStartNode</g)).toHaveLength(244);
    if (hasSchemas)
      expect(schemaErrors(bytes, '2.1.0').filter((error) => /Anchor|WireElement/.test(error))).toEqual([]);
  });
});

describe("a company's XSD", () => {
  const file = (name, text) => ({ name, bytes: encode(text) });
  const FILES = [file('company.xsd', company()), file('numbers.xsd', NUMBERS)];

  test('gives findings at their elements, in an edited file and in any encoding', async () => {
    const validate = await compileXsd(mainFirst([...FILES].reverse()));
    const xml = `<?xml version="1.0" encoding="windows-1252"?>${partsXml('A', '123456', 'B')}`;
    const workspace = open(new Uint8Array(Buffer.from(xml, 'latin1')));
    const [vec] = workspace.files;
    workspace.history.transact('', (tx) => tx.remove(vec.byId('pA')));
    const rows = xsdFindings(vec, validate(vec.tree.toUtf8()), 'company.xsd').map((each) =>
      findingRowOf(workspace, each),
    );
    expect(rows).toMatchObject([
      { rule: 'xsd', id: 'pB', line: 5, message: expect.stringMatching(/^Part version "B": .*pattern/) },
    ]);
    expect(validate(encode(vecXml(partXml('123456'))))).toEqual([]);
  });

  test('takes an address for a file name, and never calls it', async () => {
    let calls = 0;
    const server = createServer((_request, response) => response.end(NUMBERS)).on('connection', () => calls++);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const main = file('company.xsd', company(`http://127.0.0.1:${(server.address() as AddressInfo).port}/numbers.xsd`));
    await expect(compileXsd([main])).rejects.toThrow('is no usable XSD');
    expect((await compileXsd([main, FILES[1]]))(encode(partsXml('A')))).toHaveLength(1);
    await once(server.close(), 'close');
    expect(calls).toBe(0);
  });

  test('that is unusable is refused with its cause', async () => {
    const cause = (text) => compileXsd([file('a.xsd', text)]).catch((error) => `${error.name}: ${error.message}`);
    expect(await cause(xsd('<xs:element name="a" type="vec:None"/>'))).toMatch(
      /^InputError: a.xsd is no usable XSD: line 3: .*None/,
    );
    expect(await cause(`<!DOCTYPE a [<!ENTITY e "x">]><a/>`)).toMatch(/^InputError: a.xsd: line 1: the file has a DTD/);
    expect(await cause(SOUND)).toMatch(/this is no XSD/);
    expect(await cause(company())).toMatch(/^InputError: .*numbers.xsd/);
    expect(() => mainFirst(FILES.slice(0, 1))).toThrow('company.xsd needs numbers.xsd');
    expect(() => mainFirst([...FILES, file('b.xsd', NUMBERS)])).toThrow('separate schemas');
  });
});
