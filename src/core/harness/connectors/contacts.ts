// The kind and the place of each contact in the chosen harness.
import { present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import type { Vec } from '../../model/vec';
import { partOf, type Part } from '../parts/parts';
import { isPresent } from '../variants/presence';
import { cavityReferencesAt, endsAtContactPoint, wireOf, type WireEnd } from '../wires/wires';
import { cavityAt, connectorOf, type Cavity } from './cavities';
import {
  isRingTerminal,
  isSpliceTerminal,
  poleOf,
  terminalAt,
  type ContactPoint,
  type Terminal,
} from './terminal-poles';

export type ContactKind = 'standard' | 'multi-crimp' | 'ring terminal' | 'splice' | 'bridge' | 'coax';

/** Where a contact is: in a cavity, on a pin, or on a part that has neither. */
export interface ContactPlace {
  part: Part;
  cavity?: string;
  pin?: string;
}

export const placeOfCavity = (cavity: Cavity): ContactPlace => ({ part: connectorOf(cavity), cavity: cavity.name });

export const contactPlaceText = ({ part, cavity, pin }: ContactPlace): string =>
  part.name + placeSuffix({ cavity, pin });
export const placeSuffix = ({ cavity, pin }: Omit<ContactPlace, 'part'>): string =>
  (cavity === undefined ? '' : `:${cavity}`) +
  (pin === undefined || pin === cavity?.split('/').at(-1) ? '' : ` pin ${pin}`);

export function distinctPlaces<P extends ContactPlace>(places: readonly P[]): P[] {
  return [...new Map(places.map((place) => [place.part.id + placeSuffix(place), place])).values()];
}

export const isPartPresent = (element: Vec<unknown>): boolean => isPresent(partOf(element) ?? element);

export const presentEndsAt = (point: ContactPoint): WireEnd[] =>
  endsAtContactPoint(point).filter((end) => isPresent(wireOf(end)));

export const cavitiesAt = (point: ContactPoint): Cavity[] =>
  present(cavityReferencesAt(point).filter(isPartPresent).map(cavityAt));

/** A contact is present if its terminal, one of its wires and one of its cavities are, as far as it has any. */
export function isContactPresent(point: ContactPoint): boolean {
  const [terminal, references] = [terminalAt(point), cavityReferencesAt(point)];
  if (!isPresent(point) || (terminal && !isPartPresent(terminal))) return false;
  if (references.length > 0 && !references.some(isPartPresent)) return false;
  return presentEndsAt(point).length > 0 || endsAtContactPoint(point).length === 0;
}

export const mountingsHolding = (point: ContactPoint, end: WireEnd): Vec<V.WireMounting>[] =>
  point.children('WireMounting').filter((each) => each.refIds('ReferencedWireEnd').includes(end.id));

/** A bridge is one cavity mounting with several cavities. Several cavity mountings are alternatives, not a bridge. */
export const bridgeOf = (point: ContactPoint): Vec<V.CavityMounting> | undefined =>
  point.children('CavityMounting').find((each) => unique(each.refs('EquippedCavityRef')).length > 1);

/** A bridge or a coax contact may be a multi-crimp as well. */
export function kindsOfContact(point: ContactPoint): ContactKind[] {
  const terminal = terminalAt(point);
  if (terminal && isSpliceTerminal(terminal)) return ['splice'];
  if (terminal && isRingTerminal(terminal)) return ['ring terminal'];
  const ends = presentEndsAt(point);
  const crimps = point
    .children('WireMounting')
    .map((each) => unique(each.refs('ReferencedWireEnd')).filter((end) => ends.includes(end)).length);
  const kinds = present<ContactKind>([
    poleOf(point) && 'coax',
    bridgeOf(point) && 'bridge',
    crimps.some((count) => count > 1) ? 'multi-crimp' : undefined,
  ]);
  return kinds.length > 0 ? kinds : ['standard'];
}

/** The place of a terminal that is a part of its own, is a component's pin, or is built into a cavity. */
export function placeOfTerminal(terminal: Terminal): ContactPlace[] {
  const [part, builtIn] = [partOf(terminal), cavityAt(terminal.parent?.as('CavityReference'))];
  const used = terminal.parent?.as('PinComponentReference');
  const pin = used?.ref('PinComponent');
  if (builtIn) return [placeOfCavity(builtIn)];
  const cavity = pin?.ref('ReferencedCavity')?.text('CavityNumber');
  return part ? [{ part, cavity, pin: (pin ?? used)?.name }] : [];
}

export function placesOfContact(point: ContactPoint): ContactPlace[] {
  const [cavities, terminal] = [cavitiesAt(point), terminalAt(point)];
  if (cavities.length > 0) return cavities.map(placeOfCavity);
  const holders = present(cavityReferencesAt(point).map(partOf));
  return holders.length > 0 ? holders.map((part) => ({ part })) : terminal ? placeOfTerminal(terminal) : [];
}
