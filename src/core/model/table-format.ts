// The format of tables.generated.json, which scripts/class-tables.ts writes.

/** `max` is -1 if the field is unbounded. `target` is the class that a reference points to. */
export type FieldRow = [name: string, type: string, min: number, max: number, target?: string];

/**
 * `versions` has one bit for each entry of `ClassTables.versions`. `fields`, which are in order, and `attributes` leave
 * out what the class inherits. `attributes` also leaves out `id`.
 */
export type ClassRow = [versions: number, base: string, abstract: boolean, fields: FieldRow[], attributes?: string[]];

/** An open enumeration also allows literals other than its own. */
export type EnumerationRow = [versions: number, open: boolean, literals: string[]];

export interface ClassTables {
  versions: string[];
  classes: Record<string, ClassRow[]>;
  enumerations: Record<string, EnumerationRow[]>;
}
