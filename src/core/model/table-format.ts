/** `max` is -1 where unbounded. `target` is the class that a reference points to. */
export type FieldRow = [name: string, type: string, min: number, max: number, target?: string];

/**
 * `versions` has one bit for each entry of `ClassTables.versions`. `fields` are the class's own, in order, and
 * `attributes` its own besides `id`.
 */
export type ClassRow = [versions: number, base: string, abstract: boolean, fields: FieldRow[], attributes?: string[]];

/** An open enumeration also allows literals other than its own. */
export type EnumerationRow = [versions: number, open: boolean, literals: string[]];

export interface ClassTables {
  versions: string[];
  classes: Record<string, ClassRow[]>;
  enumerations: Record<string, EnumerationRow[]>;
}
