import { VEC_NAMESPACE } from '../../model/schema';
import { bindingsAt, declaredAt } from '../../xml/namespaces';
import { ROOT } from '../../xml/tree';
import { TAGS, type ElementRule } from './element-rule';

export const wrongNamespace: ElementRule = {
  name: 'wrong-namespace',
  severity: 'error',
  title: 'An element in the wrong XML namespace',
  aspect: TAGS,
  *faultsOf({ element: { row }, tree, children }) {
    const bindings = bindingsAt(tree, row);
    const own = bindings.get(tree.prefix(row)) ?? '';
    if (row === ROOT && own !== VEC_NAMESPACE) {
      const found = own ? `the namespace "${own}"` : 'no namespace';
      yield { message: `its root is in ${found}. Write it as <vec:VecContent xmlns:vec="${VEC_NAMESPACE}">.` };
    }
    // A wrong namespace is reported only where it starts, since everything below inherits it.
    const isInherited = (uri: string | undefined): boolean => row !== ROOT && !!own && uri === own;
    const stray = children.find((child) => {
      const prefix = tree.prefix(child.row);
      const uri = declaredAt(tree, child.row).find(([name]) => name === prefix)?.[1] ?? bindings.get(prefix);
      return !!(prefix || uri) && !isInherited(uri);
    });
    if (!stray) return;
    const advice = tree.prefix(stray.row)
      ? 'Remove the prefix from it and from its like.'
      : 'Declare the namespace with a prefix (xmlns:vec), not as the default (xmlns).';
    yield {
      row: stray.row,
      message: `${tree.tagName(stray.row)} is in a namespace, and only the root may be. ${advice}`,
    };
  },
};
