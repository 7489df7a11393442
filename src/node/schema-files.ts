import { basename, dirname, join, resolve } from 'node:path';
import { fileNameOf, locationsIn, type SchemaFile } from '../core/checks/structure/xsd/schema-files';
import { refuse } from '../core/errors';
import { readBytes } from './files';

/**
 * Reads an XSD, and then all that it includes. An include that is a URL or an absolute path is looked for by its file name,
 * beside the XSD that includes it.
 */
export async function readSchemaFiles(main: string): Promise<SchemaFile[]> {
  const files: SchemaFile[] = [];
  const paths = new Set([resolve(main)]);
  for (const path of paths) {
    const file = { name: basename(path), bytes: await readBytes(path) };
    if (files.some(({ name }) => name === file.name))
      refuse(`${main} includes two files named ${file.name}; rename one`);
    files.push(file);
    for (const location of locationsIn(file)) {
      const folders = /^([a-z][\w+.-]*:|[/\\])/i.test(location) ? [] : location.split(/[/\\]/).slice(0, -1);
      paths.add(join(dirname(path), ...folders.map(fileNameOf), fileNameOf(location)));
    }
  }
  return files;
}
