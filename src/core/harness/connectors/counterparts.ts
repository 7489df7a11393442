// What a contact touches once its connector is plugged in.
import { present } from '../../lists';
import { cavityAt, pinsIn, type Cavity } from './cavities';
import {
  cavitiesAt,
  isContactPresent,
  placeOfCavity,
  placeOfTerminal,
  placesOfContact,
  type ContactPlace,
} from './contacts';
import { cavitiesFacing, matesOf, type Mate } from './couplings';
import {
  matingPoleOf,
  polesMatch,
  contactPointsOn,
  poleOf,
  isShieldName,
  terminalAt,
  type Circuit,
  type ContactPoint,
  type MatingPole,
  type Terminal,
} from './terminal-poles';

/**
 * What a contact touches. It is a contact point, or a terminal that has none, or only a place, such as an empty cavity.
 */
export interface Counterpart {
  places: ContactPlace[];
  point?: ContactPoint;
  /** A terminal without a contact point, such as a pin or a bolt. */
  bareTerminal?: Mate;
  isAssumed?: boolean;
}

const counterpartAt = (point: ContactPoint): Counterpart => ({ point, places: placesOfContact(point) });
const fits = (pole: MatingPole | undefined, point: ContactPoint): boolean =>
  isContactPresent(point) && (!pole || polesMatch(pole, matingPoleOf(point)));

/** The conductors that are built into a cavity: its pins, or its integrated terminal. */
export function builtInCounterparts(cavity: Cavity, pole?: MatingPole): Counterpart[] {
  const [pins, own] = [pinsIn(cavity), cavity.reference?.child('IntegratedTerminalRole')];
  const place = placeOfCavity(cavity);
  if (pins.length === 0) return own ? [{ places: [place], bareTerminal: { terminal: own } }] : [];
  const alike = pins.filter(({ name }) => pins.length === 1 || !pole || isShieldName(name) === pole.isShield);
  // Only a pin's name says whether it is the shield's pin of a coax cavity.
  const matching = !pole || alike.length === 1 ? alike : alike.filter(({ name }) => name === pole.name);
  return matching.map(({ name, terminal }) => ({
    places: [{ ...place, pin: name }],
    bareTerminal: terminal && { terminal },
  }));
}

export function acrossCoupling(cavity: Cavity, pole?: MatingPole): Counterpart[] {
  return cavitiesFacing(cavity).flatMap(({ cavity: other, isAssumed }) => {
    const points = other.contactPoints.filter((point) => fits(pole, point));
    const places = [placeOfCavity(other)];
    const found = [...points.map((point) => ({ point, places })), ...builtInCounterparts(other, pole)];
    return (found.length > 0 ? found : [{ places }]).map((each) => ({ ...each, isAssumed }));
  });
}

export function acrossMating(terminal: Terminal, pole?: MatingPole, circuit?: Circuit): Counterpart[] {
  return matesOf(terminal, circuit).flatMap((mate): Counterpart[] => {
    const builtIn = cavityAt(mate.terminal.parent?.as('CavityReference'));
    const points = [...contactPointsOn(mate.terminal), ...(builtIn?.contactPoints ?? [])];
    const places = placeOfTerminal(mate.terminal);
    if (points.length === 0) {
      // A coax contact is mated with both pins of a coax cavity.
      const pin = places[0]?.pin;
      const isOneOfPins = pole?.isOneOfSeveral && !mate.isExact && pin && matesOf(terminal, circuit).length > 1;
      return isOneOfPins && isShieldName(pin) !== pole.isShield ? [] : [{ places, bareTerminal: mate }];
    }
    const isMatching = (point: ContactPoint): boolean => {
      const own = poleOf(point)?.circuit;
      if (mate.circuit && own) return own === mate.circuit && isContactPresent(point);
      return fits(mate.isExact && !poleOf(point) ? undefined : pole, point);
    };
    return points.filter(isMatching).map(counterpartAt);
  });
}

/** What the contact touches through the given cavities, which by default are all of its own. */
export function counterpartsOf(point: ContactPoint, cavities = cavitiesAt(point)): Counterpart[] {
  const pole = matingPoleOf(point);
  const terminals = present([
    terminalAt(point),
    ...cavities
      .flatMap((cavity) => builtInCounterparts(cavity, pole))
      .map(({ bareTerminal }) => bareTerminal?.terminal),
  ]);
  return [
    ...cavities.flatMap((cavity) => acrossCoupling(cavity, pole)),
    ...terminals.flatMap((terminal) => acrossMating(terminal, pole, poleOf(point)?.circuit)),
  ];
}
