// What a contact touches once its connector is plugged in.
import { present } from '../../lists';
import { cavityAt, pinsIn, type Cavity } from './cavities';
import { cavitiesAt, isContactPresent, placeOfCavity, placeOfTerminal, placesOfContact, type Place } from './contacts';
import { cavitiesFacing, matesOf, type Mate } from './couplings';
import {
  faceOf,
  meet,
  pointsOn,
  poleOf,
  saysShield,
  terminalAt,
  type Circuit,
  type ContactPoint,
  type Face,
  type Terminal,
} from './poles';

/** A contact point; a terminal that has none, such as a pin or a bolt; or only a place, such as an empty cavity. */
export interface Touch {
  places: Place[];
  point?: ContactPoint;
  bare?: Mate;
  isAssumed?: boolean;
}

const touching = (point: ContactPoint): Touch => ({ point, places: placesOfContact(point) });
const fits = (face: Face | undefined, point: ContactPoint): boolean =>
  isContactPresent(point) && (!face || meet(face, faceOf(point)));

/** A cavity's own metal: its pins, or the terminal that is built into it. */
export function builtInto(cavity: Cavity, face?: Face): Touch[] {
  const [pins, own] = [pinsIn(cavity), cavity.reference?.child('IntegratedTerminalRole')];
  const place = placeOfCavity(cavity);
  if (pins.length === 0) return own ? [{ places: [place], bare: { terminal: own } }] : [];
  const alike = pins.filter(({ name }) => pins.length === 1 || !face || saysShield(name) === face.isShield);
  // Nothing but its name says which pin of a coax cavity is the shield's.
  const met = !face || alike.length === 1 ? alike : alike.filter(({ name }) => name === face.name);
  return met.map(({ name, terminal }) => ({ places: [{ ...place, pin: name }], bare: terminal && { terminal } }));
}

export function acrossCoupling(cavity: Cavity, face?: Face): Touch[] {
  return cavitiesFacing(cavity).flatMap(({ cavity: other, isAssumed }) => {
    const points = other.contactPoints.filter((point) => fits(face, point));
    const places = [placeOfCavity(other)];
    const found = [...points.map((point) => ({ point, places })), ...builtInto(other, face)];
    return (found.length > 0 ? found : [{ places }]).map((each) => ({ ...each, isAssumed }));
  });
}

export function acrossMating(terminal: Terminal, face?: Face, circuit?: Circuit): Touch[] {
  return matesOf(terminal, circuit).flatMap((mate): Touch[] => {
    const builtIn = cavityAt(mate.terminal.parent?.as('CavityReference'));
    const points = [...pointsOn(mate.terminal), ...(builtIn?.contactPoints ?? [])];
    const pin = placeOfTerminal(mate.terminal);
    if (points.length === 0) {
      // A coax contact is mated with both pins of a coax cavity.
      const isOneOfPins = face?.isOfSeveral && !mate.isExact && pin[0]?.pin && matesOf(terminal, circuit).length > 1;
      return isOneOfPins && saysShield(pin[0]!.pin) !== face.isShield ? [] : [{ places: pin, bare: mate }];
    }
    const isMet = (point: ContactPoint): boolean => {
      const own = poleOf(point)?.circuit;
      if (mate.circuit && own) return own === mate.circuit && isContactPresent(point);
      return fits(mate.isExact && !poleOf(point) ? undefined : face, point);
    };
    return points.filter(isMet).map(touching);
  });
}

/** Through one of its cavities, or through all of them. */
export function otherSideOf(point: ContactPoint, cavities = cavitiesAt(point)): Touch[] {
  const face = faceOf(point);
  const terminals = present([
    terminalAt(point),
    ...cavities.flatMap((cavity) => builtInto(cavity, face)).map(({ bare }) => bare?.terminal),
  ]);
  return [
    ...cavities.flatMap((cavity) => acrossCoupling(cavity, face)),
    ...terminals.flatMap((terminal) => acrossMating(terminal, face, poleOf(point)?.circuit)),
  ];
}
