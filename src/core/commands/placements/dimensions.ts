import { memoByElement } from '../../cache';
import type { Transaction } from '../../document/transaction';
import { measuredMm, type Dimension } from '../../harness/placements/dimensions';
import { lengthsAgree } from '../../harness/topology/length-tolerances';
import { isToUnlocatedPoint, statedDimensionMm } from '../../harness/topology/measurement-points';
import { isDetour } from '../../harness/topology/path-measures';
import { endPointsOf, inferredWalk, spanWalk, statedWalk, type EndPoints } from '../../harness/topology/spans';
import { listedSegments, walkLengthMm } from '../../harness/topology/walks';
import { unique } from '../../lists';
import { inUnit, roundOff } from '../../model/units';
import type { Vec } from '../../model/vec';
import { mm } from '../../wording';
import { setPath } from '../topology/paths';

/** For a placement, this includes the dimensions to the measurement points of its parts. */
export function dimensionsAnchoredIn(elements: readonly Vec<unknown>[]): Dimension[] {
  const roles = elements.flatMap((element) => element.as('Placement')?.refs('PlacedElement') ?? []);
  const anchors = [...elements, ...roles].flatMap((element) => element.subtree());
  return unique(
    anchors.flatMap((each) => [
      ...each.usedBy('Dimension', 'DimensionAnchor'),
      ...each.usedBy('Dimension', 'ReferenceAnchor'),
    ]),
  );
}

/** What a dimension measured before an edit. */
export interface DimensionState {
  dimension: Dimension;
  beforeMm: number | undefined;
  points: EndPoints;
  /** How much further a measurement point is than the place of its part. */
  offsetMm: number;
  wasStated: boolean;
  wasDetour: boolean;
}

export const dimensionStateOf = memoByElement((dimension: Dimension): DimensionState => {
  const [beforeMm, stated] = [measuredMm(dimension), statedDimensionMm(dimension)];
  const hasOffset = beforeMm !== undefined && stated !== undefined && isToUnlocatedPoint(dimension);
  return {
    dimension,
    beforeMm,
    points: endPointsOf(dimension),
    offsetMm: hasOffset ? stated - beforeMm : 0,
    wasStated: !!statedWalk(dimension),
    wasDetour: isDetour(spanWalk(dimension)),
  };
});

/** What the dimension measures now, between the same points of its parts as before. */
export function remeasuredMm({ dimension, points }: DimensionState): number | undefined {
  if (!points.some(Boolean)) return measuredMm(dimension);
  const walk = inferredWalk(dimension, true, points);
  return walk && walkLengthMm(walk);
}

/**
 * Call this after an anchor has moved. It updates the path and a calculated value, and reports a fixed value that has
 * become wrong.
 */
export function refreshDimension(tx: Transaction, state: DimensionState, keepsPath = true): void {
  const { dimension, points, offsetMm } = state;
  const walk = inferredWalk(dimension, keepsPath, points);
  const path = dimension.child('Path');
  if (path && walk) setPath(tx, dimension, listedSegments(walk));
  else if (path && !statedWalk(dimension)) tx.remove(path);
  const alongMm = walk && walkLengthMm(walk);
  const measured = alongMm === undefined ? undefined : roundOff(Math.abs(alongMm + offsetMm));
  const unit = dimension.ref('UnitComponent');
  const stated = statedDimensionMm(dimension);
  if (stated === undefined || lengthsAgree(stated, measured)) return;
  if (dimension.flag('ValueCalculated') && measured !== undefined) {
    tx.set(dimension, 'ValueComponent', inUnit(measured, unit));
  } else {
    const proviso = offsetMm !== 0 && measured !== undefined ? ', if it was right before' : '';
    tx.notify(`Dimension "${dimension.name}" says ${mm(stated)}, but the distance is now ${mm(measured)}${proviso}.`);
  }
}
