// From the names that people's archivers write to the paths that index.vec speaks of.
import { refuse } from '../errors';

export const INDEX_PATH = 'index.vec';

/** Forward slashes, no "./", and accents composed, which macOS stores apart. */
export function cleanPath(name: string): string {
  const parts = name.normalize('NFC').split(/[/\\]/);
  return parts.filter((part) => part !== '' && part !== '.').join('/');
}

/** Windows and macOS ignore case, so two paths that differ only in it are one. */
export function samePath(a: string, b: string): boolean {
  return cleanPath(a).toLowerCase() === cleanPath(b).toLowerCase();
}

export function baseName(path: string): string {
  return cleanPath(path).split('/').at(-1)!;
}

export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

/** What an operating system left beside the user's files. It is hidden, and kept on saving. */
export function isLitter(path: string): boolean {
  return /(^|\/)(__MACOSX\/|\._[^/]*$|(\.DS_Store|Thumbs\.db|desktop\.ini)$)/i.test(path);
}

/** The folder that the package's paths start from: that of its index, else one that holds everything. */
export function rootFolder(paths: readonly string[]): string {
  const depth = (path: string): number => path.split('/').length;
  const [first, second] = paths
    .filter((path) => samePath(baseName(path), INDEX_PATH))
    .sort((a, b) => depth(a) - depth(b));
  if (first !== undefined && (second === undefined || depth(second) > depth(first))) return folderOf(first);
  const top = /^[^/]*\//.exec(paths[0] ?? '')?.[0] ?? '';
  return paths.every((path) => path.startsWith(top)) ? top : '';
}

export function checkNewPath(name: string): string {
  const path = cleanPath(name);
  if (path === '' || /^[/\\]|:/.test(name) || path.split('/').includes('..') || /\p{Cc}/u.test(path)) {
    refuse(`"${name}" is no path inside a package; give one like "symbols/plug.svg"`);
  }
  if (isLitter(path)) refuse(`"${name}" is the name of a system file`);
  return path;
}

// prettier-ignore
const MIME_TYPES = new Map(Object.entries({
  vec: 'application/xml', kbl: 'application/xml', xml: 'application/xml', svg: 'image/svg+xml', png: 'image/png',
  jpg: 'image/jpeg', jpeg: 'image/jpeg', tif: 'image/tiff', tiff: 'image/tiff', pdf: 'application/pdf',
  txt: 'text/plain', csv: 'text/csv', html: 'text/html', json: 'application/json', zip: 'application/zip',
  jt: 'model/JT', stp: 'model/step', step: 'model/step', dxf: 'image/vnd.dxf',
}));

export function mimeTypeOf(path: string): string {
  return MIME_TYPES.get(path.split('.').at(-1)!.toLowerCase()) ?? 'application/octet-stream';
}
