// The harness as it would be with every splice taken out. A lane is one segment of that harness.
import { hostLength, offsetInHost, type Host } from '../harness/splices/splice-host';
import type { Position } from '../harness/topology/positions';
import { endsOf, segmentLengthMm, segmentsAt, type Node, type Segment } from '../harness/topology/topology';
import { entryOf, exitOf, stepFrom, type Step } from '../harness/topology/walks';
import { conditionsOf } from '../harness/variants/conditions';
import { pushTo } from '../lists';
import type { VecFile } from '../model/vec';

export interface Lane {
  /** The piece that survives when the splices leave. The lane runs its way. */
  segment: Segment;
  pieces: Host;
  start: Node;
  end: Node;
  lengthMm: number;
  isMeasured: boolean;
}

export interface Point {
  lane: Lane;
  /** From the lane's start. */
  mm: number;
}

/** Where a splice's body lies. One without a body has both ends in one place. */
export interface Berth {
  lane: Lane;
  fromMm: number;
  toMm: number;
}

export const centreOf = ({ lane, fromMm, toMm }: Berth): Point => ({ lane, mm: (fromMm + toMm) / 2 });

export const sameBerth = (a: Berth, b: Berth | undefined): boolean =>
  a.lane === b?.lane && Math.abs(a.fromMm - b.fromMm) + Math.abs(a.toMm - b.toMm) < 1e-5;

function piecesAround(segment: Segment, passing: ReadonlySet<Node>): Step[] {
  const own = { segment, forward: true };
  const onwards = (first: Step): Step[] => {
    const steps: Step[] = [];
    for (let step = first, node = exitOf(step); node && passing.has(node); node = exitOf(step)) {
      const next = segmentsAt(node).find((each) => each !== step.segment)!;
      if (next === segment) break;
      steps.push((step = stepFrom(node, next)));
    }
    return steps;
  };
  const before = onwards({ segment, forward: false }).map((step) => ({ ...step, forward: !step.forward }));
  const pieces = [...before.reverse(), own, ...onwards(own)];
  const [start, end] = [entryOf(pieces[0]!), exitOf(pieces.at(-1)!)];
  // A ring cannot become one segment.
  return start && end && start !== end && !passing.has(start) ? pieces : [own];
}

export class Lanes {
  readonly all: Lane[] = [];
  /** Those that not every wire may enter: of unknown length, or of one variant. */
  readonly doubtful: Lane[] = [];
  private readonly bySegment = new Map<Segment, Lane>();
  private readonly byNode = new Map<Node, Lane[]>();

  /** `passing` are the nodes that go when their splice does. */
  constructor(file: VecFile, passing: ReadonlySet<Node>) {
    const segments = file.all('TopologySpecification').flatMap((topology) => topology.children('TopologySegment'));
    for (const segment of segments) {
      if (this.bySegment.has(segment) || endsOf(segment).includes(undefined)) continue;
      const pieces = piecesAround(segment, passing);
      const [start, end] = [entryOf(pieces[0]!)!, exitOf(pieces.at(-1)!)!];
      const isMeasured = pieces.every((piece) => segmentLengthMm(piece.segment) !== undefined);
      const lane = { segment, pieces, start, end, lengthMm: hostLength(pieces), isMeasured };
      this.all.push(lane);
      if (!isMeasured || conditionsOf(segment).length > 0) this.doubtful.push(lane);
      for (const piece of pieces) this.bySegment.set(piece.segment, lane);
      for (const node of new Set([start, end])) pushTo(this.byNode, node, lane);
    }
  }

  of(segment: Segment): Lane | undefined {
    return this.bySegment.get(segment);
  }

  at(node: Node): readonly Lane[] {
    return this.byNode.get(node) ?? [];
  }

  pointOf(position: Position): Point | undefined {
    const segment = position.segment ?? segmentsAt(position.node).find((each) => this.bySegment.has(each));
    const lane = segment && this.of(segment);
    return lane && { lane, mm: offsetInHost(lane.pieces, position)! };
  }
}
