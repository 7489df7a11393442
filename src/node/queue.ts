/** Makes a function that starts each piece of work once all earlier ones have ended, whether or not they failed. */
export function newQueue(): <T>(work: () => T | Promise<T>) => Promise<T> {
  let last: Promise<unknown> = Promise.resolve();
  return (work) => {
    const result = last.then(work);
    // Holding the result would keep a closed harness in memory.
    last = result.then(
      () => undefined,
      () => undefined,
    );
    return result;
  };
}
