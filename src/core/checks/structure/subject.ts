// One element as the structure rules see it.
import type { Command } from '../../commands';
import type { Field, Schema, VecClass } from '../../model/schema';
import type { Vec, VecFile } from '../../model/vec';
import { ROOT, type XmlTree } from '../../xml/tree';
import type { Problem, Rule } from '../rule';

/** What a rule looks at. The sieve tells for each element which of these may be wrong. */
export const [TAGS, CONTENT, VALUES, REFERENCES, ID] = [1, 2, 4, 8, 16];
export const EVERYTHING = TAGS | CONTENT | VALUES | REFERENCES | ID;

export interface Child {
  row: number;
  field: Field;
}

export interface Subject {
  element: Vec;
  file: VecFile;
  tree: XmlTree;
  schema: Schema;
  vecClass: VecClass;
  /** The children that fill a field, in the file's order. */
  children: Child[];
  /** Those of them that hold text: values and references. */
  leaves: Child[];
  unknown: number[];
}

/** Its message goes on after the element's name, which is put in front later, because an edit elsewhere may change it. */
export type Fault = Pick<Problem, 'row' | 'line' | 'message' | 'severity' | 'repair'>;

export interface ElementRule extends Pick<Rule, 'name' | 'severity' | 'title' | 'repair'> {
  aspect: number;
  /** What it says of a faulty element may change with an edit anywhere. */
  isVolatile?: boolean;
  faultsOf(subject: Subject): Iterable<Fault>;
}

export function fieldAt(file: VecFile, row: number): Field | undefined {
  return row === ROOT ? undefined : file.classOf(file.tree.parent(row))?.fields.get(file.tree.name(row));
}

/** Whether it has a place in the standard. What lies inside unknown content is not judged. */
export function isSubject(file: VecFile, row: number): boolean {
  return row === ROOT || (fieldAt(file, row)?.kind === 'owned' && isSubject(file, file.tree.parent(row)));
}

export function subjectAt(file: VecFile, row: number): Subject {
  const { tree, schema } = file;
  const vecClass = file.classOf(row)!;
  const children: Child[] = [];
  const unknown: number[] = [];
  for (const child of tree.children(row)) {
    const field = vecClass.fields.get(tree.name(child));
    if (field) children.push({ row: child, field });
    else unknown.push(child);
  }
  // A few fields have no type in some versions, and may hold anything.
  const leaves = children.filter(({ field }) => field.kind !== 'owned' && field.type !== 'anyType');
  return { element: file.at(row), file, tree, schema, vecClass, children, leaves, unknown };
}

/** Where it is not, its class is a guess, and what follows from the guess is not reported. */
export function isClassKnown({ file, row, vecClass }: Vec<unknown>): boolean {
  const stated = file.tree.typeName(row);
  return !!vecClass && !vecClass.isAbstract && (stated === undefined || file.schema.defines(stated));
}

/** A command can name only an element that has an id of its own. */
export function repairing(element: Vec, command: (id: string) => Command): Command | undefined {
  return element.id && element.file.byId(element.id) === element ? command(element.id) : undefined;
}
