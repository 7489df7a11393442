// Seeded faults for any VEC file, and random valid files of any version.
import { Schema, VEC_NAMESPACE } from '../../src/core/model/schema';
import { XmlTree } from '../../src/core/xml/tree';

export function chance(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    const mixed = Math.imul(state ^ (state >>> 15), state | 1);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  return { next, pick: (items) => items[Math.floor(next() * items.length)] };
}

const VALID = { double: '-1.5', integer: '3', boolean: 'true', dateTime: '2024-02-29T10:00:00Z' };

/** Valid by the schema. All its references lead to the root. */
export function randomVec(version, { next, pick }) {
  const schema = Schema.nearest(version);
  let ids = 0;
  const fieldsOf = (vecClass, depth) =>
    [...vecClass.fields.values()].flatMap(({ name, kind, type, min, max }) => {
      const classes = kind === 'owned' ? schema.subclassesOf(type) : [];
      const extra = kind === 'owned' && classes.length === 0 ? 0 : name === 'Specification' ? 3 : 1;
      const isWanted = name === 'DocumentVersion' || next() < (depth < 5 ? 0.35 : 0) || (extra > 1 && depth < 2);
      return Array.from({ length: Math.min(max, min + (isWanted ? extra : 0)) }, () => {
        const text = name === 'VecVersion' ? version : (VALID[type] ?? pick(schema.literalsOf(type)) ?? 'root');
        if (kind !== 'owned') return `<${name}>${text}</${name}>\n`;
        const own = pick(classes);
        const stated = own.name === type ? '' : ` xsi:type="vec:${own.name}"`;
        const fields = fieldsOf(own, depth + 1).join('');
        return `<${name}${stated} id="e${++ids}">${fields && `\n${fields}`}</${name}>\n`;
      });
    });
  const namespaces = `xmlns:vec="${VEC_NAMESPACE}" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"`;
  const content = fieldsOf(schema.classNamed('VecContent'), 0).join('');
  return new TextEncoder().encode(`<vec:VecContent ${namespaces} id="root">\n${content}</vec:VecContent>\n`);
}

// prettier-ignore
const TEXTS = [
  '', ' ', 'x', '1,5', '1.', '.5', '.', '-', '+1', ' 7 ', '1e3', '1.2.3', '1 2', 'INF', '+INF', 'INF ', 'nan', '0x10', '\u00a01',
  'true', 'True', ' false', '1'.repeat(25), '2023-02-29T00:00:00', '2024-02-29T24:00:00+14:00', '2024-01-01',
  ' 2024-01-01T00:00:00', '&#49;', '<![CDATA[1]]>', '1<!-- c -->2', '<b/>', 'a:b', 'Metre', 'De', ' De', 'de',
];
const IDS = ['', '1a', 'a b', 'a:b', ' padded ', 'ä', 'a\u00a0', '\u0132', '&#97;z', '_.-', '-a'];
// prettier-ignore
const ATTRIBUTES = [
  'a=""', 'id="extra"', 'xml:lang="de"', 'xsi:nil="true"', 'xsi:nil="false"', 'xsi:schemaLocation="a b"', 'q:type="a"',
  'xmlns=""', 'xmlns="urn:x"', `xmlns="${VEC_NAMESPACE}"`, 'xmlns:vec="urn:x"', 'xmlns:xsi="urn:x"', 'xmlns:q="urn:x"',
  'immutable-global-iri="urn:a b"', 'immutable-global-iri="%"', 'xmlns:xs="http://www.w3.org/2001/XMLSchema" xsi:type="xs:string"',
];
const TYPES = ['vec:Nothing', 'vec:Specification', 'vec:TopologyNode', 'vec:NumericalValue', 'vec:LanguageCode', ''];

const inTag = (xml, text) => xml.replace(/\s*\/?>/, (end) => ` ${text}${end}`);
const withContent = (xml, change) => xml.replace(/(?<=^<[^>]*[^/>]>)[^]*(?=<\/[^>]*>$)/, change);
const renamed = (xml, change) => xml.replace(/(?<=^<)[^\s/>]+|(?<=<\/)[^>]+(?=>$)/g, change);
const attribute = (xml, name, change) => xml.replace(new RegExp(`(?<=^<[^>]*\\s${name}=")[^"]*`), change);
const without = (xml, name) => xml.replace(new RegExp(`(?<=^<[^>]*)\\s${name}="[^"]*"`), '');

/** Each takes an element's XML, and that of the one after it. */
const MUTATIONS = [
  () => '',
  (xml) => xml + xml,
  (xml, _, next) => next.replaceAll(' id="', ' id="copy') + xml,
  (xml, { pick }) => xml + pick(['stray', '<![CDATA[ ]]>', '<!-- c -->', '&#32;', '\u00a0', '<Colour/>', '<?pi?>']),
  (xml, { pick }) =>
    renamed(xml, pick([(name) => name.toLowerCase(), (name) => `vec:${name}`, () => 'Identification'])),
  (xml, { pick }) => withContent(xml, () => pick(TEXTS)),
  (xml, { pick }) => withContent(xml, () => pick(TEXTS)),
  (xml, { pick }) => withContent(xml, pick([(old) => ` ${old}`, (old) => `${old} ${old}`, (old) => old.toUpperCase()])),
  (xml, { pick }) => inTag(xml, pick(ATTRIBUTES)),
  (xml, { pick }) => attribute(xml, 'id', () => pick(IDS)),
  (xml, _, next) => attribute(xml, 'id', (id) => / id="([^"]*)/.exec(next)?.[1] ?? id),
  (xml, { pick }) => without(xml, pick(['id', 'xsi:type'])),
  (xml, { pick }) => inTag(without(xml, 'xsi:type'), `xsi:type="${pick(TYPES)}"`),
  (xml, { pick }) => attribute(xml, 'xsi:type', (type) => type.replace(/^.*:/, pick(['', 'q:', 'xsi:']))),
];

/** Makes one change at a time, which may or may not be a fault, and may even break the XML. */
export function mutator(bytes) {
  const tree = new XmlTree(bytes);
  // By name first, so that rare fields are hit as often as common ones.
  const byName = new Map();
  for (let row = 1; row < tree.size; row++) {
    if (tree.name(row) === 'VecVersion') continue;
    if (!byName.has(tree.name(row))) byName.set(tree.name(row), []);
    byName.get(tree.name(row)).push(row);
  }
  return (random) => {
    for (;;) {
      const row = random.pick(random.pick([...byName.values()]));
      const [start, next, xml] = [tree.index.start[row], tree.index.next[row], tree.xml(row)];
      const changed = random.pick(MUTATIONS)(xml, random, next < 0 ? '' : tree.xml(next));
      if (changed === xml) continue;
      const after = bytes.subarray(start + Buffer.byteLength(xml));
      const what = `line ${tree.line(row)}: ${changed.slice(0, 300)}`;
      return { what, bytes: new Uint8Array(Buffer.concat([bytes.subarray(0, start), Buffer.from(changed), after])) };
    }
  };
}
