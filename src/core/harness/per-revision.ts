import type { Vec } from '../model/element';

/** Remembers the answer for each element until its file is next edited. */
export function perRevision<T, R>(answer: (element: Vec<T>) => R): (element: Vec<T>) => R {
  const newCache = (): Map<Vec<T>, R> => new Map();
  return (element) => {
    const cache = element.file.memo(newCache);
    const known = cache.get(element);
    if (known !== undefined || cache.has(element)) return known as R;
    const found = answer(element);
    cache.set(element, found);
    return found;
  };
}
