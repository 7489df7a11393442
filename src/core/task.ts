// A Task is long work, written as a generator that yields wherever it may pause. The window runs tasks in slices, so that
// it stays responsive; everything else runs them in one go.
//
// A function that returns a Task is named `somethingTask`. Its blocking version, if needed, is named `something`:
//   export const routeWires = blocking(routeWiresTask);
export type Task<T = void> = Generator<undefined, T>;

const ITEMS_PER_PAUSE = 16;

export function runTask<T>(task: Task<T>): T {
  for (;;) {
    const next = task.next();
    if (next.done) return next.value;
  }
}

/** Makes the blocking version of a function that returns a task. */
export const blocking =
  <A extends unknown[], T>(start: (...from: A) => Task<T>) =>
  (...from: A): T =>
    runTask(start(...from));

/** Runs the work between each two pauses inside `around`. */
export function* wrapTask<T>(task: Task<T>, around: <R>(work: () => R) => R): Task<T> {
  for (;;) {
    const next = around(() => task.next());
    if (next.done) return next.value;
    yield;
  }
}

/** Stops at the first pause where `isCancelled` holds, and then returns nothing. */
export function* cancellableTask<T>(isCancelled: () => boolean, task: Task<T>): Task<T | undefined> {
  while (!isCancelled()) {
    const next = task.next();
    if (next.done) return next.value;
    yield;
  }
  return undefined;
}

/** Pauses after every `itemsPerPause` items. */
export function* forEachTask<T>(
  items: Iterable<T>,
  visit: (item: T) => unknown,
  itemsPerPause = ITEMS_PER_PAUSE,
): Task {
  let count = 0;
  for (const item of items) {
    visit(item);
    if (++count % itemsPerPause === 0) yield;
  }
}

export function* mapTask<T, R>(items: Iterable<T>, find: (item: T) => R, itemsPerPause = ITEMS_PER_PAUSE): Task<R[]> {
  const found: R[] = [];
  yield* forEachTask(items, (item) => found.push(find(item)), itemsPerPause);
  return found;
}

export function* filterTask<T>(items: Iterable<T>, test: (item: T) => boolean): Task<T[]> {
  const found: T[] = [];
  yield* forEachTask(items, (item) => test(item) && found.push(item));
  return found;
}

export function* flatMapTask<T, R>(
  items: Iterable<T>,
  find: (item: T) => R | readonly R[],
  itemsPerPause = ITEMS_PER_PAUSE,
): Task<R[]> {
  const found: R[] = [];
  yield* forEachTask(
    items,
    (item) => {
      const own = find(item);
      if (!Array.isArray(own)) found.push(own as R);
      else for (const each of own as R[]) found.push(each);
    },
    itemsPerPause,
  );
  return found;
}

/** A stable merge sort. */
export function* sortTask<T>(items: readonly T[], compare: (a: T, b: T) => number): Task<T[]> {
  yield;
  if (items.length <= 1024) return [...items].sort(compare);
  const left = yield* sortTask(items.slice(0, items.length >> 1), compare);
  const right = yield* sortTask(items.slice(items.length >> 1), compare);
  let [i, j] = [0, 0];
  const isLeftNext = (): boolean => j === right.length || (i < left.length && compare(left[i]!, right[j]!) <= 0);
  return yield* flatMapTask(items, () => [isLeftNext() ? left[i++]! : right[j++]!]);
}
