// When two lengths count as the same.

/** Files round their lengths, often to whole millimetres, so a smaller difference from a stated length means nothing. */
export const LENGTH_SLACK_MM = 0.5;

/** Whether both lengths are known, and equal to about two decimals. */
export const lengthsAgree = (a: number | undefined, b: number | undefined): boolean =>
  a !== undefined && b !== undefined && Math.abs(a - b) < 0.005;
