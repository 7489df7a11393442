// A name for every element, even in a faulty file whose ids are missing or repeated.
import { ROOT } from '../xml/tree';
import type { Vec, VecFile } from './vec';

/** Whether a reference to its id leads to it. */
export const ownsId = (element: Vec<unknown>): boolean =>
  /^\S+$/.test(element.id) && element.file.byId(element.id) === element;

/** Its XML id, or else the way down from an owner: "S1/LengthInformation[2]". The root is "/". */
export function addressOf(element: Vec<unknown>): string {
  const { parent, field, row, id } = element;
  if (ownsId(element) && !id.includes('/')) return id;
  return parent ? `${addressOf(parent).replace(/^\/$/, '')}/${field}[${parent.rowsOf(field).indexOf(row) + 1}]` : '/';
}

/** A step with no number must be the only one of its name. */
export function elementAtAddress(file: VecFile, address: string): Vec | undefined {
  const [id, ...steps] = address.split('/');
  let element = id ? file.byId(id) : file.at(ROOT);
  for (const step of address === '/' ? [] : steps) {
    const [, field, number] = /^([^[]+)(?:\[(\d+)\])?$/.exec(step) ?? [];
    const rows = element && field ? element.rowsOf(field) : [];
    const row = number ? rows[Number(number) - 1] : rows.length === 1 ? rows[0] : undefined;
    element = row === undefined ? undefined : file.at(row);
  }
  return element;
}

/** Outermost first, the root included. */
export function ownersOf(element: Vec<unknown>): Vec[] {
  const owners: Vec[] = [];
  for (let owner = element.parent; owner; owner = owner.parent) owners.push(owner);
  return owners.reverse();
}
