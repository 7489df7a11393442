// What lies in a segment, and how thick that is. Nothing here waits for a tight packing.
import { memoInWorkspace } from '../../cache';
import { packCircles } from '../../geometry/packing';
import { minBy, present, sum, unique } from '../../lists';
import { areaMm2 } from '../../model/units';
import { type Workspace } from '../../package/workspace';
import type { Part } from '../parts/parts';
import type { Segment } from '../topology/topology';
import { cableOfPart, type Cable } from '../wires/cables';
import { reachesOf, type Interval, type Run } from './passages';
import { strandOf, type Strand } from './strands';

/** A segment's cross-section where it is thickest, which is from `fromMm` to `toMm`. */
export interface SegmentBundle extends Interval {
  /** A multi-core is one, a wire that doubles back is two. */
  strands: Strand[];
  /** Of the strands whose diameter is known, in their order. */
  diameters: number[];
  /** Those that are in the segment, but end before this place. */
  elsewhere: Cable[];
}

const TRADE_FACTOR = 1.2;

const areaOf = (diameters: readonly number[]): number => sum(diameters.map((d) => d * d));

/** The trade's rule, 1.2 × √(Σ d²), which for few wires gives less than they can be packed into. */
export function estimateMm(diameters: readonly number[], packedMm: number): number {
  return Math.max(TRADE_FACTOR * Math.sqrt(areaOf(diameters)), packedMm);
}

/** The diameter to reckon with: the estimate, except that a wire on its own lies no looser than it is. */
export function reckonedMm(diameters: readonly number[], packedMm: number): number {
  return diameters.length === 1 ? packedMm : estimateMm(diameters, packedMm);
}

/** A single wire is the same in every segment. */
const singleStrand = memoInWorkspace((workspace: Workspace, part: Part): Strand => {
  const cable = cableOfPart(part);
  return strandOf(workspace, { cable, wires: cable.wires });
});

export const bundleOf = memoInWorkspace((workspace: Workspace, segment: Segment): SegmentBundle => {
  const strandFor = (run: Run): Strand =>
    run.cable.wires.length > 1 ? strandOf(workspace, run) : singleStrand(workspace, run.cable.part);
  const reaches = reachesOf(segment).map(({ fromMm, toMm, runs }) => {
    const strands = runs.map(strandFor);
    return { fromMm, toMm, strands, diameters: present(strands.map((strand) => strand.diameterMm)) };
  });
  // The count decides between places whose wires have no known size.
  const thickest = minBy(reaches, ({ strands, diameters }) => -areaOf(diameters) - strands.length * 1e-9)!;
  if (reaches.length === 1) return { ...thickest, elsewhere: [] };
  const here = new Set(thickest.strands.map((strand) => strand.cable));
  const others = reaches.flatMap(({ strands }) => strands.flatMap(({ cable }) => (here.has(cable) ? [] : cable)));
  return { ...thickest, elsewhere: unique(others) };
});

/**
 * The diameter to draw, at once; undefined without a wire of known size. The exact packing of the three thickest wires
 * stands in for that of all, which exceeds the trade's rule by much only where a few wires dominate.
 */
export const bundleDiameterMm = memoInWorkspace((workspace: Workspace, segment: Segment): number | undefined => {
  const { diameters } = bundleOf(workspace, segment);
  const thickest = [...diameters].sort((a, b) => b - a).slice(0, 3);
  return diameters.length > 0 ? reckonedMm(diameters, packCircles(thickest).diameter) : undefined;
});

/** The room that the vehicle's design keeps free for the segment; the smallest where it states several. */
export function reservedAreaMm2(segment: Segment): number | undefined {
  const reserved = segment
    .children('CrossSectionAreaInformation')
    .filter((each) => each.text('CrossSectionAreaType')?.toLowerCase() === 'reserved');
  const areas = present(reserved.map((each) => areaMm2(each.child('Area')))).filter((area) => area > 0);
  return areas.length > 0 ? Math.min(...areas) : undefined;
}

/** The diameter of a round cross-section of that area. */
export const diameterOfArea = (area: number): number => 2 * Math.sqrt(area / Math.PI);

/** The share of a round room's area that a round content takes. Above 1 it does not fit. */
export const fillOf = (contentMm: number, roomMm: number): number => (contentMm / roomMm) ** 2;
