import type { TightBend } from '../../core/harness/bundles/bends';
import type { CurveMismatch } from '../../core/harness/geometry/course-3d';
import { mm } from '../../core/wording';

export function bendText({ radiusMm, offsetMm, cable, minRadiusMm, isImplied }: TightBend): string {
  const bend = radiusMm === 0 ? 'Corner' : `${isImplied ? 'Estimated radius' : 'Radius'} ${mm(radiusMm, 1)}`;
  return `${bend} at ${mm(offsetMm, 0)}; ${cable.name} needs ${mm(minRadiusMm, 1)}`;
}

/** Describes a segment's bends by the first, which is the worst. */
export const bendsText = (bends: readonly TightBend[]): string =>
  bendText(bends[0]!) + (bends.length > 1 ? ` (the tightest of ${bends.length} bends)` : '');

export function mismatchText({ curveMm, lengthMm, directMm }: CurveMismatch): string {
  if (directMm !== undefined)
    return `The nodes are ${mm(directMm, 1)} apart, more than the segment's ${mm(lengthMm, 1)}`;
  const off = `${mm(Math.abs(curveMm - lengthMm), 1)} ${curveMm > lengthMm ? 'longer' : 'shorter'}`;
  return `The curve is ${off} than the segment's ${mm(lengthMm, 1)}`;
}

export const positionsText = (count: number): string => `Its building block has ${count} positions; the first is shown`;
