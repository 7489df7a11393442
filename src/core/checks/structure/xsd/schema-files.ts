// A company's XSD, with the files that it includes. An include is matched by file name, and no URL is ever fetched.
import { refuse, withContext } from '../../../errors';
import { listed } from '../../../wording';
import { ROOT, XmlTree } from '../../../xml/tree';

export interface SchemaFile {
  name: string;
  bytes: Uint8Array;
}

export function fileNameOf(location: string): string {
  const name = location.replace(/^.*[/\\]/, '');
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** VecLoom's own scanner reads the file first and refuses a DTD, so libxml2 never sees one. */
export function readXsd({ name, bytes }: SchemaFile): XmlTree {
  return withContext(name, () => {
    const tree = new XmlTree(bytes);
    return tree.name(ROOT) === 'schema' ? tree : refuse(`this is no XSD: its root is <${tree.name(ROOT)}>`);
  });
}

/** The `schemaLocation` of each include and import. */
export function locationsIn(file: SchemaFile): string[] {
  const tree = readXsd(file);
  return tree.children(ROOT).flatMap((row) => tree.attributes(row).get('schemaLocation') ?? []);
}

/** Orders the files so that the one that includes the others comes first. */
export function mainFirst(files: readonly SchemaFile[]): SchemaFile[] {
  const names = files.map(({ name }) => name);
  const included = new Set<string>();
  for (const file of files) {
    for (const name of locationsIn(file).map(fileNameOf)) {
      if (!names.includes(name)) refuse(`${file.name} needs ${name}. Choose all of the schema's files together`);
      included.add(name);
    }
  }
  const [main = files[0]!, ...others] = files.filter(({ name }) => !included.has(name));
  if (others.length > 0)
    refuse(`${listed([main, ...others].map(({ name }) => name))} are separate schemas. Choose one`);
  return [main, ...files.filter((file) => file !== main)];
}
