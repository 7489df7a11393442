// Which cables lie in a segment, and how thick their bundle is. These quick estimates need no tight packing.
import { memoInWorkspace } from '../../cache';
import { packCircles } from '../../geometry/packing';
import { minBy, present, sum, unique } from '../../lists';
import { areaMm2 } from '../../model/units';
import type { Workspace } from '../../package/workspace';
import type { Part } from '../parts/parts';
import type { Segment } from '../topology/topology';
import { cableOfPart, type Cable } from '../wires/cables';
import { bundleSectionsOf, type Interval, type CableRun } from './cable-runs';
import { strandOf, type Strand } from './strands';

/** A segment's cross-section where it is thickest, which is from `fromMm` to `toMm`. */
export interface SegmentBundle extends Interval {
  /** A multi-core cable is one strand. A wire that doubles back is two. */
  strands: Strand[];
  /** The diameters of the strands, in the same order. Unknown diameters are left out. */
  diameters: number[];
  /** The cables that are in the segment, but not in its thickest section. */
  elsewhere: Cable[];
}

const BUNDLE_FACTOR = 1.2;

const sumOfSquares = (diameters: readonly number[]): number => sum(diameters.map((d) => d * d));

/** The rule of thumb, 1.2 × √(Σ d²), but at least the packed diameter, which is greater for a few wires. */
export function estimatedDiameterMm(diameters: readonly number[], packedMm: number): number {
  return Math.max(BUNDLE_FACTOR * Math.sqrt(sumOfSquares(diameters)), packedMm);
}

/** The diameter to calculate with. It is the estimate, except that a single wire needs no allowance for gaps. */
export function effectiveDiameterMm(diameters: readonly number[], packedMm: number): number {
  return diameters.length === 1 ? packedMm : estimatedDiameterMm(diameters, packedMm);
}

/** A single wire's strand is the same in every segment, so it is cached for each part. */
const singleStrand = memoInWorkspace((workspace: Workspace, part: Part): Strand => {
  const cable = cableOfPart(part);
  return strandOf(workspace, { cable, wires: cable.wires });
});

export const bundleOf = memoInWorkspace((workspace: Workspace, segment: Segment): SegmentBundle => {
  const strandFor = (run: CableRun): Strand =>
    run.cable.wires.length > 1 ? strandOf(workspace, run) : singleStrand(workspace, run.cable.part);
  const sections = bundleSectionsOf(segment).map(({ fromMm, toMm, runs }) => {
    const strands = runs.map(strandFor);
    return { fromMm, toMm, strands, diameters: present(strands.map((strand) => strand.diameterMm)) };
  });
  // The number of strands decides between sections whose wires have no known size.
  const thickest = minBy(sections, ({ strands, diameters }) => -sumOfSquares(diameters) - strands.length * 1e-9)!;
  if (sections.length === 1) return { ...thickest, elsewhere: [] };
  const here = new Set(thickest.strands.map((strand) => strand.cable));
  const others = sections.flatMap(({ strands }) => strands.flatMap(({ cable }) => (here.has(cable) ? [] : cable)));
  return { ...thickest, elsewhere: unique(others) };
});

/**
 * A quick diameter for drawing, or undefined if no wire has a known size. Only the three thickest wires are packed
 * exactly, because a packing exceeds the rule of thumb by much only where a few wires dominate.
 */
export function quickDiameterMm(diameters: readonly number[]): number | undefined {
  const thickest = [...diameters].sort((a, b) => b - a).slice(0, 3);
  return diameters.length > 0 ? effectiveDiameterMm(diameters, packCircles(thickest).diameter) : undefined;
}

export const bundleDiameterMm = memoInWorkspace((workspace: Workspace, segment: Segment): number | undefined =>
  quickDiameterMm(bundleOf(workspace, segment).diameters),
);

/** The area that the vehicle's design keeps free for the segment. If the file states several, the smallest counts. */
export function reservedAreaMm2(segment: Segment): number | undefined {
  const reserved = segment
    .children('CrossSectionAreaInformation')
    .filter((each) => each.text('CrossSectionAreaType')?.toLowerCase() === 'reserved');
  const areas = present(reserved.map((each) => areaMm2(each.child('Area')))).filter((area) => area > 0);
  return areas.length > 0 ? Math.min(...areas) : undefined;
}

/** The diameter of a round cross-section of that area. */
export const diameterOfArea = (area: number): number => 2 * Math.sqrt(area / Math.PI);

/** The share of a bore's area that a round content takes. Above 1, the content does not fit. */
export const fillOf = (contentMm: number, boreMm: number): number => (contentMm / boreMm) ** 2;
