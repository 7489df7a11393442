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

/** An element keeps its start tag and its parent for good, so these never go stale. */
const knownBindings = new WeakMap<XmlTree, Map<number, ReadonlyMap<string, string>>>();

/** The innermost first. */
function bindingsAt(tree: XmlTree, element: number): ReadonlyMap<string, string> {
  if (element < 0) return new Map();
  if (!knownBindings.has(tree)) knownBindings.set(tree, new Map());
  const known = knownBindings.get(tree)!;
  if (!known.has(element)) {
    const outer = bindingsAt(tree, tree.parent(element));
    const own = [...tree.attributes(element)].flatMap(([name, uri]) =>
      /^xmlns(:|$)/.test(name) ? [[name.slice(6), uri] as const] : [],
    );
    known.set(element, own.length > 0 ? new Map([...own, ...outer, ...own]) : outer);
  }
  return known.get(element)!;
}

export function spellingIn(tree: XmlTree, parent: number, namespace: string): Spelling {
  const bindings = new Map(bindingsAt(tree, parent));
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
