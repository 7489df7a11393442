import { Schema, VERSIONS } from '../../model/schema';
import { isValidValue } from '../../model/simple-types';
import { MARKUP, decodePaddedText } from '../../xml/characters';
import { bindingsAt } from '../../xml/namespaces';
import { XSI_NAMESPACE } from '../../xml/scanner';
import { CONTENT, isClassKnown, TAGS, type ElementRule, type Fault, type CheckedElement } from './element-rule';
import { quotedText } from './wording';

function adviceOn({ vecClass, schema }: CheckedElement, name: string): string {
  const sameButForCase = [...vecClass.fields.keys()].find((field) => field.toLowerCase() === name.toLowerCase());
  if (sameButForCase) return `Spell it ${sameButForCase}.`;
  const versions = VERSIONS.filter((version) => {
    const other = Schema.nearest(version);
    return other !== schema && other.defines(vecClass.name) && other.classNamed(vecClass.name)!.fields.has(name);
  });
  if (versions.length === 0) return 'Remove it, or keep its value in a custom property.';
  const range = versions.length > 1 ? `${versions[0]} to ${versions.at(-1)}` : versions[0];
  return `It belongs to VEC ${range}: remove it, or correct the file's VecVersion.`;
}

export const unknownElement: ElementRule = {
  name: 'unknown-element',
  severity: 'error',
  title: 'An element that the VEC version does not have there',
  aspect: CONTENT,
  *faultsOf(checked) {
    const { element, tree, schema, unknown, leaves } = checked;
    for (const row of isClassKnown(element) ? unknown : []) {
      const name = tree.name(row);
      yield { row, message: `VEC ${schema.version} has no ${name} here. ${adviceOn(checked, name)}` };
    }
    for (const { row, field } of leaves) {
      const [inner] = tree.children(row);
      if (inner === undefined) continue;
      const fault = `${field.name} holds the element ${tree.name(inner)}, but takes only text in VEC ${schema.version}`;
      yield { row: inner, message: `${fault}. Write the ${field.kind === 'value' ? 'value' : 'id'} in its place.` };
    }
  },
};

function* attributeFaults(
  { tree, schema }: CheckedElement,
  row: number,
  suffix: string,
  allowed: readonly string[],
): Iterable<Fault> {
  for (const [name, value] of tree.attributes(row, decodePaddedText)) {
    const [, prefix, local] = /^(?:([^:]*):)?(.*)$/.exec(name)!;
    if (name === 'xmlns' || prefix === 'xmlns') continue;
    if (allowed.includes(name)) {
      if (name === 'id' || isValidValue(schema, 'anyURI', value)) continue;
      yield { row, message: `the attribute ${name} cannot be ${quotedText(value)}. Write a well-formed address.` };
      continue;
    }
    const namespace = prefix ? bindingsAt(tree, row).get(prefix) : '';
    if (namespace === XSI_NAMESPACE && /^(type|schemaLocation|noNamespaceSchemaLocation)$/.test(local!)) continue;
    const isUndeclared = namespace === undefined && prefix !== 'xml';
    yield {
      row,
      message: isUndeclared
        ? `the prefix of the attribute ${name}${suffix} is not declared. Declare it on the root element, or remove the attribute.`
        : `VEC ${schema.version} does not allow the attribute ${name}${suffix}. Remove it.`,
    };
  }
}

export const unknownAttribute: ElementRule = {
  name: 'unknown-attribute',
  severity: 'error',
  title: 'An attribute that the VEC version does not allow',
  aspect: TAGS,
  *faultsOf(checked) {
    yield* attributeFaults(checked, checked.element.row, '', ['id', ...checked.vecClass.attributes]);
    for (const { row, field } of checked.leaves) yield* attributeFaults(checked, row, ` on ${field.name}`, []);
  },
};

export const strayText: ElementRule = {
  name: 'stray-text',
  severity: 'error',
  title: 'Text between the fields',
  aspect: CONTENT,
  *faultsOf({ element, tree, vecClass }) {
    const raw = tree.rawText(element.row);
    const text = decodePaddedText(raw);
    if (/[^ \t\r\n]/.test(text) || raw.match(MARKUP)?.some((markup) => markup.startsWith('<!['))) {
      const shown = quotedText(text.trim().replace(/\s+/g, ' '));
      yield { message: `the text ${shown} stands outside any field. Move it into one, or remove it.` };
    } else if (text !== '' && vecClass.fields.size === 0 && isClassKnown(element)) {
      yield { message: 'it must be empty, without even white space. Remove what stands between its tags.' };
    }
  },
};
