// A KBL module can list one of a wire's connections. VEC has no such element, so the connection's routing and contact
// points take the condition.
import { present, pushTo, unique } from '../../lists';
import { enclosingOccurrence, idOf, type Conversion } from '../conversion';
import type { Kbl } from '../source/source';
import { anyConfigurationText, conditionOf } from './module-conditions';

/** The Module_configurations that list the element and say when they are built. */
const listing = (c: Conversion, element: Kbl): Kbl[] =>
  c
    .referrers(element, 'Controlled_components')
    .filter((configuration) => configuration.parent!.tag === 'Module' || conditionOf(c, configuration));

function listingWire(c: Conversion, wire: Kbl): Kbl[] {
  const occurrence = enclosingOccurrence(wire);
  const holders = occurrence
    ? [occurrence, ...occurrence.children('Core_occurrence'), ...occurrence.peekRefs('Related_assembly')]
    : [];
  return unique([...holders, ...c.referrers(wire, 'Wire')].flatMap((each) => listing(c, each)));
}

/** The condition for what any of the connections needs. Undefined if that is there whenever their wires are. */
export function connectionCondition(c: Conversion, connections: readonly Kbl[]): string | undefined {
  const lists = connections.map((connection) => listing(c, connection));
  if (lists.some((each) => each.length === 0)) return undefined;
  const own = new Set(lists.flat());
  const wires = present(connections.map((connection) => connection.peekRef('Wire')));
  const ofWires = unique(wires.flatMap((wire) => c.cached(listingWire, wire)));
  const needing = ofWires.filter((each) => own.has(each));
  return needing.length > 0 && needing.length < ofWires.length ? anyConfigurationText(c, needing) : undefined;
}

/** The ids of the routings and contact points that only some of their wire's modules have, by condition. */
export function connectionConstraints(c: Conversion, harness: Kbl, routes: readonly Kbl[][]): Map<string, string[]> {
  const constraints = new Map<string, string[]>();
  const constrain = (id: string, connections: readonly Kbl[]): void => {
    const condition = connectionCondition(c, connections);
    if (condition) pushTo(constraints, condition, id);
  };
  for (const routings of routes)
    constrain(
      idOf('Routing', routings[0]!),
      routings.flatMap((routing) => routing.peekRefs('Routed_wire')),
    );
  const extremities = harness.children('Connection').flatMap((connection) => connection.children('Extremities'));
  for (const point of unique(extremities.flatMap((extremity) => extremity.peekRefs('Contact_point'))))
    if (point.tag === 'Contact_points')
      constrain(
        idOf('ContactPoint', point),
        c.referrers(point, 'Contact_point').map((extremity) => extremity.parent!),
      );
  return constraints;
}
