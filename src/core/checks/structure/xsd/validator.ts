// Validates with libxml2 as WebAssembly, which can reach neither disk nor network: all that it reads is handed to it
// here.
import type { ErrorDetail } from 'libxml2-wasm';
import { concatBytes } from '../../../bytes';
import { refuse } from '../../../errors';
import { ROOT } from '../../../xml/tree';
import { fileNameOf, readXsd, type SchemaFile } from './schema-files';

export interface XsdError {
  message: string;
  /** The XPath of the faulty element. */
  path: string;
}

/** Takes what `XmlTree.toUtf8` gives. */
export type Validate = (xml: Uint8Array) => XsdError[];

/** The schema in UTF-8, padded with line feeds so that libxml2's line numbers are those of the file. */
function schemaBytes(file: SchemaFile): Uint8Array {
  const tree = readXsd(file);
  return concatBytes([new Uint8Array(tree.line(ROOT)! - 1).fill(10), tree.toUtf8()]);
}

/** The first file is the schema; the others are what it includes. */
export async function compileXsd(files: readonly SchemaFile[]): Promise<Validate> {
  const contents = new Map(files.map((file) => [file.name, schemaBytes(file)]));
  const libxml = await import('libxml2-wasm');
  const { ParseOption, XmlDocument } = libxml;
  const option = ParseOption.XML_PARSE_NONET | ParseOption.XML_PARSE_NO_XXE | ParseOption.XML_PARSE_HUGE;
  const errorsOf = (error: unknown): ErrorDetail[] => {
    if (!(error instanceof libxml.XmlLibError)) throw error;
    const errors = error.details.filter(({ level }) => level > 1);
    return errors.length > 0 ? errors : [{ message: error.message, level: 2, line: 0, col: 0 }];
  };

  const streams: Uint8Array[] = [];
  libxml.xmlRegisterInputProvider({
    match: () => true,
    open: (location) =>
      contents.has(fileNameOf(location)) ? streams.push(contents.get(fileNameOf(location))!) : undefined,
    read(handle, buffer) {
      const chunk = streams[handle - 1]!.subarray(0, buffer.length);
      buffer.set(chunk);
      streams[handle - 1] = streams[handle - 1]!.subarray(chunk.length);
      return chunk.length;
    },
    close: () => true,
  });
  const { name } = files[0]!;
  try {
    const schema = XmlDocument.fromBuffer(contents.get(name)!, { url: encodeURIComponent(name), option });
    const compiled = { schema, validator: libxml.XsdValidator.fromDoc(schema) };
    return (xml) => {
      let parsed;
      try {
        parsed = XmlDocument.fromBuffer(xml, { option: option | ParseOption.XML_PARSE_COMPACT });
        // `compiled` holds the schema too: the validator points into it, so it must not be garbage collected first.
        compiled.validator.validate(parsed);
        return [];
      } catch (error) {
        return errorsOf(error).map(({ message, xpath = '' }) => ({ message: message.trim(), path: xpath }));
      } finally {
        parsed?.dispose();
      }
    };
  } catch (error) {
    const { file, line, message } = errorsOf(error)[0]!;
    return refuse(`${fileNameOf(file ?? name)} is no usable XSD: ${line ? `line ${line}: ` : ''}${message.trim()}`);
  } finally {
    libxml.xmlCleanupInputProvider();
  }
}
