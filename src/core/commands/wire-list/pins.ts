// Finds the cavity that a list's slot and pin mean.
import { cavitiesIn, cavityAt, numberOf, type Cavity } from '../../harness/connectors/cavities';
import { allCavitiesIn } from '../../harness/connectors/inserts';
import type { Part } from '../../harness/parts/parts';
import { cavitiesOf, type WireEnd } from '../../harness/wires/wires';
import { present } from '../../lists';
import type * as V from '../../model/classes.generated';
import type { Vec } from '../../model/vec';

export interface Pin {
  slot?: string;
  pin?: string;
}

/** A spreadsheet turns "01" into 1. */
export const plainNumber = (number: string): string => number.replace(/^0+(?=\d)/, '').toUpperCase();

export const pinText = ({ slot, pin }: Pin): string => present([slot, pin]).join('/');

/** A value that either side leaves out fits any. The pin may hold the slot too, as in "A/2". */
export function isPin(stated: Pin, { slot, pin }: Pin): boolean {
  if (pin === undefined || (slot === undefined && pinText(stated) === pin)) return true;
  const isInSlot = slot === undefined || stated.slot === undefined || plainNumber(slot) === plainNumber(stated.slot);
  return isInSlot && plainNumber(pin) === plainNumber(stated.pin ?? '');
}

export const pinOf = (cavity: Cavity): Pin => ({
  slot: (cavity.cavity.parent as Vec<V.Slot>).text('SlotNumber') ?? /^(.+)\//.exec(cavity.name)?.[1],
  pin: numberOf(cavity),
});

/** The connector's own cavities come before those of its inserts. */
export function cavitiesFor(part: Part, wanted: Pin): Cavity[] {
  const own = cavitiesIn(part).filter((each) => isPin(pinOf(each), wanted));
  if (own.length > 0) return own;
  return allCavitiesIn(part).flatMap(({ name, cavity }) => (name === pinText(wanted) ? cavity : []));
}

export const cavitiesAtEnd = (end: WireEnd): Cavity[] => present(cavitiesOf(end).map(cavityAt));
