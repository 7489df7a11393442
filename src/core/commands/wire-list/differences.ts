// How a wire list differs from a harness, as plain data.

export interface FieldChange {
  /** In words, such as "area" or "from terminal". */
  field: string;
  /** Null where the harness states nothing. */
  old: string | null;
  new: string;
}

/** A row's place in the list, and the name of its wire. */
export interface RowNote {
  line: number;
  name: string;
}

export interface WireListDifferences {
  added: RowNote[];
  changed: (RowNote & { changes: FieldChange[] })[];
  unchanged: RowNote[];
  /** The names of the wires that are in the harness, but not in the list. */
  missing: string[];
  /** The rows that cannot be applied. */
  refused: (RowNote & { cause: string })[];
  /** Cells that are not written, in rows that are applied otherwise. */
  warnings: (RowNote & { cause: string })[];
  /** The names of what the import creates. */
  newConnectors: string[];
  newSplices: string[];
}
