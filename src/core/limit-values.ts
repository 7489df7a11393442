// The values that each settable limit takes, wherever it is entered.

export interface LimitValue {
  /** Completes "Expected …". */
  expected: string;
  accepts(this: void, value: number): boolean;
}

const LENGTH: LimitValue = { expected: 'a length in mm above 0', accepts: (mm) => Number.isFinite(mm) && mm > 0 };
const COUNT: LimitValue = { expected: 'a whole number above 0', accepts: (n) => Number.isInteger(n) && n > 0 };
const RATIO: LimitValue = { expected: 'a ratio of 1 or more', accepts: (n) => Number.isFinite(n) && n >= 1 };

export const LIMIT_VALUES = {
  clipSpacingMm: LENGTH,
  spliceClearanceMm: LENGTH,
  maxWiresPerSide: COUNT,
  maxSideRatio: RATIO,
  maxWireRatio: RATIO,
  minWireLengthMm: LENGTH,
};

export type LimitName = keyof typeof LIMIT_VALUES;
export const LIMIT_NAMES = Object.keys(LIMIT_VALUES) as LimitName[];
