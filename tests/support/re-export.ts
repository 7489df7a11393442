// Writes a VEC file as another system might: the same harness in other ids, order, prefixes, numbers and units.
// It works on the text, and shares no code with the comparison.
export function seeded(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

export function parse(xml) {
  const stack = [{ children: [] }];
  for (const [, closes, tag, attributes, empty, text] of xml.matchAll(
    /<[?!][^]*?>|<(\/?)([\w:]+)([^>]*?)(\/?)>|([^<]+)/g,
  )) {
    if (text?.trim()) stack.at(-1).text = text;
    else if (closes) stack.pop();
    else if (tag) {
      const node = { tag, attributes, text: '', children: [], id: / id="([^"]*)"/.exec(attributes)?.[1] };
      stack.at(-1).children.push(node);
      if (!empty) stack.push(node);
    }
  }
  return stack[0].children[0];
}

export const write = ({ tag, attributes, text, children }) =>
  `<${tag}${attributes}>${text}${children.map(write).join('')}</${tag}>`;
export const nodesOf = (node) => [node, ...node.children.flatMap(nodesOf)];
const child = (node, tag) => node?.children.find((each) => each.tag === tag);

const ORDERED = /^(Knots|ControlPoint|Curve|BSplineCurve|PathSegment)$/;
const NUMBERS = /^(ValueComponent|Minimum|Maximum|LowerBoundary|UpperBoundary|X|Y|Z|Width|Height)$/;
const NAMES = /^(Identification|PartNumber|DocumentNumber|ExternalReference|Value|Key|Type|ReferenceSystem)$/;

function turnSegments(nodes, random) {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const turned = new Set(nodes.filter((node) => node.tag === 'TopologySegment' && random() < 0.5));
  for (const segment of turned) {
    const [start, end] = [child(segment, 'StartNode'), child(segment, 'EndNode')];
    [start.text, end.text] = [end.text, start.text];
  }
  for (const location of nodes.filter((node) => child(node, 'ReferencedSegment') && child(node, 'Offset'))) {
    const segment = byId.get(child(location, 'ReferencedSegment').text);
    if (!child(location, 'Anchor')) location.children.push({ tag: 'Anchor', attributes: '', text: '', children: [] });
    let isFromEnd = (child(location, 'Anchor').text === 'FromEndNode') !== turned.has(segment);
    const offset = child(location, 'Offset');
    if (random() < 0.5 && !child(offset, 'Tolerance')) {
      const length = child(child(child(segment, 'LengthInformation'), 'Length'), 'ValueComponent').text;
      child(offset, 'ValueComponent').text = String(length - child(offset, 'ValueComponent').text);
      isFromEnd = !isFromEnd;
    }
    child(location, 'Anchor').text = isFromEnd ? 'FromEndNode' : 'FromStartNode';
  }
}

/** Millimetres become metres. */
function convertUnits(nodes) {
  const factors = new Map();
  for (const unit of nodes.filter(
    (node) => child(node, 'SiUnitName')?.text === 'Metre' && child(node, 'SiPrefix')?.text === 'Milli',
  )) {
    if (nodes.some((node) => node.tag === 'Factors' && node.text.split(' ').includes(unit.id))) continue;
    factors.set(unit.id, 1000 ** Number(child(unit, 'Exponent')?.text ?? 1));
    unit.children = unit.children.filter(({ tag }) => tag !== 'SiPrefix');
  }
  const scale = (node, factor) => {
    for (const each of factor ? (node?.children ?? []) : [])
      if (NUMBERS.test(each.tag)) each.text = (each.text / factor).toExponential();
  };
  for (const node of nodes) {
    for (const each of [node, child(node, 'Tolerance')]) scale(each, factors.get(child(node, 'UnitComponent')?.text));
    const base = factors.get(child(node, 'BaseUnit')?.text);
    if (base) for (const each of node.children) if (/^(CartesianPoint|BoundingBox)$/.test(each.tag)) scale(each, base);
  }
}

export function reExport(xml, seed) {
  const random = seeded(seed);
  const shuffled = (list) =>
    list
      .map((each) => [random(), each])
      .sort((a, b) => a[0] - b[0])
      .map(([, each]) => each);
  const root = parse(xml);
  const nodes = nodesOf(root);
  turnSegments(nodes, random);
  convertUnits(nodes);
  const ids = new Map(shuffled(nodes.filter(({ id }) => id)).map(({ id }, i) => [id, `x${i}`]));
  for (const node of nodes) {
    if (node.id) node.attributes = node.attributes.replace(` id="${node.id}"`, ` id="${ids.get(node.id)}"`);
    node.attributes = node.attributes.replace('xmlns:vec', 'xmlns:h').replace('"vec:', '"h:');
    const tokens = node.text
      .trim()
      .split(/\s+/)
      .map((token) => ids.get(token));
    if (!NAMES.test(node.tag) && !tokens.includes(undefined)) {
      const isKept = ORDERED.test(node.tag) || (node.tag === 'Segment' && random() < 0.5);
      node.text = (isKept ? tokens : node.tag === 'Segment' ? tokens.reverse() : shuffled(tokens)).join(' ');
    }
    if (node.tag === 'DateOfCreation') node.text = '2031-01-01T00:00:00';
    if (node.tag === 'GeneratingSystemName') node.text = 'Another system';
    const isOrdered = ({ tag }) => ORDERED.test(tag);
    node.children = [...shuffled(node.children.filter((each) => !isOrdered(each))), ...node.children.filter(isOrdered)];
  }
  root.tag = 'h:VecContent';
  return write(root);
}
