import type { OwnedField, ReferenceField, FieldTarget, ValueField } from '../model/field-types';
import { VEC_NAMESPACE } from '../model/schema';
import type { Vec, VecFile } from '../model/vec';
import { unpaddedValueEdit, insertionEdit, invert, removalEdit, sortingEdit, valueEdit } from '../xml/edits';
import type { ContentEdit } from '../xml/tree';
import { extrasOf, type AnyDraftValue, type Draft, type Scalar } from './draft';
import { fieldOf, fragmentsFor, textOf } from './fragments';

/** One change that can be undone. */
export interface Step {
  /** The file that the step edits, if any. */
  file?: VecFile;
  /** What the step does to that file. */
  edit?: ContentEdit;
  apply(): void;
  revert(): void;
}

/**
 * The last child whose field comes no later than `order`. A building block has tens of thousands of children in a few
 * fields, so a repeated name is looked up only once.
 */
function lastChildUpTo({ file: { tree }, row, vecClass }: Vec<unknown>, order: number): number | undefined {
  const content = tree.content(row);
  for (let i = content.length - 1, lastName = ''; i >= 0; i--) {
    const piece = content[i]!;
    if (typeof piece === 'string' || tree.name(piece) === lastName) continue;
    lastName = tree.name(piece);
    if ((vecClass!.fields.get(lastName)?.order ?? Infinity) <= order) return piece;
  }
  return undefined;
}

/** Edits take effect at once, and are recorded so that they can be undone together. Equal values are not rewritten. */
export class Transaction {
  readonly steps: Step[] = [];
  /** Messages that tell the user what the edit did beyond the obvious. */
  readonly notices: string[] = [];
  /** The elements that `add` has made, without their descendants. Some may have been removed again. */
  readonly added: Vec<unknown>[] = [];

  run(step: Step): void {
    step.apply();
    this.steps.push(step);
  }

  rollBack(): void {
    for (const step of this.steps.splice(0).reverse()) step.revert();
  }

  notify(notice: string): void {
    if (!this.notices.includes(notice)) this.notices.push(notice);
  }

  /** Keeps a summary up to date while the edit goes on. `undefined` stands for no notice. */
  replaceNotice(old: string | undefined, notice: string | undefined): void {
    const at = old === undefined ? -1 : this.notices.lastIndexOf(old);
    this.notices.splice(at < 0 ? this.notices.length : at, 1, ...(notice === undefined ? [] : [notice]));
  }

  private edit(file: VecFile, edit: ContentEdit): void {
    this.run({ file, edit, apply: () => file.apply(edit), revert: () => file.apply(invert(edit)) });
  }

  private insert(parent: Vec<unknown>, name: string, value: AnyDraftValue, after?: number): number[] {
    const { file, vecClass } = parent;
    const field = fieldOf(vecClass, name);
    after ??= lastChildUpTo(parent, field.order);
    return fragmentsFor(file, field, value).map((fragment) => {
      const edit = insertionEdit(file.tree, parent.row, after, fragment, VEC_NAMESPACE);
      this.edit(file, edit);
      return (after = edit.created);
    });
  }

  private removeRows(file: VecFile, rows: readonly number[]): void {
    for (const row of rows) this.edit(file, removalEdit(file.tree, row));
  }

  /** Adds a child after `after`, or else as the last of its field. */
  add<T, F extends OwnedField<T>, U extends FieldTarget<T, F>>(
    parent: Vec<T>,
    field: F,
    child: Draft<U>,
    after?: Vec<unknown>,
  ): Vec<U> {
    const element: Vec<U> = parent.file.at(this.insert(parent, field, child, after?.row)[0]!);
    this.added.push(element);
    return element;
  }

  addAll<T, F extends OwnedField<T>>(parent: Vec<T>, field: F, children: readonly Draft<FieldTarget<T, F>>[]): void {
    this.insert(parent, field, children);
  }

  addAfter<U>(sibling: Vec<unknown>, next: Draft<U>): Vec<U> {
    return sibling.file.at(this.insert(sibling.parent!, sibling.field, next, sibling.row)[0]!);
  }

  /** The new element takes the old one's place, id, comments and unknown content. */
  replace<U>(old: Vec<unknown>, replacement: Draft<U>): Vec<U> {
    const added = this.addAfter(old, { ...replacement, id: old.id, extras: extrasOf(old) });
    this.remove(old);
    return added;
  }

  /** References to the element are left dangling; see `removeWithUses`. */
  remove(element: Vec<unknown>): void {
    this.removeRows(element.file, [element.row]);
  }

  /** `undefined` removes the field. */
  set<T>(element: Vec<T>, field: ValueField<T>, value: Scalar | undefined): void {
    const { file } = element;
    const rows = element.rowsOf(field);
    if (value === undefined) return this.removeRows(file, rows);
    const [row] = rows;
    if (row === undefined) return void this.insert(element, field, value);
    const old = file.tree.text(row);
    const same = typeof value === 'number' ? old !== '' && Number(old) === value : old === textOf(value);
    if (!same) this.edit(file, valueEdit(file.tree, row, textOf(value)));
  }

  /** Sets all values of a repeating field. Unchanged values at the start and the end of the list keep their lines. */
  setTexts(element: Vec<unknown>, field: string, texts: readonly string[]): void {
    const { file } = element;
    const [rows, wanted] = [element.rowsOf(field), [...texts]];
    while (rows.length > wanted.length && wanted.length > 0 && file.tree.text(rows.at(-1)!) === wanted.at(-1)) {
      rows.pop();
      wanted.pop();
    }
    this.removeRows(file, rows.slice(wanted.length));
    wanted.forEach((text, i) => {
      const row = rows[i];
      if (row === undefined) this.insert(element, field, text);
      else if (file.tree.text(row) !== text) this.edit(file, valueEdit(file.tree, row, text));
    });
  }

  /** Sets the text of one row exactly, with no white space around it. */
  rewrite(file: VecFile, row: number, text: string): void {
    if (file.tree.paddedText(row) !== text) this.edit(file, unpaddedValueEdit(file.tree, row, text));
  }

  /** Sorts the children into the order of the file's VEC version. An unknown child stays after the child before it. */
  sortFields({ file, row, vecClass }: Vec<unknown>): void {
    let order = -1;
    const edit = sortingEdit(
      file.tree,
      row,
      (child) => (order = vecClass?.fields.get(file.tree.name(child))?.order ?? order),
    );
    if (edit.inserted.some((piece, i) => piece !== edit.removed[i])) this.edit(file, edit);
  }

  /** An empty list removes the field. */
  setIds(element: Vec<unknown>, field: string, ids: readonly string[]): void {
    const { file } = element;
    const [row, ...surplus] = element.rowsOf(field);
    if (row === undefined) return void (ids.length && this.insert(element, field, ids));
    this.removeRows(file, ids.length ? surplus : [row, ...surplus]);
    const same = file.idsAt(row).join(' ') === ids.join(' ');
    if (ids.length && !same) this.edit(file, valueEdit(file.tree, row, ids));
  }

  link<T, F extends ReferenceField<T>>(
    element: Vec<T>,
    field: F,
    targets: Vec<FieldTarget<T, F>> | readonly Vec<FieldTarget<T, F>>[],
  ): void {
    const ids = [targets].flat().map((target) => target.id);
    this.setIds(element, field, ids);
  }

  /** Adds the target to a reference list, unless it is already there. */
  include(element: Vec<unknown>, field: string, target: Vec<unknown>): void {
    const ids = element.refIds(field);
    if (!ids.includes(target.id)) this.setIds(element, field, [...ids, target.id]);
  }

  /** Replaces each mention of `old` in a reference list. */
  substitute(element: Vec<unknown>, field: string, old: Vec<unknown>, replacements: readonly Vec<unknown>[]): void {
    const ids = element.refIds(field).flatMap((id) => (id === old.id ? replacements.map((other) => other.id) : id));
    this.setIds(element, field, ids);
  }
}
