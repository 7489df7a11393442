export interface Sorting {
  key: string;
  isDescending: boolean;
}

/** Rising, then falling, then in the rows' own order again. */
export function nextSorting(now: Sorting | undefined, key: string): Sorting | undefined {
  if (now?.key !== key) return { key, isDescending: false };
  return now.isDescending ? undefined : { key, isDescending: true };
}
