// Surfaces are costly and an edit changes few, so each is kept for as long as all that it was made from is equal.

/** Plain data by its values; elements and other objects by identity. */
function isEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((each, i) => isEqual(each, b[i]));
  const isPlain = (value: unknown): value is object => !!value && Object.getPrototypeOf(value) === Object.prototype;
  return isPlain(a) && isPlain(b) && isEqual(Object.entries(a), Object.entries(b));
}

/** `make` must depend on its arguments alone. `owner` is what the result is kept with, for instance a segment. */
export function kept<A extends unknown[], R>(make: (...from: A) => R): (owner: object, ...from: A) => R {
  const last = new WeakMap<object, { from: A; result: R }>();
  return (owner, ...from) => {
    let own = last.get(owner);
    if (!own || !isEqual(own.from, from)) last.set(owner, (own = { from, result: make(...from) }));
    return own.result;
  };
}
