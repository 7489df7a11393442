import { perRevision } from '../cache/memo-by-element';
import type { Vec } from '../model/element';
import type { VecFile } from '../model/file';

export { perRevision };

/** `perRevision` for a question about a whole file. */
export function perFile<R>(find: (file: VecFile) => R): (file: VecFile) => R {
  const ofRoot = perRevision((root) => find(root.file));
  return (file) => ofRoot(file.root);
}

/** For looking through all elements of a kind at each edit. */
export const lastingName = perRevision((element: Vec<unknown>): string => element.name);
