// The sides that a splice's routes give, where the file puts none of its wires on a side.
import { groupBy, present, unique } from '../../lists';
import { impliedNodeOf, routesOf } from '../routes/routes';
import { positionOf, samePosition, type Position } from '../topology/positions';
import type { Node } from '../topology/topology';
import { entryOf, reverseWalk, type Walk, type WalkStep } from '../topology/walks';
import { outerEndsOf } from '../wires/wires';
import type { Contact, Splice } from './splices';

export interface DerivedSide<C extends Contact = Contact> {
  /** The last step of its first wire's route, which runs towards the splice. */
  arrival: WalkStep;
  /** The splice's node on this side. Undefined for a splice within a segment. */
  node: Node | undefined;
  /** The neighbouring node that its wires come from, if they agree. */
  towards: Node | undefined;
  contacts: C[];
}

function positionsOf({ placement, locations, part }: Splice): Position[] {
  const node = placement ? undefined : impliedNodeOf(part);
  return node ? [{ node }] : present(locations.map(positionOf));
}

/** The wire's routes, turned to run towards this end. A contact in mid-wire has none. */
function walksTo({ wire, end }: Contact): Walk[] {
  const [first, last] = outerEndsOf(wire);
  if (end !== first && end !== last) return [];
  return routesOf(wire).map((route) => (end === first ? reverseWalk(route) : route));
}

/**
 * One side for each direction from which `contacts` arrive. A wire is on none if it has no route to the splice, or if
 * its variant routings arrive from different directions.
 */
export function derivedSidesOf<C extends Contact>(splice: Splice, contacts: readonly C[]): DerivedSide<C>[] {
  if (splice.kind === 'end' || splice.oriented || splice.contacts.some(({ reception }) => reception)) return [];
  const positions = positionsOf(splice);
  const directionOf = ({ to, steps }: Walk): string | undefined => {
    if (!positions.some((position) => samePosition(position, to))) return undefined;
    return splice.body ? `${to.node?.row}` : `${steps.at(-1)!.segment.row} ${steps.at(-1)!.forward}`;
  };
  const arrivals = contacts.flatMap((contact) => {
    const walks = walksTo(contact);
    const [direction, ...others] = unique(walks.map(directionOf));
    if (direction === undefined || others.length > 0) return [];
    return { contact, direction, node: walks[0]!.to.node, step: walks[0]!.steps.at(-1)! };
  });
  const sides = [...groupBy(arrivals, ({ direction }) => direction).values()].map((own): DerivedSide<C> => {
    const [towards, ...others] = unique(own.map(({ step }) => entryOf(step)));
    return {
      arrival: own[0]!.step,
      node: own[0]!.node,
      towards: others.length === 0 ? towards : undefined,
      contacts: own.map(({ contact }) => contact),
    };
  });
  // The side that faces a segment's start comes first, as the reception Left does.
  return sides.sort(
    ({ arrival: a }, { arrival: b }) => Number(b.forward) - Number(a.forward) || a.segment.row - b.segment.row,
  );
}
