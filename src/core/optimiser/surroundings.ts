// What lies in and near each segment. Offsets are measured along the segment, and continue past its ends.
import { kindOf } from '../harness/parts/parts';
import { rigidPartsOn } from '../harness/placements/parts-along-segment';
import { offsetInChain } from '../harness/splices/splice-segments';
import { endsOf, type Node } from '../harness/topology/topology';
import { getOrCreate, present } from '../lists';
import type { OptimiserInput, OptimiserSplice } from './input';
import type { UnsplitSegment } from './unsplit-segments';

/** Even with no clearance, two splices never share a node, and no wire or mandatory segment shrinks to nothing. */
export const MIN_GAP_MM = 1;

export interface Obstacle {
  fromMm: number;
  toMm: number;
  /** How far a splice has to keep from it. */
  gapMm: number;
  name: string;
  splice?: OptimiserSplice;
}

interface Neighbourhood {
  /** The obstacles that stay wherever the splices go. */
  fixed: Obstacle[];
  /** The branch points that exist only while a stub hangs on them, each with the segments that meet there. */
  stubBranchPoints: { obstacle: Obstacle; segments: readonly UnsplitSegment[] }[];
  /** The segment itself and those near it. `toOwnOffset` turns an offset in such a segment into one in this segment. */
  near: { segment: UnsplitSegment; toOwnOffset(mm: number): number }[];
}

export class Surroundings {
  /** The stubs that are removed when their splice leaves, each with that splice. */
  readonly stubOwners = new Map<UnsplitSegment, OptimiserSplice>();
  readonly spliceGapMm: number;
  private readonly parts = new Map<UnsplitSegment, { mm: number; name: string }[]>();
  private readonly neighbourhoods = new Map<UnsplitSegment, Neighbourhood>();

  constructor(
    private readonly input: OptimiserInput,
    private readonly clearanceMm: number,
  ) {
    this.spliceGapMm = Math.max(clearanceMm, MIN_GAP_MM);
    for (const splice of input.splices.values()) if (splice.stub) this.stubOwners.set(splice.stub.segment, splice);
  }

  /** The parts on the segment and its nodes, other than splices. */
  private partsOn(segment: UnsplitSegment) {
    return getOrCreate(this.parts, segment, ({ pieces }) =>
      pieces
        .flatMap(({ segment: piece }) => [
          ...rigidPartsOn(piece).map(({ part, offsetMm }) => ({ part, at: { segment: piece, offsetMm } })),
          ...present(endsOf(piece)).flatMap((node) => rigidPartsOn(node).map(({ part }) => ({ part, at: { node } }))),
        ])
        .filter(({ part }) => !this.input.splices.has(part))
        .map(({ part, at }) => ({ mm: offsetInChain(pieces, at)!, name: `${kindOf(part)} "${part.name}"` })),
    );
  }

  private explore(segment: UnsplitSegment): Neighbourhood {
    const fixed: Obstacle[] = [];
    const stubBranchPoints: Neighbourhood['stubBranchPoints'] = [];
    const near: Neighbourhood['near'] = [{ segment, toOwnOffset: (mm) => mm }];
    const gapMm = this.clearanceMm;
    const obstacleAt = (mm: number, name: string): Obstacle => ({ fromMm: mm, toMm: mm, gapMm, name });

    /** `node` is `beyondMm` past one end of the segment, and `offsetAt` turns such a distance into an offset. */
    const lookPast = (
      node: Node,
      beyondMm: number,
      offsetAt: (mm: number) => number,
      seen: Set<UnsplitSegment>,
    ): void => {
      const segments = this.input.topology.segmentsAt(node);
      const obstacle = obstacleAt(offsetAt(beyondMm), `the branch point "${node.name}"`);
      if (segments.filter((each) => !this.stubOwners.has(each)).length > 2) fixed.push(obstacle);
      else if (segments.length > 2) stubBranchPoints.push({ obstacle, segments });
      for (const next of segments.filter((each) => !seen.has(each))) {
        const [isForward, farMm] = [next.start === node, beyondMm + next.lengthMm];
        near.push({ segment: next, toOwnOffset: (mm) => offsetAt(isForward ? beyondMm + mm : farMm - mm) });
        if (farMm < this.spliceGapMm) lookPast(isForward ? next.end : next.start, farMm, offsetAt, seen.add(next));
      }
    };
    lookPast(segment.start, 0, (beyondMm) => -beyondMm, new Set([segment]));
    lookPast(segment.end, 0, (beyondMm) => segment.lengthMm + beyondMm, new Set([segment]));

    const parts = near.flatMap((each) =>
      this.partsOn(each.segment).map(({ mm, name }) => obstacleAt(each.toOwnOffset(mm), name)),
    );
    fixed.push(...parts.filter(({ fromMm }) => fromMm >= -gapMm && fromMm <= segment.lengthMm + gapMm));
    return { fixed, stubBranchPoints, near };
  }

  of(segment: UnsplitSegment): Neighbourhood {
    return getOrCreate(this.neighbourhoods, segment, () => this.explore(segment));
  }
}
