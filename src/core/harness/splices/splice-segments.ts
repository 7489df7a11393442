// The nodes and segments around a splice. Placing a splice splits a segment into pieces, but the engineer goes on
// measuring along the whole segment. A SegmentChain is that whole.
import { present, sum } from '../../lists';
import { roundOff } from '../../model/units';
import { offsetOn, type Position, type SegmentPosition } from '../topology/positions';
import { endsOf, extentOf, segmentsAt, type Node, type Segment } from '../topology/topology';
import { entryOf, exitOf, stepFrom, type WalkStep } from '../topology/walks';
import type { Splice } from './splices';

/** Adjacent segments, measured as one from the node at which the first is entered. */
export type SegmentChain = readonly WalkStep[];

/** The nodes that exist only for the splice. A node that was there before it came is not named after it. */
export function ownNodesOf({ name, nodes, body }: Splice): Node[] {
  const named = nodes.filter(
    (node) => node.name.startsWith(name) && /^(-[AB])?(\.\d+)?$/.test(node.name.slice(name.length)),
  );
  return named.length > 0 || !body ? named : nodes;
}

export function wholeSegment(segment: Segment): SegmentChain {
  return [{ segment, forward: true }];
}

/**
 * The pieces of the segment that the splice lies in. Undefined where it is not placed, or is on a node that is not its
 * own.
 */
export function chainAround(splice: Splice): SegmentChain | undefined {
  const inner = ownNodesOf(splice).filter((node) => segmentsAt(node).length === 2);
  const first =
    splice.centre?.segment ?? (inner[0] && segmentsAt(inner[0]).find((each) => endsOf(each)[1] === inner[0]));
  const middle = first ?? (inner[0] && segmentsAt(inner[0])[0]);
  if (!middle) return undefined;
  const [before, after] = endsOf(middle).map((node) => {
    const next = node && inner.includes(node) ? segmentsAt(node).find((each) => each !== middle) : undefined;
    return next && stepFrom(node!, next);
  });
  return present([before && { ...before, forward: !before.forward }, { segment: middle, forward: true }, after]);
}

export function chainLength(chain: SegmentChain): number {
  return roundOff(sum(chain.map(({ segment }) => extentOf(segment))));
}

export function chainEnds(chain: SegmentChain): [Node | undefined, Node | undefined] {
  return [entryOf(chain[0]!), exitOf(chain.at(-1)!)];
}

export function offsetInChain(chain: SegmentChain, position: Position): number | undefined {
  let before = 0;
  for (const { segment, forward } of chain) {
    const offset = offsetOn(segment, position);
    if (offset !== undefined) return roundOff(before + (forward ? offset : extentOf(segment) - offset));
    before += extentOf(segment);
  }
  return undefined;
}

/** `forward` says whether the piece that holds the offset runs in the chain's direction. */
export function positionInChain(chain: SegmentChain, offsetMm: number): SegmentPosition & { forward: boolean } {
  let [index, remainingMm] = [0, offsetMm];
  while (index < chain.length - 1 && remainingMm > extentOf(chain[index]!.segment))
    remainingMm -= extentOf(chain[index++]!.segment);
  const { segment, forward } = chain[index]!;
  return { segment, forward, offsetMm: roundOff(forward ? remainingMm : extentOf(segment) - remainingMm) };
}

/**
 * Whether a splice gets a body with two sides when it is moved into a segment. All do, except an end splice, and an
 * inline splice that is already placed without a body anywhere but at the tip of a branch.
 */
export function movesOriented({ kind, body, placement, centre }: Splice): boolean {
  const isOnTip = !!centre?.node && segmentsAt(centre.node).length === 1;
  return kind !== 'end' && (!!body || !placement || kind === undefined || isOnTip);
}
