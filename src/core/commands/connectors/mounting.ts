// Puts a wire end into a cavity, and takes it out. The caller must update the routes.
import { draft } from '../../document/draft';
import { removeWithUses } from '../../document/removal';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { cavitiesIn, plugsIn, type Cavity } from '../../harness/connectors/cavities';
import { isBlocked } from '../../harness/connectors/cavity-rows';
import { mountingsHolding } from '../../harness/connectors/contacts';
import {
  areCoreAndShield,
  isShield,
  poleOf,
  sealsAt,
  siblingPointsOf,
  terminalAt,
  wiresAt,
  type ContactPoint,
  type Terminal,
} from '../../harness/connectors/terminal-poles';
import { arePredefinedVariants } from '../../harness/connectors/variant-contacts';
import { partOf, roleOf } from '../../harness/parts/parts';
import { partsServing } from '../../harness/variants/dependants';
import { differInVariants } from '../../harness/variants/memberships';
import { canCoexist } from '../../harness/variants/presence';
import { endsAtContactPoint, wireName, wireOf, type WireEnd } from '../../harness/wires/wires';
import { present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import type { Vec } from '../../model/vec';
import { containerFor } from '../containers';
import { freeName } from '../naming';
import { withFollowingParts } from '../variants/follow';
import { separateMixed } from '../variants/separate-contacts';
import {
  cavityReference,
  rereadCavity,
  endsIn,
  contactPointsIn,
  quotedWireNames,
  holderText,
  type ContactHolder,
} from './contact-holder';
import { removeIfOrphaned } from './fittings';
import { fittingsAt } from './orphans';
import { mount, unmount } from './wire-mountings';

export const contactPointName = ({ part, cavity }: ContactHolder): string =>
  cavity ? `${part.name}-${cavity.name}` : part.name;

/**
 * Marks the cavity's plugs as replaced by the contact. They stay in the file, for the variants that lack the contact.
 */
export function replacePlugs(tx: Transaction, mounting: Vec<V.CavityMounting>): void {
  const plugs = mounting.refs('EquippedCavityRef').flatMap((each) => each.usedBy('CavityPlugRole', 'PluggedCavityRef'));
  tx.link(mounting, 'ReplacedPlug', unique(plugs));
}

export function checkAvailable(holder: ContactHolder): void {
  if (holder.cavity && isBlocked(holder.cavity)) refuse(`${holderText(holder)} is marked as not available`);
}

export const mountingsIn = (cavity: Cavity, points = rereadCavity(cavity).contactPoints): Vec<V.CavityMounting>[] =>
  (rereadCavity(cavity).reference?.usedBy('CavityMounting', 'EquippedCavityRef') ?? []).filter((each) =>
    points.includes(each.parent as ContactPoint),
  );

export function addContactPoint(tx: Transaction, holder: ContactHolder, terminal?: Terminal): ContactPoint {
  const { part, cavity } = holder;
  const CavityMounting =
    cavity &&
    draft('CavityMounting', {
      EquippedCavityRef: cavityReference(tx, cavity),
      ReplacedPlug: plugsIn(rereadCavity(cavity)),
    });
  const point = draft('ContactPoint', {
    Identification: freeName(part.file, ['ContactPoint'], contactPointName(holder)),
    MountedTerminal: cavity ? terminal : roleOf(part, 'TerminalRole'),
    CavityMounting,
  });
  const neighbours = [...contactPointsIn(holder), ...cavitiesIn(part).flatMap((each) => each.contactPoints)];
  return tx.add(containerFor(tx, 'ContactingSpecification', part, neighbours), 'ContactPoint', point);
}

/**
 * The end joins the contact that is already there. A cable's core and shield are never joined: they make a coax
 * contact.
 */
export function insertWireEnd(tx: Transaction, holder: ContactHolder, end: WireEnd, isAlternative = false): void {
  const fittings = present(contactPointsIn(holder).flatMap(fittingsAt).map(partOf));
  withFollowingParts(tx, [holder.part, ...fittings], () => addToContact(tx, holder, end, isAlternative));
}

function addToContact(tx: Transaction, holder: ContactHolder, end: WireEnd, isAlternative: boolean): void {
  const wire = wireOf(end);
  const where = holderText(holder).replace(/^c/, 'C');
  if (endsIn(holder).some((each) => wireOf(each) === wire)) refuse('a wire cannot end where it starts');
  const points = isAlternative ? [] : contactPointsIn(holder);
  const isOtherPotential = (point: ContactPoint): boolean =>
    poleOf(point) && wiresAt(point).length > 0
      ? poleOf(point)!.isShield !== isShield(wire)
      : !!holder.cavity && wiresAt(point).some((each) => areCoreAndShield(each, wire));
  const suitable = points.filter((point) => !isOtherPotential(point));
  // In a terminal with several potentials, the end joins only one of them.
  const joined = suitable.filter((point) => !poleOf(point) || poleOf(point)!.key === poleOf(suitable[0]!)?.key);
  const others = unique(joined.flatMap(endsAtContactPoint));
  if (others.length > 0 && suitable.length > joined.length)
    refuse(`the terminal in ${holderText(holder)} has several potentials that wire "${wireName(wire)}" could join`);
  if (joined.length === 0) {
    if (points.length > 0) tx.notify(`${where} is a coax contact: core and shield are on different potentials.`);
    return mount(tx, addContactPoint(tx, holder, points[0] && terminalAt(points[0])), end);
  }
  const beside = others.filter((each) => canCoexist(wireOf(each), wire));
  if (beside.length > 0 && holder.cavity) {
    tx.notify(`${where} also holds ${quotedWireNames(beside)}, so that is a double crimp.`);
    if (joined.some((point) => sealsAt(point).length > 0))
      tx.notify(`${where} has a seal, which does not close round several wires.`);
  }
  const isOneContact = unique(joined.map(terminalAt)).length === 1 && !arePredefinedVariants(joined);
  if (isOneContact && !joined.some(poleOf) && differInVariants([end, ...others])) {
    separateMixed(tx, joined);
    return mount(tx, addContactPoint(tx, holder, terminalAt(joined[0]!)), end);
  }
  for (const point of joined) mount(tx, point, end);
}

/** Removes the contact point with its terminal and seals, unless another contact uses them too. */
export function removeContactPoint(tx: Transaction, point: ContactPoint): void {
  const fittings = fittingsAt(point);
  withFollowingParts(tx, endsAtContactPoint(point).flatMap(partsServing), () => removeWithUses(tx, point));
  for (const role of fittings) removeIfOrphaned(tx, role);
}

export function extractWireEnd(tx: Transaction, holder: ContactHolder, end: WireEnd): void {
  for (const point of contactPointsIn(holder).filter((each) => endsAtContactPoint(each).includes(end))) {
    if (endsAtContactPoint(point).length === 1) {
      removeContactPoint(tx, point);
      continue;
    }
    const seals = mountingsHolding(point, end).map((mounting) => mounting.ref('MountedCavitySeal'));
    withFollowingParts(tx, partsServing(end), () => unmount(tx, point, end));
    for (const seal of seals) removeIfOrphaned(tx, seal);
  }
}

/**
 * The contact points that hold the end, with the other potentials of their terminals. Without an end, it returns all of
 * the holder's contact points.
 */
export function contactOf(holder: ContactHolder, end: WireEnd | undefined): ContactPoint[] {
  const points = contactPointsIn(holder);
  const holding = points.filter((point) => !end || endsAtContactPoint(point).includes(end));
  const sharing = holding.filter((point) => terminalAt(point) ?? poleOf(point)).flatMap(siblingPointsOf);
  return points.filter((point) => holding.includes(point) || sharing.includes(point));
}
