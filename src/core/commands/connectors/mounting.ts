// Putting a wire end into a cavity and taking it out. Routes are the caller's business.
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
  peersOf,
  poleOf,
  terminalAt,
  wiresAt,
  type ContactPoint,
  type Terminal,
} from '../../harness/connectors/poles';
import { roleOf } from '../../harness/parts/parts';
import { endsAtContactPoint, wireName, wireOf, type WireEnd } from '../../harness/wires/wires';
import { unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import type { Vec } from '../../model/vec';
import { containerFor } from '../containers';
import { freeName } from '../naming';
import { detailsOf, mount, release } from '../splices/contacts';
import { removeIfOrphaned } from './fittings';
import { fittingsAt } from './orphans';
import { cavityReference, current, endsIn, pointsIn, quoted, socketText, type Socket } from './sockets';

export const pointName = ({ part, cavity }: Socket): string => (cavity ? `${part.name}-${cavity.name}` : part.name);

/** A plug stays in the file, for the variants that lack the contact. */
export function replacePlugs(tx: Transaction, mounting: Vec<V.CavityMounting>): void {
  const plugs = mounting.refs('EquippedCavityRef').flatMap((each) => each.usedBy('CavityPlugRole', 'PluggedCavityRef'));
  tx.link(mounting, 'ReplacedPlug', unique(plugs));
}

export function checkAvailable(socket: Socket): void {
  if (socket.cavity && isBlocked(socket.cavity)) refuse(`${socketText(socket)} is marked as not available`);
}

export const mountingsIn = (cavity: Cavity, points = current(cavity).contactPoints): Vec<V.CavityMounting>[] =>
  (current(cavity).reference?.usedBy('CavityMounting', 'EquippedCavityRef') ?? []).filter((each) =>
    points.includes(each.parent as ContactPoint),
  );

export function addPoint(tx: Transaction, socket: Socket, terminal?: Terminal): ContactPoint {
  const { part, cavity } = socket;
  const CavityMounting =
    cavity &&
    draft('CavityMounting', { EquippedCavityRef: cavityReference(tx, cavity), ReplacedPlug: plugsIn(current(cavity)) });
  const point = draft('ContactPoint', {
    Identification: freeName(part.file, ['ContactPoint'], pointName(socket)),
    MountedTerminal: cavity ? terminal : roleOf(part, 'TerminalRole'),
    CavityMounting,
  });
  const neighbours = [...pointsIn(socket), ...cavitiesIn(part).flatMap((each) => each.contactPoints)];
  return tx.add(containerFor(tx, 'ContactingSpecification', part, neighbours), 'ContactPoint', point);
}

/** It joins the contact that is there. A cable's core and shield are never joined: they make a coax contact. */
export function putEnd(tx: Transaction, socket: Socket, end: WireEnd, isAlternative = false): void {
  const wire = wireOf(end);
  const where = socketText(socket).replace(/^c/, 'C');
  if (endsIn(socket).some((each) => wireOf(each) === wire)) refuse('a wire cannot end where it starts');
  const points = isAlternative ? [] : pointsIn(socket);
  const isApart = (point: ContactPoint): boolean =>
    poleOf(point) && wiresAt(point).length > 0
      ? poleOf(point)!.isShield !== isShield(wire)
      : !!socket.cavity && wiresAt(point).some((each) => areCoreAndShield(each, wire));
  const fitting = points.filter((point) => !isApart(point));
  // Of a terminal with several potentials it takes one.
  const joined = fitting.filter((point) => !poleOf(point) || poleOf(point)!.key === poleOf(fitting[0]!)?.key);
  const others = unique(joined.flatMap(endsAtContactPoint));
  if (others.length > 0 && fitting.length > joined.length)
    refuse(`the terminal in ${socketText(socket)} has several potentials that wire "${wireName(wire)}" could join`);
  if (joined.length === 0) {
    if (points.length > 0) tx.notify(`${where} is a coax contact: core and shield are on different potentials.`);
    return mount(tx, addPoint(tx, socket, points[0] && terminalAt(points[0])), end);
  }
  if (others.length > 0 && socket.cavity) {
    tx.notify(`${where} also holds ${quoted(others)}, so that is a double crimp.`);
    if (joined.some((point) => point.children('WireMounting').some((each) => each.ref('MountedCavitySeal'))))
      tx.notify(`${where} has a seal, which does not close round several wires.`);
  }
  for (const point of joined) mount(tx, point, end);
}

/** With its terminal and seals, unless another contact has them too. */
export function removePoint(tx: Transaction, point: ContactPoint): void {
  const fittings = fittingsAt(point);
  removeWithUses(tx, point);
  for (const role of fittings) removeIfOrphaned(tx, role);
}

export function takeEnd(tx: Transaction, socket: Socket, end: WireEnd): void {
  for (const point of pointsIn(socket).filter((each) => endsAtContactPoint(each).includes(end))) {
    if (endsAtContactPoint(point).length === 1) {
      removePoint(tx, point);
      continue;
    }
    for (const mounting of mountingsHolding(point, end)) {
      const seal = mounting.ref('MountedCavitySeal');
      for (const detail of detailsOf(mounting, end)) release(tx, detail, end);
      release(tx, mounting, end);
      removeIfOrphaned(tx, seal);
    }
  }
}

/** The points that hold the end, with the other potentials of their terminals. Without an end, all in the socket. */
export function contactOf(socket: Socket, end: WireEnd | undefined): ContactPoint[] {
  const points = pointsIn(socket);
  const holding = points.filter((point) => !end || endsAtContactPoint(point).includes(end));
  const sharing = holding.filter((point) => terminalAt(point) ?? poleOf(point)).flatMap(peersOf);
  return points.filter((point) => holding.includes(point) || sharing.includes(point));
}
