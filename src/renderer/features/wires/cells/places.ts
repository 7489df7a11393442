// Where a wire end is, and where a typed text wants it.
import { resolveCavity } from '../../../../core/commands/connectors/contact-holder';
import { findAnyPart, type Scope } from '../../../../core/commands/resolve';
import { refuse } from '../../../../core/errors';
import { connectorOf, type Cavity } from '../../../../core/harness/connectors/cavities';
import { placesOfContact, type ContactPlace } from '../../../../core/harness/connectors/contacts';
import { allCavitiesIn } from '../../../../core/harness/connectors/inserts';
import { kindOf, type Part } from '../../../../core/harness/parts/parts';
import { chosenContactPointsOf } from '../../../../core/harness/variants/chosen-contacts';
import type { WireEnd } from '../../../../core/harness/wires/wires';
import { shownName } from '../../../../core/model/names';

/** An end that has a contact for each variant is in several places. */
export const placesOfEnd = (end: WireEnd | undefined): ContactPlace[] =>
  end ? chosenContactPointsOf(end).flatMap(placesOfContact) : [];

export const keyOfPlace = (place: ContactPlace | undefined): string =>
  place ? `${place.part.row} ${place.cavity ?? ''}` : '';

export const isSplicePlace = ({ part, cavity }: ContactPlace): boolean =>
  cavity === undefined && kindOf(part) === 'splice';

/** The fields by which the edits of contacts name a place. */
export const holderOf = ({ part, cavity }: ContactPlace) => ({ connector: part.id, cavity });

const takesWires = (part: Part): boolean => ['connector', 'component', 'terminal', 'splice'].includes(kindOf(part));

/** Reads a part's name, which may have its pin after it, as in "X1:3" or "X1.3". */
export function partNamed(scope: Scope, text: string): { part: Part; pin?: string } {
  const whole = findAnyPart(scope, text, takesWires);
  const [, name, pin] = (whole ? null : (/^(.+):([^:]+)$/.exec(text) ?? /^(.+)\.([^.]+)$/.exec(text))) ?? [];
  const part = whole ?? (name === undefined ? undefined : findAnyPart(scope, name.trim(), takesWires));
  if (!part) refuse(`there is no connector, splice or ring terminal "${name ?? text}"`);
  if (!takesWires(part)) refuse(`"${shownName(part)}" is no connector, splice or ring terminal`);
  return { part, pin: pin?.trim() };
}

export const needsPin = (part: Part): boolean => kindOf(part) !== 'splice' && allCavitiesIn(part).length > 1;

export function placeIn(part: Part, pin: string | undefined): ContactPlace {
  const at = (cavity: Cavity): ContactPlace => ({ part: connectorOf(cavity), cavity: cavity.name });
  if (pin) return at(resolveCavity(part, pin));
  const [first] = allCavitiesIn(part);
  if (needsPin(part)) refuse(`give the pin too, as in ${shownName(part)}:${first!.name}`);
  return first ? at(first.cavity) : { part };
}
