// Long work as a generator that yields wherever it may pause. The window runs it in slices, all else in one go.
export type Steps<T = void> = Generator<undefined, T>;

const STRIDE = 16;

export function finish<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** The function that does the same work in one go. */
export const atOnce =
  <A extends unknown[], T>(start: (...from: A) => Steps<T>) =>
  (...from: A): T =>
    finish(start(...from));

/** Runs each step inside `around`. */
export function* wrapSteps<T>(steps: Steps<T>, around: <R>(step: () => R) => R): Steps<T> {
  for (;;) {
    const step = around(() => steps.next());
    if (step.done) return step.value;
    yield;
  }
}

/** Gives nothing once `isCancelled`. */
export function* unless<T>(isCancelled: () => boolean, steps: Steps<T>): Steps<T | undefined> {
  while (!isCancelled()) {
    const step = steps.next();
    if (step.done) return step.value;
    yield;
  }
  return undefined;
}

/** Pauses after every `stride` items. */
export function* eachInSteps<T>(items: Iterable<T>, visit: (item: T) => unknown, stride = STRIDE): Steps {
  let count = 0;
  for (const item of items) {
    visit(item);
    if (++count % stride === 0) yield;
  }
}

export function* mapInSteps<T, R>(items: Iterable<T>, find: (item: T) => R, stride = STRIDE): Steps<R[]> {
  const found: R[] = [];
  yield* eachInSteps(items, (item) => found.push(find(item)), stride);
  return found;
}

export function* filterInSteps<T>(items: Iterable<T>, test: (item: T) => boolean): Steps<T[]> {
  const found: T[] = [];
  yield* eachInSteps(items, (item) => test(item) && found.push(item));
  return found;
}

export function* flatMapInSteps<T, R>(
  items: Iterable<T>,
  find: (item: T) => R | readonly R[],
  stride = STRIDE,
): Steps<R[]> {
  const found: R[] = [];
  yield* eachInSteps(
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
export function* sortedInSteps<T>(items: readonly T[], compare: (a: T, b: T) => number): Steps<T[]> {
  yield;
  if (items.length <= 1024) return [...items].sort(compare);
  const left = yield* sortedInSteps(items.slice(0, items.length >> 1), compare);
  const right = yield* sortedInSteps(items.slice(items.length >> 1), compare);
  let [i, j] = [0, 0];
  const isLeftNext = (): boolean => j === right.length || (i < left.length && compare(left[i]!, right[j]!) <= 0);
  return yield* flatMapInSteps(items, () => [isLeftNext() ? left[i++]! : right[j++]!]);
}
