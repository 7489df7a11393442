import { copyOf, draft } from '../../document/draft';
import { removeWithUses } from '../../document/removal';
import type { Transaction } from '../../document/transaction';
import { boughtLengthMm, statedSpanMm } from '../../harness/lengths/bought-length';
import { piecesByCore, spannedMm } from '../../harness/lengths/cut-cores';
import type { Part } from '../../harness/parts/parts';
import { routedLengthMm } from '../../harness/routes/routes';
import { isNoLength, shortestRouteMm } from '../../harness/routes/short-routes';
import { EPSILON, segmentsAt, type Node, type Segment } from '../../harness/topology/topology';
import { listedSegments, type PathSteps } from '../../harness/topology/walks';
import { assemblyLabel, boughtAssemblyOf } from '../../harness/variants/bought-assemblies';
import { piecesOf } from '../../harness/wires/cut-pieces';
import {
  dmuLengthMm,
  isDmu,
  isWrapper,
  routingsOf,
  siblingsOf,
  statedLengthOf,
  wireName,
  type Routing,
  type Wire,
} from '../../harness/wires/wires';
import { present } from '../../lists';
import type * as V from '../../model/classes.generated';
import { roundOff } from '../../model/units';
import type { Vec } from '../../model/vec';
import { listed, mm } from '../../wording';
import { containerFor, shareMemberships } from '../containers';
import { freeName } from '../naming';
import { setPath } from '../topology/paths';
import { lengthDraft, setLength } from '../values';

export function copyRouting(tx: Transaction, routing: Routing, wire: Wire): Routing {
  const Identification = routing.text('Identification') && freeName(wire.file, ['Routing'], wireName(wire));
  const copy = tx.addAfter(routing, copyOf(routing, { Identification, RoutedElement: wire }));
  shareMemberships(tx, routing, copy);
  return copy;
}

/** The wire's routings, copied first where it shares them with a cable or with the other wires of a connection. */
export function routingsToEdit(tx: Transaction, wire: Wire, mustBeOwn = false): Routing[] {
  return routingsOf(wire).map((routing) => {
    const routed = routing.ref('RoutedElement')!;
    const isAlone = !mustBeOwn && routed.usedBy('WireElementReference', 'Connection').length === 1;
    return routed === wire || isAlone ? routing : copyRouting(tx, routing, wire);
  });
}

export function routingsNear(tx: Transaction, near: Node | Segment): Vec<V.RoutingSpecification> {
  const segments = near.is('TopologyNode') ? segmentsAt(near) : [near];
  return containerFor(
    tx,
    'RoutingSpecification',
    near,
    segments.flatMap((segment) => segment.usedBy('Path', 'Segment')),
  );
}

export function addRouting(tx: Transaction, wire: Wire, near: Node | Segment): Routing {
  const Identification = freeName(wire.file, ['Routing'], wireName(wire));
  const routing = draft('Routing', { Identification, RoutedElement: wire, Path: draft('Path', {}) });
  return tx.add(routingsNear(tx, near), 'Routing', routing);
}

/** Mandatory segments that the new route leaves out are dropped. */
export function setRoute(
  tx: Transaction,
  routing: Routing,
  walk: PathSteps,
  mandatory: readonly Segment[] = routing.refs('MandatorySegment'),
): void {
  const segments = listedSegments(walk);
  setPath(tx, routing, segments);
  tx.link(
    routing,
    'MandatorySegment',
    mandatory.filter((segment) => segments.includes(segment)),
  );
}

/** Tells the user how to update the wire's Production length, if it has one. A transaction shows a notice only once. */
export function suggestWriteLengths(tx: Transaction, wire: Wire): void {
  if (statedLengthOf(wire, 'Production') && !boughtAssemblyOf(wire))
    tx.notify('"Write lengths" (writeLengths) calculates Production lengths anew.');
}

export function setWireLength(
  tx: Transaction,
  wire: Wire,
  type: 'DMU' | 'Production',
  length: number | undefined,
): void {
  const stated = statedLengthOf(wire, type);
  const value = stated?.child('LengthValue');
  if (length !== undefined && value) return setLength(tx, value, length);
  if (stated) removeWithUses(tx, stated);
  if (length === undefined) return;
  tx.add(
    wire,
    'WireLength',
    draft('WireLength', { LengthType: type, LengthValue: lengthDraft(tx, wire.file, length) }),
  );
}

export function reportNoLength(tx: Transaction, wires: readonly Wire[]): void {
  const names = listed(wires.map((wire) => `"${wireName(wire)}"`));
  if (wires.length === 1) tx.notify(`Wire ${names} has no length: its route is 0 mm long.`);
  else if (wires.length > 1) tx.notify(`Wires ${names} have no length: their routes are 0 mm long.`);
}

/** Gives the first piece of a bought wire the length of both, before the body between them changes or goes. */
export function poolBoughtLength(tx: Transaction, first: Wire, second: Wire): void {
  if (!boughtAssemblyOf(first)) return;
  setWireLength(tx, first, 'DMU', statedSpanMm([first, second]) || undefined);
  setWireLength(tx, second, 'DMU', undefined);
}

/** A bought wire keeps its length. If it is cut, each piece is as long as its route, and the last has what is left. */
function keepBoughtLength(tx: Transaction, wire: Wire, assembly: Part): void {
  const [pieces, totalMm] = [piecesOf(wire), boughtLengthMm(wire)];
  const leading = pieces.slice(0, -1).map(routedLengthMm);
  const usedMm = spannedMm(pieces, (piece) => (piece === pieces.at(-1) ? 0 : routedLengthMm(piece)));
  const restMm = statedSpanMm(pieces) - (usedMm ?? Infinity);
  if (pieces.length > 1 && restMm > 0)
    pieces.forEach((piece, i) => setWireLength(tx, piece, 'DMU', leading[i] ?? roundOff(restMm)));
  const routedMm = spannedMm(pieces, routedLengthMm);
  if (totalMm !== undefined && routedMm !== undefined && Math.abs(totalMm - routedMm) < EPSILON) return;
  const length = totalMm === undefined ? 'its length' : `its length of ${mm(totalMm)}`;
  const route = routedMm === undefined ? 'no longer known' : `now ${mm(routedMm)}`;
  tx.notify(
    `Wire "${wireName(pieces[0]!)}" comes with the bought ${assemblyLabel(assembly)}, and keeps ${length}. Its route is ${route}.`,
  );
}

/** Writes the DMU length of a wire whose route was `beforeMm` long, and reports its other lengths as stale. */
export function updateLengths(
  tx: Transaction,
  wire: Wire,
  beforeMm: number | undefined,
  length = routedLengthMm(wire),
): void {
  const shortestMm = routingsOf(wire).length > 1 ? shortestRouteMm(wire) : length;
  if (isNoLength(shortestMm) && !isNoLength(beforeMm)) reportNoLength(tx, [wire]);
  const isUnchanged = length !== undefined && beforeMm !== undefined && Math.abs(length - beforeMm) < EPSILON;
  // A stated length is all there is to know about a wire that had no route and still has none.
  if (isUnchanged || (beforeMm === undefined && length === undefined && routingsOf(wire).length === 0)) return;
  const assembly = boughtAssemblyOf(wire);
  if (assembly) return keepBoughtLength(tx, wire, assembly);
  if (length === undefined && dmuLengthMm(wire) !== undefined) {
    tx.notify(
      `The length of wire "${wireName(wire)}" is no longer known; its DMU length was ${mm(dmuLengthMm(wire))}.`,
    );
  }
  setWireLength(tx, wire, 'DMU', length);
  const others = wire.children('WireLength').filter((each) => !isDmu(each));
  if (others.length > 0) {
    const types = others.map((each) => each.text('LengthType')).join(' and ');
    tx.notify(
      `The route of wire "${wireName(wire)}" went from ${mm(beforeMm)} to ${mm(length)}. Its ${types} length was not changed.`,
    );
    suggestWriteLengths(tx, wire);
  }
  updateWrappers(tx, wire);
}

/** A sheath or a twist is as long as its longest core. A cut core counts with all its pieces and their splices. */
function updateWrappers(tx: Transaction, wire: Wire): void {
  if (siblingsOf(wire).length === 1) return;
  const cores = siblingsOf(wire).filter((each) => !isWrapper(each));
  const lengths = piecesByCore(cores).map((pieces) => spannedMm(pieces, dmuLengthMm));
  if (lengths.includes(undefined)) return;
  const longest = Math.max(...present(lengths));
  for (const wrapper of siblingsOf(wire).filter(isWrapper)) {
    const stated = dmuLengthMm(wrapper);
    if (stated !== undefined && routingsOf(wrapper).length === 0 && Math.abs(stated - longest) > EPSILON)
      setWireLength(tx, wrapper, 'DMU', longest);
  }
}
