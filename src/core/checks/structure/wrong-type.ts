import { VEC_NAMESPACE, type Field } from '../../model/schema';
import { listed } from '../../wording';
import { decodePaddedText } from '../../xml/characters';
import { bindingsAt } from '../../xml/namespaces';
import { XSI_NAMESPACE } from '../../xml/scanner';
import type { XmlTree } from '../../xml/tree';
import { fieldAt, TAGS, type ElementRule, type CheckedElement } from './element-rule';
import { quotedText } from './wording';

const XSD_NAMESPACE = 'http://www.w3.org/2001/XMLSchema';

interface StatedType {
  text: string;
  name: string;
  namespace: string | undefined;
}

function statedTypeAt(tree: XmlTree, row: number): StatedType | undefined {
  const types = [...tree.attributes(row, decodePaddedText)].filter(([name]) => name.endsWith(':type'));
  if (types.length === 0) return undefined;
  const bindings = bindingsAt(tree, row);
  const text = types.find(([name]) => bindings.get(name.slice(0, -5)) === XSI_NAMESPACE)?.[1];
  if (text === undefined) return undefined;
  const [, prefix = '', name] = /^(?:([^:]+):)?([^]*)$/.exec(text)!;
  return { text, name: name!, namespace: bindings.get(prefix) };
}

function classFault({ element, file, tree, schema }: CheckedElement): string | undefined {
  const declared = fieldAt(file, element.row)?.type ?? 'VecContent';
  const stated = statedTypeAt(tree, element.row);
  const choose = (): string =>
    `Set xsi:type to one of ${listed(schema.subclassesOf(declared).map(({ name }) => name))}.`;
  if (!stated) {
    if (!schema.classNamed(declared)!.isAbstract) return undefined;
    return `it does not say which kind of ${declared} it is. ${choose()}`;
  }
  const type = `its type ${quotedText(stated.text)}`;
  if (!schema.defines(stated.name)) return `${type} is no class of VEC ${schema.version}. ${choose()}`;
  // A root in the wrong namespace is reported once, and not again for each type that follows it.
  if (stated.namespace !== VEC_NAMESPACE && (stated.namespace ?? '') !== tree.rootNamespace) {
    return `${type} is not in VEC's namespace. Give it the prefix that is declared for ${VEC_NAMESPACE}.`;
  }
  const vecClass = schema.classNamed(stated.name)!;
  if (!vecClass.lineage.has(declared)) return `${type} is no kind of ${declared}. ${choose()}`;
  return vecClass.isAbstract ? `${type} is abstract. ${choose()}` : undefined;
}

/** A value may state its own type, or one that is derived from it. */
function fitsValue({ schema }: CheckedElement, { type }: Field, { name, namespace }: StatedType): boolean {
  const isEnumeration = (each: string): boolean => schema.literalsOf(each).length > 0;
  if (namespace === VEC_NAMESPACE) return isEnumeration(name) && (name === type || type === 'string');
  if (namespace !== XSD_NAMESPACE || isEnumeration(type)) return false;
  return name === type || (type === 'string' && (name === 'token' || name === 'normalizedString'));
}

export const wrongType: ElementRule = {
  name: 'wrong-type',
  severity: 'error',
  title: 'An xsi:type is missing, unknown or does not fit its place',
  aspect: TAGS,
  *faultsOf(checked) {
    const message = classFault(checked);
    if (message) yield { message };
    for (const { row, field } of checked.leaves) {
      const stated = statedTypeAt(checked.tree, row);
      if (!stated || fitsValue(checked, field, stated)) continue;
      yield { row, message: `${field.name} cannot be of the type ${quotedText(stated.text)}. Remove its xsi:type.` };
    }
  },
};
