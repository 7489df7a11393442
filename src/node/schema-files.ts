import { basename, dirname, join, resolve } from 'node:path';
import { fileNameOf, locationsIn, type SchemaFile } from '../core/checks/structure/xsd/schema-files';
import { refuse } from '../core/errors';
import { readBytes } from './files';

/** An XSD, then all that it includes. For an address or an absolute path, the file of that name beside it stands in. */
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
