import { XSI_NAMESPACE } from './scanner';
import { ROOT, type XmlTree } from './tree';

/** How new children of one element spell their names and types, so that they read like their neighbours. */
export interface Spelling {
  /** With its colon, or empty. */
  namePrefix: string;
  /** What the outermost new element must declare to be in the same namespace as its siblings. */
  declaration: string;
  typeAttribute(typeName: string): string;
}

/** The namespace of each prefix at an element, the nearest first. The default namespace has the empty prefix. */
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

const knownRoots = new WeakMap<XmlTree, [string, string][]>();

function rootBindings(tree: XmlTree): [string, string][] {
  if (!knownRoots.has(tree)) knownRoots.set(tree, declaredAt(tree, ROOT));
  return knownRoots.get(tree)!;
}

/** An element keeps its start tag and its parent for good, so these never go stale. */
const knownSpellings = new WeakMap<XmlTree, Map<number, Spelling>>();

export function spellingIn(tree: XmlTree, parent: number, namespace: string): Spelling {
  if (parent === ROOT) return findSpelling(tree, parent, namespace);
  if (!knownSpellings.has(tree)) knownSpellings.set(tree, new Map());
  const known = knownSpellings.get(tree)!;
  if (!known.has(parent)) {
    const above = tree.parent(parent);
    const outer =
      above === ROOT || tree.declaresNamespace(parent) || tree.prefix(parent)
        ? undefined
        : spellingIn(tree, above, namespace);
    known.set(parent, outer && !outer.namePrefix && !outer.declaration ? outer : findSpelling(tree, parent, namespace));
  }
  return known.get(parent)!;
}

function findSpelling(tree: XmlTree, parent: number, namespace: string): Spelling {
  const bindings = bindingsAt(tree, parent);
  const model = parent === ROOT ? tree.children(ROOT).find((child) => !tree.name(child).includes(':')) : parent;
  const prefix = model === undefined ? '' : tree.prefix(model);
  // Below a root in the default namespace, a valid file steps out of it again.
  const leavesDefault = !!bindings.get('') && model !== undefined && tree.attributes(model).get('xmlns') === '';
  if (leavesDefault) bindings.set('', '');

  const qualifier = (uri: string, usual: string, mayBeDefault: boolean): [qualifier: string, declaration: string] => {
    const bound = [...bindings].find(([name, value]) => name && value === uri)?.[0];
    if (bound) return [`${bound}:`, ''];
    if (mayBeDefault && bindings.get('') === uri) return ['', ''];
    return [`${usual}:`, ` xmlns:${usual}="${uri}"`];
  };
  const [xsi, declareXsi] = qualifier(XSI_NAMESPACE, 'xsi', false);
  const [own, declareOwn] = qualifier(namespace, 'vec', true);
  return {
    namePrefix: prefix && `${prefix}:`,
    declaration: leavesDefault ? ' xmlns=""' : '',
    typeAttribute: (typeName) => `${declareXsi}${declareOwn} ${xsi}type="${own}${typeName}"`,
  };
}
