// Turns the names that archivers write into the paths that index.vec uses.
import { refuse } from '../errors';

export const INDEX_PATH = 'index.vec';

/** Uses forward slashes, drops "./", and composes accents, which macOS stores as separate characters. */
export function cleanPath(name: string): string {
  const parts = name.normalize('NFC').split(/[/\\]/);
  return parts.filter((part) => part !== '' && part !== '.').join('/');
}

/** Windows and macOS ignore case, so two paths that differ only in case are the same. */
export function samePath(a: string, b: string): boolean {
  return cleanPath(a).toLowerCase() === cleanPath(b).toLowerCase();
}

export function baseName(path: string): string {
  const clean = cleanPath(path);
  return clean.slice(clean.lastIndexOf('/') + 1);
}

/** What follows the last dot, in lower case. */
export function endingOf(path: string): string {
  return path.slice(path.lastIndexOf('.') + 1).toLowerCase();
}

export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

/** A file that an operating system left beside the user's files. Such a file is not shown, but is kept on saving. */
export function isSystemFile(path: string): boolean {
  return /(^|\/)(__MACOSX\/|\._[^/]*$|(\.DS_Store|Thumbs\.db|desktop\.ini)$)/i.test(path);
}

/** The folder that the package's paths start from: the index's folder, or else a top folder that holds everything. */
export function rootFolder(paths: readonly string[]): string {
  const depth = (path: string): number => path.split('/').length;
  const [first, second] = paths
    .filter((path) => samePath(baseName(path), INDEX_PATH))
    .sort((a, b) => depth(a) - depth(b));
  if (first !== undefined && (second === undefined || depth(second) > depth(first))) return folderOf(first);
  const top = /^[^/]*\//.exec(paths[0] ?? '')?.[0] ?? '';
  return paths.every((path) => path.startsWith(top)) ? top : '';
}

/** Returns the clean path for a new member, or refuses the name. */
export function checkNewPath(name: string): string {
  const path = cleanPath(name);
  if (path === '' || /^[/\\]|:/.test(name) || path.split('/').includes('..') || /\p{Cc}/u.test(path)) {
    refuse(`"${name}" is no path inside a package; give one like "symbols/plug.svg"`);
  }
  if (isSystemFile(path)) refuse(`"${name}" is the name of a system file`);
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
  return MIME_TYPES.get(endingOf(path)) ?? 'application/octet-stream';
}
