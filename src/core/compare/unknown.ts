// Turns content that no class describes into text that does not depend on prefixes or XML ids.
import { ownersOf } from '../model/address';
import { statedName } from '../model/names';
import { parseNumber } from '../model/numbers';
import type { VecFile } from '../model/vec';
import { XSI_NAMESPACE } from '../xml/scanner';
import type { XmlTree } from '../xml/tree';

/** A name with its namespace, such as "{urn:acme}Note". An attribute without a prefix is in no namespace. */
function expandedName(tree: XmlTree, row: number, name: string, isElement: boolean): string {
  const [local, prefix] = name.split(':').reverse();
  if (!prefix && !isElement) return name;
  const declaration = prefix ? `xmlns:${prefix}` : 'xmlns';
  for (let at = row; at >= 0; at = tree.parent(at)) {
    const namespace = tree.declaresNamespace(at) ? tree.attributes(at).get(declaration) : undefined;
    if (namespace !== undefined) return namespace ? `{${namespace}}${local}` : local!;
  }
  return name;
}

/** An element's attributes, without its id, namespace declarations and xsi attributes. */
export function attributesOf(tree: XmlTree, row: number): [name: string, text: string][] {
  if (!tree.hasOtherAttributes(row)) return [];
  return [...tree.attributes(row)]
    .filter(([name]) => name !== 'id' && !/^xmlns(:|$)/.test(name))
    .map(([name, text]): [string, string] => [expandedName(tree, row, name, false), text])
    .filter(([name]) => !name.startsWith(`{${XSI_NAMESPACE}}`))
    .sort(([a], [b]) => (a < b ? -1 : 1));
}

/** Gives a number one spelling. A text that consists of ids is read as a reference, and becomes its targets' names. */
export function normaliseText(file: VecFile, text: string): string {
  const number = /^[+-]?0\d/.test(text) || text.length > 15 ? undefined : parseNumber(text);
  if (number !== undefined) return String(number);
  const targets = text.split(/\s+/).map((id) => file.byId(id));
  if (targets.includes(undefined)) return text;
  return targets
    .map((target) => [...ownersOf(target!), target!].map(statedName).findLast(Boolean) ?? target!.field)
    .join(' ');
}

export const unknownName = (tree: XmlTree, row: number): string => expandedName(tree, row, tree.tagName(row), true);

/** An unknown element as text. The order of its children may matter, so it is preserved. */
export function unknownText(file: VecFile, row: number, depth = 0): string {
  const { tree } = file;
  if (depth > 200) return tree.xml(row);
  const type = tree.typeName(row);
  return [
    ...(type ? [`type=${type}`] : []),
    ...attributesOf(tree, row).map(([name, text]) => `${name}=${JSON.stringify(normaliseText(file, text))}`),
    normaliseText(file, tree.text(row)),
    ...tree.children(row).map((child) => `${unknownName(tree, child)}(${unknownText(file, child, depth + 1)})`),
  ]
    .filter(Boolean)
    .join(' ');
}
