// The harness as it would be with every splice taken out, and positions on it. Throughout the optimiser, a `segment` is
// an UnsplitSegment, and the file's own segments are its pieces.
import { chainEnds, chainLength, offsetInChain, type SegmentChain } from '../harness/splices/splice-segments';
import type { Position } from '../harness/topology/positions';
import { endsOf, segmentLengthMm, segmentsAt, type Node, type Segment } from '../harness/topology/topology';
import { exitOf, stepFrom, type WalkStep } from '../harness/topology/walks';
import { conditionsOf } from '../harness/variants/conditions';
import { pushTo } from '../lists';
import { roundOff } from '../model/units';
import type { VecFile } from '../model/vec';

export interface UnsplitSegment {
  /** The piece that survives when the splices leave. It gives the whole its name and direction. */
  survivor: Segment;
  pieces: SegmentChain;
  start: Node;
  end: Node;
  lengthMm: number;
  /** Whether the length of every piece is known. */
  isMeasured: boolean;
}

export interface SegmentPoint {
  segment: UnsplitSegment;
  /** The offset from the segment's start. */
  mm: number;
}

/** Where a splice's body lies. For a splice without a body, the two offsets are equal. */
export interface SplicePosition {
  segment: UnsplitSegment;
  fromMm: number;
  toMm: number;
}

export const centreOf = ({ segment, fromMm, toMm }: SplicePosition): SegmentPoint => ({
  segment,
  mm: (fromMm + toMm) / 2,
});

export const positionAround = (segment: UnsplitSegment, centreMm: number, bodyMm: number): SplicePosition => ({
  segment,
  fromMm: roundOff(centreMm - bodyMm / 2),
  toMm: roundOff(centreMm + bodyMm / 2),
});

export const sameSplicePosition = (a: SplicePosition, b: SplicePosition | undefined): boolean =>
  a.segment === b?.segment && Math.abs(a.fromMm - b.fromMm) + Math.abs(a.toMm - b.toMm) < 1e-5;

function piecesAround(piece: Segment, spliceNodes: ReadonlySet<Node>): WalkStep[] {
  const own = { segment: piece, forward: true };
  const stepsAfter = (first: WalkStep): WalkStep[] => {
    const steps: WalkStep[] = [];
    for (let step = first, node = exitOf(step); node && spliceNodes.has(node); node = exitOf(step)) {
      const next = segmentsAt(node).find((each) => each !== step.segment)!;
      if (next === piece) break;
      steps.push((step = stepFrom(node, next)));
    }
    return steps;
  };
  const before = stepsAfter({ segment: piece, forward: false }).map((step) => ({ ...step, forward: !step.forward }));
  const pieces = [...before.reverse(), own, ...stepsAfter(own)];
  const [start, end] = chainEnds(pieces);
  // A ring cannot become one segment.
  return start && end && start !== end && !spliceNodes.has(start) ? pieces : [own];
}

export class UnsplitTopology {
  readonly segments: UnsplitSegment[] = [];
  /** The segments that not every wire may enter, because their length is unknown or they have a variant condition. */
  readonly restricted: UnsplitSegment[] = [];
  private readonly byPiece = new Map<Segment, UnsplitSegment>();
  private readonly byNode = new Map<Node, UnsplitSegment[]>();

  /** `spliceNodes` are the nodes that are removed when their splice leaves. */
  constructor(file: VecFile, spliceNodes: ReadonlySet<Node>) {
    const inFile = file.all('TopologySpecification').flatMap((topology) => topology.children('TopologySegment'));
    for (const survivor of inFile) {
      if (this.byPiece.has(survivor) || endsOf(survivor).includes(undefined)) continue;
      const pieces = piecesAround(survivor, spliceNodes);
      const [start, end] = chainEnds(pieces);
      const isMeasured = pieces.every((piece) => segmentLengthMm(piece.segment) !== undefined);
      const segment: UnsplitSegment = {
        survivor,
        pieces,
        start: start!,
        end: end!,
        lengthMm: chainLength(pieces),
        isMeasured,
      };
      this.segments.push(segment);
      if (!isMeasured || conditionsOf(survivor).length > 0) this.restricted.push(segment);
      for (const piece of pieces) this.byPiece.set(piece.segment, segment);
      for (const node of new Set([segment.start, segment.end])) pushTo(this.byNode, node, segment);
    }
  }

  segmentWith(piece: Segment): UnsplitSegment | undefined {
    return this.byPiece.get(piece);
  }

  segmentsAt(node: Node): readonly UnsplitSegment[] {
    return this.byNode.get(node) ?? [];
  }

  pointOf(position: Position): SegmentPoint | undefined {
    const piece = position.segment ?? segmentsAt(position.node).find((each) => this.byPiece.has(each));
    const segment = piece && this.segmentWith(piece);
    return segment && { segment, mm: offsetInChain(segment.pieces, position)! };
  }
}
