import type { Vec } from '../model/element';
import type { VecFile } from '../model/file';
import { newAnswer, type Answer } from './dependency-cache';
import { inWholeHarness } from './whole-harness';

/**
 * Remembers the answer for each element until something that it read is edited. It must read only the element's own
 * file, through `Vec` and `VecFile`, and nobody may change what it returns.
 */
export function perRevision<T, R>(find: (element: Vec<T>) => R): (element: Vec<T>) => R {
  const known = new WeakMap<VecFile, Map<number, Answer<Vec<T>, R>>>();
  const newCache = (): Map<Vec<T>, R> => new Map();

  function underChoice(element: Vec<T>, whole: Answer<Vec<T>, R>): R {
    const { file } = element;
    if (!whole.isByChoice) inWholeHarness(() => file.cache.valueOf(whole));
    if (!whole.isByChoice) return whole.value;
    // An answer for one 100% harness lasts until the next edit or choice.
    const cache = file.memo(newCache);
    if (!cache.has(element)) cache.set(element, find(element));
    return cache.get(element) as R;
  }

  return (element) => {
    const { file, row } = element;
    let answers = known.get(file);
    if (!answers) known.set(file, (answers = new Map<number, Answer<Vec<T>, R>>()));
    let answer = answers.get(row);
    if (!answer) answers.set(row, (answer = newAnswer(find, element)));
    return file.isNarrowed ? underChoice(element, answer) : file.cache.valueOf(answer);
  };
}
