// How full a tube may be, and how full it is in the vehicles that can be built.
import { minBy, present } from '../../lists';
import type { Workspace } from '../../package/workspace';
import type { Segment } from '../topology/topology';
import { coexistingSets } from '../variants/coexisting-sets';
import { bundleOf, quickDiameterMm } from './bundles';

/** The greatest share of a tube's bore that its content may take. Without a production rule, it only has to fit. */
export const fillLimitOf = ({ rules }: Workspace): number => (rules.tubeFillPercent ?? 100) / 100;

export const isAboveLimit = (fill: number, limit: number): boolean => fill > limit + 1e-6;

/** In whole percent. A fill above the limit is never rounded down to it. */
export const fillPercentOf = (fill: number, limit: number): number =>
  Math.max(Math.round(fill * 100), isAboveLimit(fill, limit) ? Math.floor(limit * 100 + 1e-6) + 1 : 0);

/** Like `bundleDiameterMm`, but wires that exclude each other do not add up. */
export function fullestVariantDiameterMm(workspace: Workspace, segment: Segment): number {
  const variants = coexistingSets(bundleOf(workspace, segment).strands, ({ cable }) => cable.part);
  const diameters = variants.map(
    (strands) => quickDiameterMm(present(strands.map(({ diameterMm }) => diameterMm))) ?? 0,
  );
  return minBy(diameters, (diameter) => -diameter) ?? 0;
}
