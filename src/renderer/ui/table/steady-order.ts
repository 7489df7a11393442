import { getOrCreate } from '../../../core/lists';

const HIDDEN = -1;

/**
 * Returns a function that has the rows sorted and filtered only once. After that they keep their places and new ones
 * come last, so that an edit does not move a row away from under the cursor.
 */
export function steadyOrder<Row>(keyOf: (row: Row) => unknown) {
  const places = new Map<unknown, number>();
  let nextPlace = 0;
  return (rows: readonly Row[], arrange = (): readonly Row[] => rows): Row[] => {
    if (places.size === 0) {
      for (const row of rows) places.set(keyOf(row), HIDDEN);
      for (const row of arrange()) places.set(keyOf(row), nextPlace++);
    }
    return rows
      .map((row) => ({ row, place: getOrCreate(places, keyOf(row), () => nextPlace++) }))
      .filter(({ place }) => place !== HIDDEN)
      .sort((a, b) => a.place - b.place)
      .map(({ row }) => row);
  };
}
