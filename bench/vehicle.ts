// A vehicle-sized file: copies of the Beetle's main harness, joined into one topology.
import { concatBytes } from '../src/core/bytes';
import { ROOT, XmlTree } from '../src/core/xml/tree';

const NAMES = /(<(?:Identification|PartNumber|DocumentNumber)>[^<]+)</g;

export function vehicle(beetle: Uint8Array, copies: number): Uint8Array {
  const tree = new XmlTree(beetle);
  const rows = Array.from({ length: tree.size }, (_, row) => row);
  const ofType = (type: string): number => rows.find((row) => tree.typeName(row) === type)!;
  const topology = ofType('TopologySpecification');
  const harness = tree.parent(topology);
  const containers = new Set([ROOT, harness, ...tree.children(harness, 'Specification')]);
  const isCopied = (row: number): boolean =>
    !containers.has(row) && tree.name(row) !== 'Unit' && !!tree.id(row) && containers.has(tree.parent(row));
  const isInCopy = (row: number): boolean => row !== ROOT && (isCopied(row) || isInCopy(tree.parent(row)));
  const ids = new Set(rows.filter(isInCopy).map((row) => tree.id(row)));

  // A NUL marks where each copy's suffix goes.
  const marked = (row: number): string =>
    tree
      .xml(row)
      .replace(/(?<=[">\s])[A-Za-z_][\w.-]*(?=["<\s])/g, (word) => (ids.has(word) ? `${word}\0` : word))
      .replace(NAMES, '$1\0<');
  const suffix = (copy: number): string => (copy === 0 ? '' : `_v${copy}`);

  const [node] = tree.children(topology, 'TopologyNode');
  const length = rows.find((row) => row > topology && tree.name(row) === 'Length')!;
  const unit = tree.text(tree.children(length, 'UnitComponent')[0]!);
  const link = (copy: number): string =>
    `\n<TopologySegment id="link${copy}"><Identification>Link ${copy}</Identification>` +
    `<EndNode>${tree.id(node!)}${suffix(copy)}</EndNode><StartNode>${tree.id(node!)}${suffix(copy >> 1)}</StartNode>` +
    `<LengthInformation id="link${copy}a"><Length id="link${copy}b"><UnitComponent>${unit}</UnitComponent>` +
    `<ValueComponent>2000</ValueComponent></Length><Classification>Designed</Classification></LengthInformation></TopologySegment>`;

  const chunks: Uint8Array[] = [];
  const put = (text: string): void => void chunks.push(new TextEncoder().encode(text));
  const others = Array.from({ length: copies - 1 }, (_, i) => i + 1);
  function write(container: number): void {
    const whole = tree.xml(container);
    put(whole.slice(0, whole.indexOf('>') + 1));
    let margin = '';
    for (const piece of tree.content(container)) {
      if (typeof piece === 'string') put((margin = piece));
      else if (containers.has(piece)) write(piece);
      else if (!isCopied(piece)) put(tree.xml(piece));
      else {
        const text = marked(piece);
        put([0, ...others].map((copy) => text.replaceAll('\0', suffix(copy))).join(margin));
      }
    }
    if (container === topology) put(others.map(link).join(''));
    put(whole.slice(whole.lastIndexOf('<')));
  }
  put('<?xml version="1.0" encoding="UTF-8"?>\n');
  write(ROOT);
  return concatBytes(chunks);
}
