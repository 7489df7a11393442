import { MAX_ELEMENTS } from '../limits';

const COLUMNS = ['name', 'type', 'parent', 'next', 'start', 'contentStart', 'contentEnd', 'idStart'] as const;

/**
 * One row for each element, in document order. `name` and `type` (its xsi:type) are indexes into `symbols`. `parent`
 * and `next` (the next sibling) are rows. The other columns are byte offsets. -1 means none; an element written `<a/>`
 * has no `contentEnd`.
 */
export type XmlIndex = Record<(typeof COLUMNS)[number], Int32Array> & {
  count: number;
  symbols: string[];
  /** Each prefix that the file binds anywhere, with its namespace. */
  prefixes: Map<string, string>;
};

export function emptyIndex(rows: number, symbols: string[]): XmlIndex {
  const columns = Object.fromEntries(COLUMNS.map((column) => [column, new Int32Array(Math.min(rows, MAX_ELEMENTS))]));
  return { ...columns, count: 0, symbols, prefixes: new Map() } as XmlIndex;
}

export function growIndex(index: XmlIndex): void {
  for (const column of COLUMNS) {
    const grown = new Int32Array(Math.min(index[column].length * 2, MAX_ELEMENTS));
    grown.set(index[column]);
    index[column] = grown;
  }
}
