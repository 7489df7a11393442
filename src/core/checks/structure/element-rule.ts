// The structure rules check one element at a time. This is what such a rule is, and what it is given.
import type { Command } from '../../commands';
import type { Field, Schema, VecClass } from '../../model/schema';
import type { Vec, VecFile } from '../../model/vec';
import { ROOT, type XmlTree } from '../../xml/tree';
import type { Problem, Rule } from '../rule';

/** The aspects of an element that a rule can look at, as bit flags. The prefilter tells which of them may be faulty. */
export const [TAGS, CONTENT, VALUES, REFERENCES, ID] = [1, 2, 4, 8, 16];
export const EVERYTHING = TAGS | CONTENT | VALUES | REFERENCES | ID;

export interface FieldChild {
  row: number;
  field: Field;
}

export interface CheckedElement {
  element: Vec;
  file: VecFile;
  tree: XmlTree;
  schema: Schema;
  vecClass: VecClass;
  /** The children that fill a field, in the file's order. */
  children: FieldChild[];
  /** The children that hold text: values and references. */
  leaves: FieldChild[];
  /** The rows of the children that are no field of the class. */
  unknown: number[];
}

/** The message lacks the element's name, which is put in front later, because an edit elsewhere may change the name. */
export type Fault = Pick<Problem, 'row' | 'line' | 'message' | 'severity' | 'repair'>;

export interface ElementRule extends Pick<Rule, 'name' | 'severity' | 'title' | 'repair'> {
  aspect: number;
  /** Whether an edit anywhere in the file may change what the rule says of a faulty element. */
  dependsOnOtherElements?: boolean;
  faultsOf(checked: CheckedElement): Iterable<Fault>;
}

export function fieldAt(file: VecFile, row: number): Field | undefined {
  return row === ROOT ? undefined : file.classOf(file.tree.parent(row))?.fields.get(file.tree.name(row));
}

/** Whether the row and all its ancestors are elements that the schema expects there. Unknown content is not checked. */
export function isKnownElement(file: VecFile, row: number): boolean {
  return row === ROOT || (fieldAt(file, row)?.kind === 'owned' && isKnownElement(file, file.tree.parent(row)));
}

export function checkedElementAt(file: VecFile, row: number): CheckedElement {
  const { tree, schema } = file;
  const vecClass = file.classOf(row)!;
  const children: FieldChild[] = [];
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

/** If this is false, the element's class is a guess, and faults that follow from the guess are not reported. */
export function isClassKnown({ file, row, vecClass }: Vec<unknown>): boolean {
  const stated = file.tree.typeName(row);
  return !!vecClass && !vecClass.isAbstract && (stated === undefined || file.schema.defines(stated));
}

/** Returns the repair only if the element has a unique id, by which a command can name it. */
export function repairById(element: Vec, command: (id: string) => Command): Command | undefined {
  return element.id && element.file.byId(element.id) === element ? command(element.id) : undefined;
}
