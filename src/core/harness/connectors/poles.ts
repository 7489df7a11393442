// The potentials within one terminal or cavity. Most have one; a coax contact has a core and a shield.
import { memoByElement } from '../../cache';
import { unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import type { Vec } from '../../model/vec';
import { partOf, spliceRoleOf } from '../parts/parts';
import { conditionsOf } from '../variants/conditions';
import { elementSpecificationOf, endsAtContactPoint, wireOf, type Wire } from '../wires/wires';

export type ContactPoint = Vec<V.ContactPoint>;
export type Terminal = Vec<V.TerminalRole>;
export type Circuit = Vec<V.InternalTerminalConnection>;

export interface Pole {
  /** The same for the contact points of one terminal that are on one potential. */
  key: unknown;
  isShield: boolean;
  /** Tells it from the terminal's other cores, or other shields. Undefined where it has none. */
  name: string | undefined;
  circuit: Circuit | undefined;
}

export const isShield = (wire: Wire): boolean =>
  !!elementSpecificationOf(wire)?.ref('ConductorSpecification')?.is('ShieldSpecification');
export const saysShield = (name: string | undefined): boolean => /shield|screen|schirm|outer/i.test(name ?? '');

export const wiresAt = (point: ContactPoint): Wire[] => unique(endsAtContactPoint(point).map(wireOf));
export const terminalAt = (point: ContactPoint): Terminal | undefined =>
  point.ref('MountedTerminal')?.as('TerminalRole');
export const pointsOn = (terminal: Terminal): ContactPoint[] => terminal.usedBy('ContactPoint', 'MountedTerminal');
export const referencesAt = (point: ContactPoint): Vec<V.CavityReference>[] =>
  unique(point.children('CavityMounting').flatMap((mounting) => mounting.refs('EquippedCavityRef')));

export const isSplice = (terminal: Terminal): boolean =>
  !!partOf(terminal) && spliceRoleOf(partOf(terminal)!) === terminal;
export const isRing = (terminal: Terminal): boolean =>
  terminal.is('RingTerminalRole') || !!terminal.ref('TerminalSpecification')?.is('RingTerminalSpecification');

export const circuitsOf = (terminal: Terminal | undefined): Circuit[] =>
  terminal?.ref('TerminalSpecification')?.children('InternalTerminalConnection') ?? [];

/** The one that a reception is part of, in a terminal that has several. */
export function circuitThrough(terminal: Terminal | undefined, reception: Vec<unknown> | undefined) {
  const circuits = circuitsOf(terminal);
  const holds = (circuit: Circuit): boolean =>
    [...circuit.refIds('WireReception'), ...circuit.refIds('TerminalReception')].includes(reception!.id);
  return reception && circuits.length > 1 ? circuits.find(holds) : undefined;
}

function circuitAt(point: ContactPoint): Circuit | undefined {
  const crimps = point.children('WireMounting').flatMap((each) => each.children('WireMountingDetail'));
  const seats = point.children('CavityMounting').flatMap((each) => each.children('CavityMountingDetail'));
  const receptions = [
    ...crimps.map((each) => each.ref('ContactedWireReception')?.ref('WireReception')),
    ...seats.map((each) => each.ref('TerminalReceptionReference')?.ref('TerminalReception')),
  ];
  return receptions.map((each) => circuitThrough(terminalAt(point), each)).find(Boolean);
}

/** Those of its terminal; without one, the others without one in its cavity. */
export function peersOf(point: ContactPoint): ContactPoint[] {
  const terminal = terminalAt(point);
  if (terminal) return pointsOn(terminal);
  const mountings = referencesAt(point).flatMap((each) => each.usedBy('CavityMounting', 'EquippedCavityRef'));
  const others = mountings.flatMap((each) => each.closest('ContactPoint') ?? []);
  return unique([point, ...others]).filter((each) => !terminalAt(each));
}

export const areCoreAndShield = (a: Wire, b: Wire): boolean => a.parent === b.parent && isShield(a) !== isShield(b);

/** Undefined where its terminal has one potential. */
export const poleOf = memoByElement((point: ContactPoint): Pole | undefined => {
  const terminal = terminalAt(point);
  const circuits = circuitsOf(terminal).length;
  if (terminal && circuits < 2 && (isSplice(terminal) || isRing(terminal))) return undefined;
  const peers = peersOf(point);
  if (peers.length < 2 && circuits < 2) return undefined;

  const shields = peers.flatMap(wiresAt).filter(isShield);
  const partsCable = peers.flatMap(wiresAt).some((wire) => shields.some((each) => areCoreAndShield(each, wire)));
  const poles = peers.map((peer) => {
    const [circuit, ends] = [circuitAt(peer), endsAtContactPoint(peer)];
    const shielded = wiresAt(peer).some(isShield) || saysShield(circuit?.name);
    // Variants of one contact have a point each too, and so have the wires of a terminal that states one connection.
    const isPlain = !terminal || circuits === 1 || conditionsOf(peer).length > 0;
    const twin = (): ContactPoint =>
      peers.find((each) => endsAtContactPoint(each).some((end) => ends.includes(end))) ?? peer;
    const key = circuit ?? (isPlain ? (partsCable || circuits > 1) && shielded : twin());
    const name = circuit?.name ?? wiresAt(peer)[0]?.ref('ReferencedWireElement')?.name ?? peer.id;
    return { key, isShield: shielded, name, circuit };
  });
  if (circuits < 2 && unique(poles.map(({ key }) => key)).length < 2) return undefined;
  const own = poles[peers.indexOf(point)]!;
  const rivals = poles.filter((each) => each.key !== own.key && each.isShield === own.isShield);
  if (rivals.length === 0 && circuits < 3) return { ...own, name: undefined };
  return rivals.some(({ name }) => name === own.name) ? { ...own, name: point.name } : own;
});

/** What a contact brings to the one that it faces. */
export interface Face {
  isOfSeveral: boolean;
  isShield: boolean;
  name?: string;
}

export function faceOf(point: ContactPoint): Face {
  const pole = poleOf(point);
  return pole ? { ...pole, isOfSeveral: true } : { isOfSeveral: false, isShield: wiresAt(point).some(isShield) };
}

/** Core meets core and shield meets shield; among several cores, the one of the same name. */
export const meet = (a: Face, b: Face): boolean =>
  (!a.isOfSeveral && !b.isOfSeveral) || (a.isShield === b.isShield && a.name === b.name);

/** For two contact points in one terminal or one cavity. */
export function areOnePotential(a: ContactPoint, b: ContactPoint): boolean {
  return terminalAt(a) === terminalAt(b) ? poleOf(a)?.key === poleOf(b)?.key : meet(faceOf(a), faceOf(b));
}
