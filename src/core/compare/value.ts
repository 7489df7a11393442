// A field's value apart from its spelling, and when two are the same.

export interface Value {
  /** All that must be equal to the letter. */
  key: string;
  /** In base units. */
  numbers: readonly number[];
  /** The units in which the file gives them. */
  spelling?: string;
  /** A tangent's numbers may or may not be meant in the drawing's unit. */
  otherReading?: readonly number[];
  /** For people; made only for what differs. */
  text(): string;
  /** Set where it is one number and nothing more. */
  amount?: number;
  unit?: string;
}

export const word = (key: string, text = key): Value => ({ key, numbers: [], text: () => text });

/** Drops the noise of converting. */
export const rounded = (number: number): number => Number(number.toPrecision(12));

export function sameValue(a: Value, b: Value): boolean {
  // An exporter rounds what it converts.
  const share = a.spelling === b.spelling ? 1e-11 : 1e-6;
  const agree = (x?: readonly number[], y?: readonly number[]): boolean =>
    !!x &&
    x.length === y?.length &&
    x.every((n, i) => n === y[i] || Math.abs(n - y[i]!) <= share * Math.max(Math.abs(n), Math.abs(y[i]!)));
  return a.key === b.key && (agree(a.numbers, b.numbers) || agree(a.otherReading, b.otherReading));
}

export function byValue(a: Value, b: Value): number {
  if (a.key !== b.key) return a.key < b.key ? -1 : 1;
  const at = a.numbers.findIndex((number, i) => rounded(number) !== rounded(b.numbers[i] ?? NaN));
  return at < 0 ? 0 : a.numbers[at]! - b.numbers[at]!;
}

/** The values that only one of two lists has. Of ordered lists that differ, all. */
export function unshared(a: readonly Value[], b: readonly Value[], isOrdered: boolean): [Value[], Value[]] {
  if (a.length === b.length && a.every((value, i) => sameValue(value, b[i]!))) return [[], []];
  if (isOrdered) return [[...a], [...b]];
  const [xs, ys] = [[...a].sort(byValue), [...b].sort(byValue)];
  const only: [Value[], Value[]] = [[], []];
  for (let i = 0, k = 0; i < xs.length || k < ys.length;) {
    const [x, y] = [xs[i], ys[k]];
    if (x && y && sameValue(x, y)) [i, k] = [i + 1, k + 1];
    else if (x && (!y || byValue(x, y) < 0)) only[0].push(xs[i++]!);
    else only[1].push(ys[k++]!);
  }
  return only;
}

/** Coarse enough to be the same in any unit. It only helps to find counterparts. */
export const roughText = ({ key, numbers }: Value): string =>
  numbers.length === 0 ? key : key + numbers.map((number) => rounded(number).toPrecision(6)).join();
