import { copyOf, draft } from '../../document/draft';
import type { Transaction } from '../../document/transaction';
import { segmentsAt, type Node, type Segment } from '../../harness/topology/topology';
import { listedSegments, type PathSteps } from '../../harness/topology/walks';
import { routingsOf, wireName, type Routing, type Wire } from '../../harness/wires/wires';
import type * as V from '../../model/classes.generated';
import type { Vec } from '../../model/vec';
import { containerFor, shareMemberships } from '../containers';
import { freeName } from '../naming';
import { setPath } from '../topology/paths';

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
