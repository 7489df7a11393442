// A field's value, independent of how the file writes it, and the rules for when two values are equal.

export interface ComparedValue {
  /** The part of the value that must match exactly. */
  key: string;
  /** The value's numbers, in base units. */
  numbers: readonly number[];
  /** The units in which the file states the numbers. */
  statedUnits?: string;
  /** A tangent's numbers times the drawing's unit. Files differ on whether that unit applies, so either may match. */
  scaledNumbers?: readonly number[];
  /**
   * The value in words, with its figures rounded if `decimals` is given. It is a function because it is needed only for
   * values that differ.
   */
  text: (decimals?: number) => string;
  /** The amount is set only if the value is a single number. */
  amount?: number;
  unit?: string;
}

export const textValue = (key: string, text = key): ComparedValue => ({ key, numbers: [], text: () => text });

/** Places are compared to a micrometre, so their exact text has this many decimals. */
export const PLACE_DECIMALS = 3;

/** A description with lengths along the harness in it. */
export const measuredText = (textAt: (decimals: number) => string): ComparedValue => ({
  key: textAt(PLACE_DECIMALS),
  numbers: [],
  text: (decimals = PLACE_DECIMALS) => textAt(decimals),
});

/** Rounds off the noise of a unit conversion. */
export const rounded = (number: number): number => Number(number.toPrecision(12));

function sameValue(a: ComparedValue, b: ComparedValue): boolean {
  // An exporter rounds what it converts, so values in different units get a wider tolerance.
  const tolerance = a.statedUnits === b.statedUnits ? 1e-11 : 1e-6;
  const agree = (x?: readonly number[], y?: readonly number[]): boolean =>
    !!x &&
    x.length === y?.length &&
    x.every((n, i) => n === y[i] || Math.abs(n - y[i]!) <= tolerance * Math.max(Math.abs(n), Math.abs(y[i]!)));
  return a.key === b.key && (agree(a.numbers, b.numbers) || agree(a.scaledNumbers, b.scaledNumbers));
}

export function compareValues(a: ComparedValue, b: ComparedValue): number {
  if (a.key !== b.key) return a.key < b.key ? -1 : 1;
  const at = a.numbers.findIndex((number, i) => rounded(number) !== rounded(b.numbers[i] ?? NaN));
  return at < 0 ? 0 : a.numbers[at]! - b.numbers[at]!;
}

/** The values that only one of two lists has. If ordered lists differ at all, both are returned whole. */
export function unsharedValues(
  a: readonly ComparedValue[],
  b: readonly ComparedValue[],
  isOrdered: boolean,
): [ComparedValue[], ComparedValue[]] {
  if (a.length === b.length && a.every((value, i) => sameValue(value, b[i]!))) return [[], []];
  if (isOrdered) return [[...a], [...b]];
  const [xs, ys] = [[...a].sort(compareValues), [...b].sort(compareValues)];
  const only: [ComparedValue[], ComparedValue[]] = [[], []];
  for (let i = 0, k = 0; i < xs.length || k < ys.length;) {
    const [x, y] = [xs[i], ys[k]];
    if (x && y && sameValue(x, y)) [i, k] = [i + 1, k + 1];
    else if (x && (!y || compareValues(x, y) < 0)) only[0].push(xs[i++]!);
    else only[1].push(ys[k++]!);
  }
  return only;
}

/** A text that is coarse enough to be the same in any unit. It is used only to find partners. */
export const coarseText = ({ key, numbers }: ComparedValue): string =>
  numbers.length === 0 ? key : key + numbers.map((number) => rounded(number).toPrecision(6)).join();
