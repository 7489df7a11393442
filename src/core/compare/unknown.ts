// Content that no class describes, in a spelling that is free of prefixes and XML ids.
import { ownersOf } from '../model/address';
import { statedName } from '../model/names';
import { parseNumber } from '../model/numbers';
import type { VecFile } from '../model/vec';
import type { XmlTree } from '../xml/tree';

const SCHEMA_INSTANCE = 'http://www.w3.org/2001/XMLSchema-instance';

/** Such as "{urn:acme}Note". Without a prefix, an attribute is in no namespace. */
function expanded(tree: XmlTree, row: number, name: string, isElement: boolean): string {
  const [local, prefix] = name.split(':').reverse();
  if (!prefix && !isElement) return name;
  const declaration = prefix ? `xmlns:${prefix}` : 'xmlns';
  for (let at = row; at >= 0; at = tree.parent(at)) {
    const namespace = tree.declaresNamespace(at) ? tree.attributes(at).get(declaration) : undefined;
    if (namespace !== undefined) return namespace ? `{${namespace}}${local}` : local!;
  }
  return name;
}

/** Those that say something of the harness. */
export function attributesOf(tree: XmlTree, row: number): [name: string, text: string][] {
  if (!tree.hasOtherAttributes(row)) return [];
  return [...tree.attributes(row)]
    .filter(([name]) => name !== 'id' && !/^xmlns(:|$)/.test(name))
    .map(([name, text]): [string, string] => [expanded(tree, row, name, false), text])
    .filter(([name]) => !name.startsWith(`{${SCHEMA_INSTANCE}}`))
    .sort(([a], [b]) => (a < b ? -1 : 1));
}

/** A text that consists of ids is taken for a reference, and spelled with the names of its targets. */
export function looseText(file: VecFile, text: string): string {
  const number = /^[+-]?0\d/.test(text) || text.length > 15 ? undefined : parseNumber(text);
  if (number !== undefined) return String(number);
  const targets = text.split(/\s+/).map((id) => file.byId(id));
  if (targets.includes(undefined)) return text;
  return targets
    .map((target) => [...ownersOf(target!), target!].map(statedName).findLast(Boolean) ?? target!.field)
    .join(' ');
}

export const unknownName = (tree: XmlTree, row: number): string => expanded(tree, row, tree.tagName(row), true);

/** Nothing says whether the order of its children counts, so it does. */
export function unknownText(file: VecFile, row: number, depth = 0): string {
  const { tree } = file;
  if (depth > 200) return tree.xml(row);
  const type = tree.typeName(row);
  return [
    ...(type ? [`type=${type}`] : []),
    ...attributesOf(tree, row).map(([name, text]) => `${name}=${JSON.stringify(looseText(file, text))}`),
    looseText(file, tree.text(row)),
    ...tree.children(row).map((child) => `${unknownName(tree, child)}(${unknownText(file, child, depth + 1)})`),
  ]
    .filter(Boolean)
    .join(' ');
}
