/** A range of offsets along a segment. */
export type OffsetRange = [fromMm: number, toMm: number];

/** The parts of the ranges that are at least `gapMm` from every closed range. */
export function subtractRanges(ranges: OffsetRange[], closed: readonly OffsetRange[], gapMm: number): OffsetRange[] {
  let remaining = ranges.filter(([a, b]) => a <= b + 1e-9);
  for (const [fromMm, toMm] of closed) {
    const next: OffsetRange[] = [];
    for (const [a, b] of remaining) {
      if (a <= fromMm - gapMm + 1e-9) next.push([a, Math.min(b, fromMm - gapMm)]);
      if (b >= toMm + gapMm - 1e-9) next.push([Math.max(a, toMm + gapMm), b]);
    }
    remaining = next;
  }
  return remaining;
}
