// Which cavities face each other across a coupling, and which terminals are mated.
import { memoByFile } from '../../cache';
import { groupBy, pushTo } from '../../lists';
import type * as V from '../../model/classes.generated';
import type { Vec, VecFile } from '../../model/vec';
import { partOf, type Part } from '../parts/parts';
import { isPresent } from '../variants/presence';
import { cavityAt, numberOf, type Cavity } from './cavities';
import { isPartPresent } from './contacts';
import { cavitiesOfHousing, cavitiesOfSlot, housingsOf, type NamedCavity } from './inserts';
import { circuitThrough, type Circuit, type Terminal } from './terminal-poles';

export interface Facing {
  cavity: Cavity;
  /**
   * True if the file couples only connectors or slots, so that cavities of the same number are assumed to face each
   * other.
   */
  isAssumed: boolean;
  /** The coupling that joins the cavities, and the couplings that contain it. */
  couplings: Vec<unknown>[];
}

function cavitiesOfSlotReference(reference: Vec<V.AbstractSlotReference> | undefined): NamedCavity[] {
  const [role, slot] = [reference?.parent?.as('ConnectorHousingRole'), reference?.ref('ReferencedSlot')];
  return role && slot ? cavitiesOfSlot(role, slot) : [];
}

function pairCavities(first: NamedCavity[], second: NamedCavity[]): [Cavity, Cavity][] {
  const pair = (nameOf: (each: NamedCavity) => string) => {
    const others = groupBy(second, nameOf);
    return first.flatMap((a) => (others.get(nameOf(a)) ?? []).map((b): [Cavity, Cavity] => [a.cavity, b.cavity]));
  };
  // The two connectors may be divided into slots differently. If no number repeats in either, the slots are ignored.
  const number = ({ cavity }: NamedCavity): string => numberOf(cavity);
  return pair([first, second].every((all) => groupBy(all, number).size === all.length) ? number : ({ name }) => name);
}

const facingsIn = memoByFile((file: VecFile): Map<Cavity, Facing[]> => {
  const found = new Map<Cavity, Facing[]>();
  const add = (pairs: (Cavity | undefined)[][], isAssumed: boolean, ...couplings: Vec<unknown>[]): void => {
    for (const [a, b] of pairs) {
      if (!a || !b) continue;
      pushTo(found, a, { cavity: b, isAssumed, couplings });
      pushTo(found, b, { cavity: a, isAssumed, couplings });
    }
  };
  for (const point of file.all('CouplingPoint')) {
    const slots = point.children('SlotCoupling');
    const [first, second] = [point.ref('FirstConnector'), point.ref('SecondConnector')].map((each) =>
      each?.as('ConnectorHousingRole'),
    );
    // Where the file says which terminals are mated, nothing is assumed.
    const mayAssume = !point.child('MatingPoint');
    if (first && second && slots.length === 0 && mayAssume)
      add(pairCavities(cavitiesOfHousing(first), cavitiesOfHousing(second)), true, point);
    for (const slot of slots) {
      const stated = slot.children('CavityCoupling');
      for (const each of stated)
        add([[each.ref('FirstCavity'), each.ref('SecondCavity')].map(cavityAt)], false, point, slot, each);
      if (stated.length === 0 && mayAssume)
        add(
          pairCavities(cavitiesOfSlotReference(slot.ref('FirstSlot')), cavitiesOfSlotReference(slot.ref('SecondSlot'))),
          true,
          point,
          slot,
        );
    }
  }
  return found;
});

export function cavitiesFacing(cavity: Cavity): Facing[] {
  const all = facingsIn(cavity.role.file).get(cavity) ?? [];
  return all.filter((each) => isPartPresent(each.cavity.role) && each.couplings.every((one) => isPresent(one)));
}

export function connectorsCoupledTo(part: Part): Part[] {
  const others = housingsOf(part).flatMap((role) => [
    ...role.usedBy('CouplingPoint', 'FirstConnector').map((point) => [point, point.ref('SecondConnector')] as const),
    ...role.usedBy('CouplingPoint', 'SecondConnector').map((point) => [point, point.ref('FirstConnector')] as const),
  ]);
  const parts = others.flatMap(([point, other]) => (isPresent(point) ? (partOf(other) ?? []) : []));
  return [...new Set(parts)].filter((each) => isPresent(each));
}

export interface Mate {
  terminal: Terminal;
  /** The connection within the other terminal, where the mating's details name it. */
  circuit?: Circuit;
  /** True if the mating's details say that exactly these two connections touch. */
  isExact?: boolean;
}

const SIDES = [
  ['First', 'Second'],
  ['Second', 'First'],
] as const;

/** The terminals that this terminal is mated with. With `circuit`, only the mates of that internal connection. */
export function matesOf(terminal: Terminal, circuit?: Circuit): Mate[] {
  return SIDES.flatMap(([own, far]) =>
    terminal.usedBy('MatingPoint', `${own}TerminalRole`).flatMap((mating): Mate[] => {
      const other = mating.ref(`${far}TerminalRole`)?.as('TerminalRole');
      if (!other || !isPartPresent(other) || !isPresent(mating) || !isPresent(mating.parent!)) return [];
      const details = mating.children('MatingDetail').map((detail) => ({
        from: circuitThrough(terminal, detail.ref(`${own}TerminalReception`)?.ref('TerminalReception')),
        to: circuitThrough(other, detail.ref(`${far}TerminalReception`)?.ref('TerminalReception')),
      }));
      if (details.length === 0 || (!circuit && details.some(({ from }) => from))) return [{ terminal: other }];
      return details
        .filter(({ from }) => from === circuit)
        .map(({ to }) => ({ terminal: other, circuit: to, isExact: true }));
    }),
  );
}
