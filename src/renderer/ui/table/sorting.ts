export interface Sorting {
  key: string;
  isDescending: boolean;
}

/** Clicking a heading sorts ascending, then descending, then restores the rows' own order. */
export function nextSorting(current: Sorting | undefined, key: string): Sorting | undefined {
  if (current?.key !== key) return { key, isDescending: false };
  return current.isDescending ? undefined : { key, isDescending: true };
}
