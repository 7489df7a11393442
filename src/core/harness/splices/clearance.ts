// How far a splice's body is from the nearest branch point, connector, fixing, grommet or other splice.
import { minBy, present } from '../../lists';
import { roundOff } from '../../model/units';
import type { Part } from '../parts/parts';
import { rigidPartsOn } from '../placements/parts-along-segment';
import { positionOf, type Position } from '../topology/positions';
import { segmentLengthMm, segmentsAt, type Node, type Segment } from '../topology/topology';
import { exitOf, stepFrom, type WalkStep } from '../topology/walks';
import type { Splice } from './splices';

/** The nearest obstacle, and its distance along the harness. */
export type Clearance = { mm: number } & ({ part: Part; branch?: undefined } | { branch: Node; part?: undefined });

function obstacleOn(node: Node, mm: number, own: Part | undefined): Clearance | undefined {
  const part = rigidPartsOn(node).find((each) => each.part !== own)?.part;
  return part ? { mm, part } : segmentsAt(node).length > 2 ? { mm, branch: node } : undefined;
}

/**
 * The first obstacle in the direction of the step. A branch point is an obstacle, so the path never forks. `fromMm` is
 * measured from the first segment's start node.
 */
function firstObstacleAlong(first: WalkStep, fromMm: number | undefined, own: Part | undefined): Clearance | undefined {
  const passed = new Set<Segment>();
  let travelledMm = 0;
  for (let step: WalkStep | undefined = first; step && !passed.has(step.segment);) {
    const { segment, forward }: WalkStep = step;
    passed.add(segment);
    const length = segmentLengthMm(segment) ?? NaN;
    const entryMm = (step === first ? fromMm : undefined) ?? (forward ? 0 : length);
    const ahead = rigidPartsOn(segment)
      .map(({ part, offsetMm }) => ({ part, mm: travelledMm + (forward ? offsetMm - entryMm : entryMm - offsetMm) }))
      .filter(({ part, mm }) => part !== own && mm >= travelledMm);
    if (ahead.length > 0) return minBy(ahead, ({ mm }) => mm);
    travelledMm += forward ? length - entryMm : entryMm;
    const node = exitOf(step);
    if (!node || Number.isNaN(travelledMm)) return undefined;
    const obstacle = obstacleOn(node, travelledMm, own);
    if (obstacle) return obstacle;
    const next: Segment | undefined = segmentsAt(node).find((each) => each !== segment);
    step = next && stepFrom(node, next);
  }
  return undefined;
}

/**
 * The clearance of a body of `bodyMm` with its middle at `centre`, or 0 where it lies on an obstacle. `own` is no
 * obstacle. Nothing is found beyond a segment of unknown length.
 */
function clearanceAt(centre: Position, bodyMm: number, own?: Part): Clearance | undefined {
  const found = centre.node
    ? [
        obstacleOn(centre.node, 0, own),
        ...segmentsAt(centre.node).map((segment) => firstObstacleAlong(stepFrom(centre.node, segment), undefined, own)),
      ]
    : [true, false].map((forward) => firstObstacleAlong({ segment: centre.segment, forward }, centre.offsetMm, own));
  const nearest = minBy(present(found), ({ mm }) => mm);
  return nearest && { ...nearest, mm: roundOff(Math.max(nearest.mm - bodyMm / 2, 0), 6) };
}

export function clearanceOf({ part, body, centre, locations }: Splice): Clearance | undefined {
  const bodyMm = body && segmentLengthMm(body);
  if (centre && bodyMm) return clearanceAt(centre, bodyMm, part);
  const clearances = present(locations.map(positionOf)).map((position) => clearanceAt(position, 0, part));
  return minBy(present(clearances), ({ mm }) => mm);
}
