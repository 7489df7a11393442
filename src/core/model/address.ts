// An address identifies any element, even in a faulty file whose ids are missing or repeated.
import { ROOT } from '../xml/tree';
import type { Vec, VecFile } from './vec';

/** Whether a reference to the element's id resolves to this element. */
export const ownsId = (element: Vec<unknown>): boolean =>
  /^\S+$/.test(element.id) && element.file.byId(element.id) === element;

/** The element's XML id, or else its path from an ancestor, such as "S1/LengthInformation[2]". The root is "/". */
export function addressOf(element: Vec<unknown>): string {
  const { parent, field, row, id } = element;
  if (ownsId(element) && !id.includes('/')) return id;
  return parent ? `${addressOf(parent).replace(/^\/$/, '')}/${field}[${parent.rowsOf(field).indexOf(row) + 1}]` : '/';
}

/** A field name without a number matches only if the parent has exactly one such child. */
export function elementAtAddress(file: VecFile, address: string): Vec | undefined {
  const [id, ...path] = address.split('/');
  let element = id ? file.byId(id) : file.at(ROOT);
  for (const child of address === '/' ? [] : path) {
    const [, field, number] = /^([^[]+)(?:\[(\d+)\])?$/.exec(child) ?? [];
    const rows = element && field ? element.rowsOf(field) : [];
    const row = number ? rows[Number(number) - 1] : rows.length === 1 ? rows[0] : undefined;
    element = row === undefined ? undefined : file.at(row);
  }
  return element;
}

/** The element's ancestors, starting with the root. */
export function ownersOf(element: Vec<unknown>): Vec[] {
  const owners: Vec[] = [];
  for (let owner = element.parent; owner; owner = owner.parent) owners.push(owner);
  return owners.reverse();
}
