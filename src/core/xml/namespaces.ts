import { memoize } from '../cache';
import { getOrCreate } from '../lists';
import { XSI_NAMESPACE } from './scanner';
import { ROOT, type XmlTree } from './tree';

/** How new children of one element write their names and types, so that they match their siblings. */
export interface NamespaceStyle {
  /** The prefix with its colon, or an empty string. */
  namePrefix: string;
  /** What the outermost new element must declare to be in the same namespace as its siblings. */
  declaration: string;
  typeAttribute(typeName: string): string;
}

/** The namespace of each prefix in scope at an element, nearest first. The default namespace has the empty prefix. */
export function bindingsAt(tree: XmlTree, element: number): Map<string, string> {
  const bindings = new Map<string, string>();
  for (let at = element; at >= 0; at = tree.parent(at)) {
    for (const [prefix, uri] of at === ROOT ? rootBindings(tree) : declaredAt(tree, at)) {
      if (!bindings.has(prefix)) bindings.set(prefix, uri);
    }
  }
  return bindings;
}

export function declaredAt(tree: XmlTree, element: number): [prefix: string, uri: string][] {
  if (!tree.declaresNamespace(element)) return [];
  return [...tree.attributes(element)].flatMap(([name, uri]) =>
    /^xmlns(:|$)/.test(name) ? [[name.slice(6), uri]] : [],
  );
}

const rootBindings = memoize((tree: XmlTree) => declaredAt(tree, ROOT));

/** An element's start tag and parent never change, so a cached style stays right. */
const stylesByParent = memoize<XmlTree, [], Map<number, NamespaceStyle>>(() => new Map());

export function namespaceStyleIn(tree: XmlTree, parent: number, namespace: string): NamespaceStyle {
  if (parent === ROOT) return findStyle(tree, parent, namespace);
  return getOrCreate(stylesByParent(tree), parent, () => {
    const above = tree.parent(parent);
    const outer =
      above === ROOT || tree.declaresNamespace(parent) || tree.prefix(parent)
        ? undefined
        : namespaceStyleIn(tree, above, namespace);
    return outer && !outer.namePrefix && !outer.declaration ? outer : findStyle(tree, parent, namespace);
  });
}

function findStyle(tree: XmlTree, parent: number, namespace: string): NamespaceStyle {
  const bindings = bindingsAt(tree, parent);
  const example = parent === ROOT ? tree.children(ROOT).find((child) => !tree.name(child).includes(':')) : parent;
  const prefix = example === undefined ? '' : tree.prefix(example);
  // If the root declares a default namespace, its children in a valid file reset it with xmlns="".
  const resetsDefault = !!bindings.get('') && example !== undefined && tree.attributes(example).get('xmlns') === '';
  if (resetsDefault) bindings.set('', '');

  const qualifier = (
    uri: string,
    usualPrefix: string,
    mayBeDefault: boolean,
  ): [qualifier: string, declaration: string] => {
    const bound = [...bindings].find(([name, value]) => name && value === uri)?.[0];
    if (bound) return [`${bound}:`, ''];
    if (mayBeDefault && bindings.get('') === uri) return ['', ''];
    return [`${usualPrefix}:`, ` xmlns:${usualPrefix}="${uri}"`];
  };
  const [xsi, declareXsi] = qualifier(XSI_NAMESPACE, 'xsi', false);
  const [vec, declareVec] = qualifier(namespace, 'vec', true);
  return {
    namePrefix: prefix && `${prefix}:`,
    declaration: resetsDefault ? ' xmlns=""' : '',
    typeAttribute: (typeName) => `${declareXsi}${declareVec} ${xsi}type="${vec}${typeName}"`,
  };
}
