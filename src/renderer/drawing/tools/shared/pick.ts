// A place that the user has pointed at, and how a command spells it.
import type { Command } from '../../../../core/commands';
import type { LocationInput } from '../../../../core/commands/command';
import type { Part } from '../../../../core/harness/parts/parts';
import { pointLocationsOf } from '../../../../core/harness/routes/routes';
import { positionInChain } from '../../../../core/harness/splices/splice-segments';
import { walkBetweenMovedEnds } from '../../../../core/harness/topology/path-measures';
import {
  statedNodeOf,
  positionAt,
  countsFromEnd,
  positionOf,
  positionOn,
  type Position,
} from '../../../../core/harness/topology/positions';
import { spanWalk } from '../../../../core/harness/topology/spans';
import { extentOf, type Node } from '../../../../core/harness/topology/topology';
import type { Walk } from '../../../../core/harness/topology/walks';
import type * as V from '../../../../core/model/classes.generated';
import { roundOff } from '../../../../core/model/units';
import type { Vec } from '../../../../core/model/vec';
import type { ToolSpot } from './spot';

export interface PickedPlace {
  position: Position;
  at: LocationInput;
  /** Set if the place is a part's location, which a dimension should follow. */
  anchor?: { part: Part; point: string };
}

/** One location of a part, while it is dragged. */
export interface DraggedLocation {
  part: Part;
  location: Vec<V.Location>;
}

export const pickOfNode = (node: Node): PickedPlace => ({ position: positionAt(node), at: { node: node.id } });

function pickOf(position: Position, fromEnd: boolean): PickedPlace {
  if (position.node) return pickOfNode(statedNodeOf(position));
  const offsetMm = fromEnd ? roundOff(extentOf(position.segment) - position.offsetMm) : position.offsetMm;
  return { position, at: { segment: position.segment.id, offsetMm, anchor: fromEnd ? 'end' : 'start' } };
}

export function pickOfSpot({ segments, offsetMm, fromEnd }: ToolSpot): PickedPlace {
  const position = positionInChain(segments, offsetMm);
  return pickOf(positionOn(position.segment, position.offsetMm), fromEnd);
}

export function pickOfLocation({ part, location }: DraggedLocation): PickedPlace | undefined {
  const position = positionOf(location);
  return position && { ...pickOf(position, countsFromEnd(location)), anchor: { part, point: location.id } };
}

/** The walk that a protection would cover if its dragged end were at `to`. */
export function draggedWalk({ location }: DraggedLocation, to: Position | undefined): Walk | undefined {
  const placement = location.parent?.as('OnWayPlacement');
  const from = positionOf(placement?.child(location.field === 'StartLocation' ? 'EndLocation' : 'StartLocation'));
  return from && to && walkBetweenMovedEnds(spanWalk(placement!), from, to);
}

export type LocationWithTolerance = Extract<Command, { op: 'placeProtection' }>['from'];

/** The command that moves this one location, and leaves the part's others as they are. */
export function slideCommand(
  { part, location }: DraggedLocation,
  { at }: { at: LocationWithTolerance },
  member: string,
): Command {
  const placement = location.parent!.as('OnWayPlacement');
  if (!placement) {
    const isAlone = pointLocationsOf(part).length === 1;
    return { op: 'placePart', name: part.id, member, ...(isAlone ? { at } : { points: { [location.id]: at } }) };
  }
  const [from, to] = (['StartLocation', 'EndLocation'] as const).map((field) => {
    const end = placement.child(field);
    return (end && end !== location && pickOfLocation({ part, location: end })?.at) || at;
  });
  return { op: 'placeProtection', name: part.id, placement: placement.id, from: from!, to: to!, member };
}
