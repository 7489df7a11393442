// Resolves the names in a command to elements of any class, and to their fields.
import { refuse } from '../../errors';
import { unique } from '../../lists';
import { elementAtAddress } from '../../model/address';
import { classWords, namesIn, statedName } from '../../model/names';
import type { Field, VecClass } from '../../model/schema';
import type { Vec } from '../../model/vec';
import { listed } from '../../wording';
import { findUnique, type Scope } from '../resolve';

/** Finds an element by its address, else by its name or alias. Of several with one name, those that pass `fits` come first. */
export function resolveAny(
  scope: Scope,
  name: string,
  fits: (each: Vec<unknown>) => boolean = () => true,
): Vec<unknown> {
  const addressed = scope.files.flatMap((file) => elementAtAddress(file, name) ?? []);
  const named = (isAlias: boolean): Vec[] =>
    scope.files.flatMap((file) =>
      namesIn(file).flatMap((each) => (each.name === name && each.isAlias === isAlias ? file.at(each.row) : [])),
    );
  const own = addressed.length > 0 ? addressed : named(false);
  const candidates = unique(own.length > 0 ? own : named(true));
  return findUnique(scope, 'element', name, candidates, [fits, () => true]) ?? refuse(`there is no element "${name}"`);
}

/** Such as `topology segment "S1"`. */
export const classAndName = (element: Vec<unknown>): string =>
  `${classWords(element).replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase())} "${statedName(element) ?? (element.id || element.field)}"`;

const COMMAND_FOR = { value: 'setField', reference: 'setReferences', owned: 'addElement and removeElement' };

export function fieldNamed(vecClass: VecClass | undefined, name: string, kind?: Field['kind']): Field {
  if (!vecClass) refuse('unknown content cannot be edited');
  const field =
    vecClass.fields.get(name) ??
    refuse(
      `${vecClass.name} has no field "${name}" in this VEC version; it has ${listed([...vecClass.fields.keys()], 40)}`,
    );
  if (kind && field.kind !== kind) refuse(`${name} of ${vecClass.name} is edited with ${COMMAND_FOR[field.kind]}`);
  return field;
}
