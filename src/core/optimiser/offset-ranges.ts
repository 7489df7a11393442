export type Span = [fromMm: number, toMm: number];

/** What is left of the spans at `gapMm` from all that is closed. */
export function without(spans: Span[], closed: readonly Span[], gapMm: number): Span[] {
  let left = spans.filter(([a, b]) => a <= b + 1e-9);
  for (const [fromMm, toMm] of closed) {
    const kept: Span[] = [];
    for (const [a, b] of left) {
      if (a <= fromMm - gapMm + 1e-9) kept.push([a, Math.min(b, fromMm - gapMm)]);
      if (b >= toMm + gapMm - 1e-9) kept.push([Math.max(a, toMm + gapMm), b]);
    }
    left = kept;
  }
  return left;
}
