// Terminals, their contact points and their poles. A pole is one potential within a terminal or cavity. Most contacts
// have a single pole, but a coax contact has a core and a shield.
import { memoByElement } from '../../cache';
import { isMadeByVecLoom } from '../../document/fragments';
import { present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import type { Vec } from '../../model/vec';
import { kindOf, partOf, placementsOf, roleOf, spliceRoleOf, type Part } from '../parts/parts';
import { conditionsOf } from '../variants/conditions';
import { differInVariants } from '../variants/memberships';
import { cavityReferencesAt, elementSpecificationOf, endsAtContactPoint, wireOf, type Wire } from '../wires/wires';

export type ContactPoint = Vec<V.ContactPoint>;
export type Terminal = Vec<V.TerminalRole>;
export type Circuit = Vec<V.InternalTerminalConnection>;

export interface Pole {
  /** Contact points of one terminal have the same key if they are on the same potential. */
  key: unknown;
  isShield: boolean;
  /** Distinguishes the pole from the terminal's other cores, or other shields. Undefined if there are no others. */
  name: string | undefined;
  circuit: Circuit | undefined;
}

export const isShield = (wire: Wire): boolean =>
  !!elementSpecificationOf(wire)?.ref('ConductorSpecification')?.is('ShieldSpecification');
export const isShieldName = (name: string | undefined): boolean => /shield|screen|schirm|outer/i.test(name ?? '');

export const wiresAt = (point: ContactPoint): Wire[] => unique(endsAtContactPoint(point).map(wireOf));
export const terminalAt = (point: ContactPoint): Terminal | undefined =>
  point.ref('MountedTerminal')?.as('TerminalRole');
export const sealsAt = (point: ContactPoint): Vec<V.CavitySealRole>[] =>
  present(point.children('WireMounting').map((mounting) => mounting.ref('MountedCavitySeal')));
export const contactPointsOn = (terminal: Terminal): ContactPoint[] =>
  terminal.usedBy('ContactPoint', 'MountedTerminal');

export function isSpliceTerminal(terminal: Terminal): boolean {
  const part = partOf(terminal);
  return !!part && spliceRoleOf(part) === terminal;
}

export const isRingTerminal = (terminal: Terminal): boolean =>
  terminal.is('RingTerminalRole') || !!terminal.ref('TerminalSpecification')?.is('RingTerminalSpecification');

/** Whether wires end in the part itself: it is a ring terminal, or another terminal that is placed without a housing. */
export function isFreeStandingTerminal(part: Part): boolean {
  const terminal = kindOf(part) === 'terminal' ? roleOf(part, 'TerminalRole') : undefined;
  if (!terminal) return false;
  const isInCavity = (): boolean => contactPointsOn(terminal).some((point) => point.child('CavityMounting'));
  return isRingTerminal(terminal) || (placementsOf(part).length > 0 && !isInCavity());
}

const circuitsOf = (terminal: Terminal | undefined): Circuit[] =>
  terminal?.ref('TerminalSpecification')?.children('InternalTerminalConnection') ?? [];

/** The internal connection that a reception belongs to. Undefined unless the terminal has several. */
export function circuitThrough(terminal: Terminal | undefined, reception: Vec<unknown> | undefined) {
  const circuits = circuitsOf(terminal);
  if (!reception || circuits.length < 2) return undefined;
  return circuits.find((circuit) =>
    [...circuit.refIds('WireReception'), ...circuit.refIds('TerminalReception')].includes(reception.id),
  );
}

function circuitAt(point: ContactPoint): Circuit | undefined {
  const wireDetails = point.children('WireMounting').flatMap((each) => each.children('WireMountingDetail'));
  const cavityDetails = point.children('CavityMounting').flatMap((each) => each.children('CavityMountingDetail'));
  const receptions = [
    ...wireDetails.map((each) => each.ref('ContactedWireReception')?.ref('WireReception')),
    ...cavityDetails.map((each) => each.ref('TerminalReceptionReference')?.ref('TerminalReception')),
  ];
  return receptions.map((each) => circuitThrough(terminalAt(point), each)).find(Boolean);
}

/** All contact points of the same terminal. For a point without a terminal, all such points in the same cavity. */
export function siblingPointsOf(point: ContactPoint): ContactPoint[] {
  const terminal = terminalAt(point);
  if (terminal) return contactPointsOn(terminal);
  const mountings = cavityReferencesAt(point).flatMap((each) => each.usedBy('CavityMounting', 'EquippedCavityRef'));
  const others = mountings.flatMap((each) => each.closest('ContactPoint') ?? []);
  return unique([point, ...others]).filter((each) => !terminalAt(each));
}

export const areCoreAndShield = (a: Wire, b: Wire): boolean => a.parent === b.parent && isShield(a) !== isShield(b);

/** Returns undefined if the point's terminal has only one potential. */
export const poleOf = memoByElement((point: ContactPoint): Pole | undefined => {
  const terminal = terminalAt(point);
  const circuits = circuitsOf(terminal).length;
  if (terminal && circuits < 2 && (isSpliceTerminal(terminal) || isRingTerminal(terminal))) return undefined;
  const siblings = siblingPointsOf(point);
  if (siblings.length < 2 && circuits < 2) return undefined;

  const shields = siblings.flatMap(wiresAt).filter(isShield);
  const hasCoreAndItsShield = siblings
    .flatMap(wiresAt)
    .some((wire) => shields.some((each) => areCoreAndShield(each, wire)));
  // The wires of a double crimp have a point each if they differ in modules, or once did.
  const isOneCrimp =
    shields.length === 0 && (siblings.some(isMadeByVecLoom) || differInVariants(siblings.flatMap(endsAtContactPoint)));
  const poles = siblings.map((sibling) => {
    const [circuit, ends] = [circuitAt(sibling), endsAtContactPoint(sibling)];
    const shielded = wiresAt(sibling).some(isShield) || isShieldName(circuit?.name);
    // Separate points need not be separate poles. Each variant of a contact has its own point, and so may each wire of
    // a terminal that states a single internal connection.
    const mayShareAPole = !terminal || circuits === 1 || conditionsOf(sibling).length > 0 || isOneCrimp;
    const firstWithSameEnd = (): ContactPoint =>
      siblings.find((each) => endsAtContactPoint(each).some((end) => ends.includes(end))) ?? sibling;
    const key = circuit ?? (mayShareAPole ? (hasCoreAndItsShield || circuits > 1) && shielded : firstWithSameEnd());
    const name = circuit?.name ?? wiresAt(sibling)[0]?.ref('ReferencedWireElement')?.name ?? sibling.id;
    return { key, isShield: shielded, name, circuit };
  });
  if (circuits < 2 && unique(poles.map(({ key }) => key)).length < 2) return undefined;
  const own = poles[siblings.indexOf(point)]!;
  const othersOfSameKind = poles.filter((each) => each.key !== own.key && each.isShield === own.isShield);
  if (othersOfSameKind.length === 0 && circuits < 3) return { ...own, name: undefined };
  return othersOfSameKind.some(({ name }) => name === own.name) ? { ...own, name: point.name } : own;
});

/** What decides which pole of the opposite contact a contact point connects to. */
export interface MatingPole {
  isOneOfSeveral: boolean;
  isShield: boolean;
  name?: string;
}

export function matingPoleOf(point: ContactPoint): MatingPole {
  const pole = poleOf(point);
  return pole ? { ...pole, isOneOfSeveral: true } : { isOneOfSeveral: false, isShield: wiresAt(point).some(isShield) };
}

/** A core matches a core, and a shield matches a shield. Among several cores, the names must be equal too. */
export const polesMatch = (a: MatingPole, b: MatingPole): boolean =>
  (!a.isOneOfSeveral && !b.isOneOfSeveral) || (a.isShield === b.isShield && a.name === b.name);

/** Expects two contact points that are in the same terminal or the same cavity. */
export function areOnePotential(a: ContactPoint, b: ContactPoint): boolean {
  return terminalAt(a) === terminalAt(b)
    ? poleOf(a)?.key === poleOf(b)?.key
    : polesMatch(matingPoleOf(a), matingPoleOf(b));
}
