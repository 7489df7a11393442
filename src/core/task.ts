// Long work as a generator that yields wherever it may pause. The window runs it in slices, all else in one go.
export type Task<T = void> = Generator<undefined, T>;

const STRIDE = 16;

export function runTask<T>(steps: Task<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** The function that does the same work in one go. */
export const blocking =
  <A extends unknown[], T>(start: (...from: A) => Task<T>) =>
  (...from: A): T =>
    runTask(start(...from));

/** Runs each step inside `around`. */
export function* wrapTask<T>(steps: Task<T>, around: <R>(step: () => R) => R): Task<T> {
  for (;;) {
    const step = around(() => steps.next());
    if (step.done) return step.value;
    yield;
  }
}

/** Gives nothing once `isCancelled`. */
export function* cancellableTask<T>(isCancelled: () => boolean, steps: Task<T>): Task<T | undefined> {
  while (!isCancelled()) {
    const step = steps.next();
    if (step.done) return step.value;
    yield;
  }
  return undefined;
}

/** Pauses after every `stride` items. */
export function* forEachTask<T>(items: Iterable<T>, visit: (item: T) => unknown, stride = STRIDE): Task {
  let count = 0;
  for (const item of items) {
    visit(item);
    if (++count % stride === 0) yield;
  }
}

export function* mapTask<T, R>(items: Iterable<T>, find: (item: T) => R, stride = STRIDE): Task<R[]> {
  const found: R[] = [];
  yield* forEachTask(items, (item) => found.push(find(item)), stride);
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
  stride = STRIDE,
): Task<R[]> {
  const found: R[] = [];
  yield* forEachTask(
    items,
    (item) => {
      const own = find(item);
      if (!Array.isArray(own)) found.push(own as R);
      else for (const each of own as R[]) found.push(each);
    },
    stride,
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
