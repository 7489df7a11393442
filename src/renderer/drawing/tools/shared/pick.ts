// A place that the user has pointed at, and how a command spells it.
import type { Command } from '../../../../core/commands';
import type { LocationInput } from '../../../../core/commands/command';
import type { Part } from '../../../../core/harness/parts/parts';
import { fixedLengthOf, rigidPartOf } from '../../../../core/harness/placements/fixed-lengths';
import { coveredMm, onWaysOf } from '../../../../core/harness/placements/on-way-placements';
import { pointLocationsOf } from '../../../../core/harness/routes/routes';
import { positionInChain } from '../../../../core/harness/splices/splice-segments';
import { walkBetweenMovedEnds, walkOfLength, walksOverlap } from '../../../../core/harness/topology/path-measures';
import {
  countsFromEnd,
  positionOf,
  positionOn,
  positionAt,
  samePosition,
  statedNodeOf,
  type Position,
} from '../../../../core/harness/topology/positions';
import { positionOfPoint, spanWalk } from '../../../../core/harness/topology/spans';
import { extentOf, type Node } from '../../../../core/harness/topology/topology';
import { reverseWalk, type Walk } from '../../../../core/harness/topology/walks';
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

export function pickOfCentre(part: Part): PickedPlace | undefined {
  const [placement, another] = onWaysOf(part);
  const position = placement && !another ? positionOfPoint({ placement, fraction: 0.5 }) : undefined;
  return position && { ...pickOf(position, false), anchor: { part, point: 'centre' } };
}

/** The walk's end, measured from the same node as its start where both are in one segment. */
export function pickOfFarEnd({ to, steps }: Walk, start: LocationWithTolerance): PickedPlace {
  return pickOf(to, steps.length === 1 && 'segment' in start ? start.anchor === 'end' : !steps.at(-1)!.forward);
}

/**
 * The walk that a protection which cannot stretch would cover, from its dragged end at `to`. Undefined for any other
 * protection, and where there is no room.
 */
function slidWalk({ location }: DraggedLocation, to: Position): Walk | undefined {
  const placement = location.parent?.as('OnWayPlacement');
  const part = placement && rigidPartOf(placement);
  const [old, length] = part ? [spanWalk(placement), fixedLengthOf(part) ?? coveredMm(placement)] : [];
  if (!old || !length) return undefined;
  const outwards = location.field === 'StartLocation' ? old : reverseWalk(old);
  if (samePosition(to, outwards.from)) return undefined;
  const back = walkBetweenMovedEnds(outwards, to, outwards.to);
  const hasPassedOtherEnd = !back || !walksOverlap(back, outwards);
  const step = hasPassedOtherEnd ? walkBetweenMovedEnds(outwards, outwards.from, to)?.steps.at(-1) : undefined;
  return (step && walkOfLength({ from: to, steps: [step] }, length)) ?? (back && walkOfLength(back, length));
}

/** The walk that a protection would cover if its dragged end were at `to`. */
export function draggedWalk(dragged: DraggedLocation, to: Position | undefined): Walk | undefined {
  const { location } = dragged;
  const placement = location.parent?.as('OnWayPlacement');
  const from = positionOf(placement?.child(location.field === 'StartLocation' ? 'EndLocation' : 'StartLocation'));
  return from && to && (slidWalk(dragged, to) ?? walkBetweenMovedEnds(spanWalk(placement!), from, to));
}

function positionOfInput({ file }: Part, at: LocationWithTolerance): Position | undefined {
  const element = file.byId(String('node' in at ? at.node : at.segment));
  const [node, segment] = [element?.as('TopologyNode'), element?.as('TopologySegment')];
  if ('node' in at) return node && positionAt(node);
  return segment && positionOn(segment, at.anchor === 'end' ? extentOf(segment) - at.offsetMm : at.offsetMm);
}

export type LocationWithTolerance = Extract<Command, { op: 'placeProtection' }>['from'];

/** The command that moves this one location. The part's others stay, unless it is a protection that cannot stretch. */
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
  const target = positionOfInput(part, at);
  const slid = target && slidWalk({ part, location }, target);
  const [from, to] = (['StartLocation', 'EndLocation'] as const).map((field) => {
    const end = placement.child(field);
    if (slid && end !== location) return pickOfFarEnd(slid, at).at;
    return (end && end !== location && pickOfLocation({ part, location: end })?.at) || at;
  });
  return { op: 'placeProtection', name: part.id, placement: placement.id, from: from!, to: to!, member };
}
