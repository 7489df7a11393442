// Placements along a path, such as those of tubes and tapes: how much each covers, and which lies on which.
import { memoByElement } from '../../cache';
import type * as V from '../../model/classes.generated';
import { ofClass, type Vec } from '../../model/vec';
import { placementsOf, type Part } from '../parts/parts';
import { walksOverlap } from '../topology/path-measures';
import { spanWalk } from '../topology/spans';
import { walkLengthMm } from '../topology/walks';

export type OnWay = Vec<V.OnWayPlacement>;

/** A part can have several such placements, because one tape may cover several stretches. */
export function onWaysOf(part: Part): OnWay[] {
  return ofClass(placementsOf(part), 'OnWayPlacement');
}

export const coveredMm = memoByElement((placement: OnWay): number | undefined => {
  const walk = spanWalk(placement);
  return walk && walkLengthMm(walk);
});

/** The placements that this placement lies on, directly or indirectly. */
export function placementsUnder(placement: Vec<V.Placement>): Set<Vec<V.Placement>> {
  const under = new Set(placement.refs('IsOnTopOf'));
  for (const each of under) for (const below of each.refs('IsOnTopOf')) under.add(below);
  return under;
}

export function overlappingPlacements(placement: OnWay): OnWay[] {
  const own = spanWalk(placement);
  return placement.file.all('OnWayPlacement').filter((other) => {
    const walk = other === placement ? undefined : spanWalk(other);
    return own && walk && walksOverlap(own, walk);
  });
}

/** The placement and those that overlap it, from the bundle outwards. */
export function layersAt(placement: OnWay): OnWay[] {
  const layers = [placement, ...overlappingPlacements(placement)];
  return layers.sort((a, b) => placementsUnder(a).size - placementsUnder(b).size || a.row - b.row);
}
