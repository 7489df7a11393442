import { newAnswer, type Answer } from '../model/answers';
import type { Vec } from '../model/element';
import type { VecFile } from '../model/file';

/**
 * Remembers the answer for each element until something that it read is edited. It must read only the element's own
 * file, through `Vec` and `VecFile`, and nobody may change what it returns.
 */
export function perRevision<T, R>(find: (element: Vec<T>) => R): (element: Vec<T>) => R {
  const lasting = new WeakMap<VecFile, Map<Vec<T>, Answer<Vec<T>, R>>>();
  const newCache = (): Map<Vec<T>, R> => new Map();
  return (element) => {
    const { file } = element;
    if (file.choice) {
      // An answer for one 100% harness lasts until the next edit or choice.
      const cache = file.memo(newCache);
      if (!cache.has(element)) cache.set(element, find(element));
      return cache.get(element) as R;
    }
    let answers = lasting.get(file);
    if (!answers) lasting.set(file, (answers = new Map<Vec<T>, Answer<Vec<T>, R>>()));
    let answer = answers.get(element);
    if (!answer) answers.set(element, (answer = newAnswer(find, element)));
    return file.answers.valueOf(answer);
  };
}

/** The same for a question about a whole file. */
export function perFile<R>(find: (file: VecFile) => R): (file: VecFile) => R {
  const ofRoot = perRevision((root) => find(root.file));
  return (file) => ofRoot(file.root);
}

/** For looking through all elements of a kind at each edit. */
export const lastingName = perRevision((element: Vec<unknown>): string => element.name);
