import { memoByElement } from '../../cache';
import { present } from '../../lists';
import type * as V from '../../model/classes.generated';
import type { Vec } from '../../model/vec';
import { figure } from '../../wording';
import { kindOf, partOf, placedParts, type Part } from '../parts/parts';
import { lengthsAgree } from '../topology/length-tolerances';
import { anchorsOf, isToUnlocatedPoint, statedDimensionMm } from '../topology/measurement-points';
import { spanWalk } from '../topology/spans';
import { walkLengthMm } from '../topology/walks';
import { defaultTolerance, toleranceOf, toleranceText, type Tolerance } from './tolerances';

export type Dimension = Vec<V.Dimension>;

export interface DimensionValues {
  /** The stated value or, if none is stated, the measured one. */
  valueMm: number | undefined;
  /** The distance between the anchors, along the harness. */
  measuredMm: number | undefined;
  isCalculated: boolean;
  /** False if the stated value differs from the measured one. */
  holds: boolean;
  tolerance: Tolerance | undefined;
  /** Whether the tolerance comes from the file's default dimensions. */
  isDefault: boolean;
}

export const measuredMm = memoByElement((dimension: Dimension): number | undefined => {
  const walk = spanWalk(dimension);
  return walk && walkLengthMm(walk);
});

/** The part that an anchor is a location or a measurement point of. */
export function partOfAnchor(anchor: Vec<unknown> | undefined): Part | undefined {
  const placement = anchor?.parent?.as('Placement');
  return placement ? placedParts(placement)[0] : partOf(anchor);
}

export function dimensionValuesOf(dimension: Dimension): DimensionValues {
  const [stated, measured] = [statedDimensionMm(dimension), measuredMm(dimension)];
  const hasValue = dimension.text('ValueComponent') !== undefined || !!dimension.child('DimensionValue');
  const valueMm = hasValue ? stated : measured;
  const own = toleranceOf(dimension) ?? toleranceOf(dimension.child('DimensionValue'));
  const parts = present(anchorsOf(dimension).map(partOfAnchor));
  const toFixing = parts.some((part) => kindOf(part) === 'fixing');
  const tolerance =
    own ?? defaultTolerance(dimension.file, toFixing ? 'FixingDistances' : 'MeasurementChains', valueMm);
  // The difference is how far the measurement point lies from its part's place, and edits keep it.
  const includesOffset = dimension.flag('ValueCalculated') && measured !== undefined && isToUnlocatedPoint(dimension);
  return {
    valueMm,
    measuredMm: measured,
    isCalculated: dimension.flag('ValueCalculated') || !hasValue,
    holds: !hasValue || lengthsAgree(stated, measured) || includesOffset,
    tolerance,
    isDefault: !own && !!tolerance,
  };
}

/** The text for a drawing, on which a calculated value stands in brackets unless it has a tolerance. */
export function dimensionText({ valueMm, measuredMm, isCalculated, holds, tolerance }: DimensionValues): string {
  const shown = (length: number | undefined): string => (length === undefined ? '?' : figure(length));
  const [value, measured] = [shown(valueMm), shown(measuredMm)];
  const stated = tolerance ? `${value} ${toleranceText(tolerance)}` : isCalculated ? `(${value})` : value;
  return holds ? stated : `${stated} ≠ ${measured}`;
}
