// Every way of remembering a result. Choose by what makes the result stale:
//
//   memoByElement  an edit of something that it read. This is the usual choice. `memoByFile` and `memoInWorkspace` are
//                  the same for a question about a whole file, and for one that also reads the package's other files.
//   memoUntilEdit  any edit of the file, or a new choice of modules. For a result that reads most of the file, or that
//                  is filled in later, so that recording what it read would cost too much or miss something.
//   memoize        a change of its arguments. For work that does not read a file, such as meshing a tube.
//
// A cached result is shared, so callers must not change it.
import { getOrCreate } from '../lists';
import { newEntry, type CacheEntry, type DependencyCache } from './dependency-cache';
import { inWholeHarness } from './whole-harness';

// What the cache needs to know of `VecFile`, `Vec` and `Workspace`, which are built on top of it.
interface CachedFile {
  readonly cache: DependencyCache;
}
interface CachedElement {
  readonly file: CachedFile;
  readonly row: number;
}
interface CachedWorkspace {
  readonly members: readonly { file?: CachedFile & { choice: unknown } }[];
  readonly rules: object;
}

/** Keeps the result for each file until the next edit or choice of modules. */
export const memoUntilEdit =
  <F extends CachedFile, R>(compute: (file: F) => R) =>
  (file: F): R =>
    file.cache.untilEdit(compute, file);

/**
 * Keeps the result for each element until something that it read is edited. `compute` must read only the element's own
 * file, and only through `Vec` and `VecFile`, which record what is read.
 */
export function memoByElement<E extends CachedElement, R>(compute: (element: E) => R): (element: E) => R {
  const entriesByFile = new WeakMap<CachedFile, Map<number, CacheEntry<E, R>>>();
  const resultsUnderChoice = memoUntilEdit(() => new Map<E, R>());

  /** The entry holds the result for the 150% harness. One that depends on the choice is kept only until the next edit. */
  function underChoice(element: E, entry: CacheEntry<E, R>): R {
    const { file } = element;
    if (!entry.dependsOnChoice) inWholeHarness(() => file.cache.valueOf(entry));
    return entry.dependsOnChoice ? getOrCreate(resultsUnderChoice(file), element, compute) : entry.value;
  }

  return (element) => {
    const { file, row } = element;
    let entries = entriesByFile.get(file);
    if (!entries) entriesByFile.set(file, (entries = new Map<number, CacheEntry<E, R>>()));
    let entry = entries.get(row);
    if (!entry) entries.set(row, (entry = newEntry(compute, element)));
    return file.cache.isUnderChoice ? underChoice(element, entry) : file.cache.valueOf(entry);
  };
}

/** `memoByElement` for a question about a whole file. */
export function memoByFile<F extends CachedFile & { root: CachedElement }, R>(compute: (file: F) => R): (file: F) => R {
  const byRoot = memoByElement((root: CachedElement) => compute(root.file as F));
  return (file) => byRoot(file.root);
}

/**
 * `memoByElement` for a question that also reads the package's other files or the production rules. Any change of those
 * drops its results.
 */
export function memoInWorkspace<W extends CachedWorkspace, E extends CachedElement, R>(
  compute: (workspace: W, element: E) => R,
): (workspace: W, element: E) => R {
  const memoFor = memoize<CachedFile, [W, ...unknown[]], (element: E) => R>((_file, workspace) =>
    memoByElement((element: E) => compute(workspace, element)),
  );
  return (workspace, element) => {
    const otherFiles: unknown[] = [];
    for (const { file } of workspace.members)
      if (file && file !== element.file) otherFiles.push(file.cache.editCount, file.choice);
    return memoFor(element.file, workspace, workspace.members, workspace.rules, otherFiles)(element);
  };
}

const isPlainObject = (value: unknown): value is object => !!value && Object.getPrototypeOf(value) === Object.prototype;

/** Compares arrays and plain objects by their contents, and everything else by identity. */
function isEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (Array.isArray(a)) return Array.isArray(b) && haveEqualItems(a, b);
  return isPlainObject(a) && isPlainObject(b) && isEqual(Object.entries(a), Object.entries(b));
}

function haveEqualItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i] && !isEqual(a[i], b[i])) return false;
  return true;
}

/**
 * Keeps the last result for each `owner`, for as long as the owner lives and the other arguments stay equal. `compute`
 * must depend on its arguments alone. Without other arguments, this attaches one value to each owner.
 */
export function memoize<O extends object, A extends unknown[], R>(
  compute: (owner: O, ...inputs: A) => R,
): (owner: O, ...inputs: A) => R {
  const lastCalls = new WeakMap<O, { inputs: A; result: R }>();
  return (owner, ...inputs) => {
    let last = lastCalls.get(owner);
    if (!last || !haveEqualItems(last.inputs, inputs))
      lastCalls.set(owner, (last = { inputs, result: compute(owner, ...inputs) }));
    return last.result;
  };
}
