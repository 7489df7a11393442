/**
 * Returns a function that sorts and filters anew only when `query` changes. Otherwise the rows keep their places and
 * new ones come last, so that an edit does not move a row away from under the cursor.
 */
export function steadyOrder<Row>(keyOf: (row: Row) => unknown) {
  const HIDDEN = -1;
  let last: { query: string; places: Map<unknown, number> } | undefined;
  return (rows: readonly Row[], query: string, arrange: () => readonly Row[]): readonly Row[] => {
    if (last?.query !== query || last.places.size === 0) {
      const arranged = arrange();
      last = { query, places: new Map(rows.map((row) => [keyOf(row), HIDDEN])) };
      for (const [i, row] of arranged.entries()) last.places.set(keyOf(row), i);
      return arranged;
    }
    const { places } = last;
    return rows
      .map((row, i) => ({ row, place: places.get(keyOf(row)) ?? Number.MAX_SAFE_INTEGER - rows.length + i }))
      .filter(({ place }) => place !== HIDDEN)
      .sort((a, b) => a.place - b.place)
      .map(({ row }) => row);
  };
}
