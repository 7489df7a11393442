// Parses and validates with libxml2: through libxmljs2, or through libxml2-wasm where libxmljs2 did not compile.
import { XmlDocument, XmlElement, XmlValidateError, XsdValidator } from 'libxml2-wasm';
import { libxml, sharedFile } from './fixtures/equipment';

/** Gives a node of libxml2-wasm the few methods of libxmljs2 that the tests call. */
function likeLibxmljs(node, document) {
  const wrap = (other) => (other ? likeLibxmljs(other, document) : undefined);
  return {
    root: () => wrap(document.root),
    parent: () => wrap(node.parent),
    name: () => node.name,
    type: () => (node instanceof XmlElement ? 'element' : 'other'),
    text: () => node.content,
    get: (path, namespaces?) => wrap(node.get(path, namespaces)),
    find: (path, namespaces?) => node.find(path, namespaces).map(wrap),
    attr(name) {
      const found = node.attrs.find((each) => each.name === name);
      return found && { value: () => found.value };
    },
    childNodes() {
      const children = [];
      for (let child = node.firstChild; child; child = child.next) children.push(wrap(child));
      return children;
    },
  };
}

const wasm = {
  parse(bytes) {
    const document = XmlDocument.fromBuffer(bytes);
    return likeLibxmljs(document.root, document);
  },
  validatorOf(xsd) {
    // The validator points into the schema's document, so `schema` must not be collected before it.
    const schema = XmlDocument.fromBuffer(xsd);
    const compiled = { schema, validator: XsdValidator.fromDoc(schema) };
    return (bytes) => {
      const document = XmlDocument.fromBuffer(bytes);
      try {
        compiled.validator.validate(document);
        return [];
      } catch (error) {
        if (!(error instanceof XmlValidateError)) throw error;
        return error.details.map(({ message }) => message.trim());
      } finally {
        document.dispose();
      }
    };
  },
};

const native = {
  parse: (bytes) => libxml.parseXml(Buffer.from(bytes)),
  validatorOf(xsd) {
    const schema = native.parse(xsd);
    return (bytes) => {
      const document = native.parse(bytes);
      document.validate(schema);
      return document.validationErrors.map(({ message }) => message.trim());
    };
  },
};

export const BUILDS = { native, wasm };
const build = libxml ? native : wasm;
export const parseXml = build.parse;

const validators = new Map();

/** libxml2's messages against the official XSD, which name no lines. */
export function schemaErrors(bytes, version) {
  const path = `schemas/${version.startsWith('kbl') ? version : `vec_${version}`}.xsd`;
  if (!validators.has(path)) validators.set(path, build.validatorOf(sharedFile(path)));
  return validators.get(path)(bytes);
}

/** The errors of `after` that `before` lacks, repeats counted. */
export function addedErrors(before, after) {
  const known = [...before];
  return after.filter((error) => !known.includes(error) || !known.splice(known.indexOf(error), 1));
}
