// The segment that a splice lies in, as the engineer thinks of it: whole, not in the pieces that the splice made.
import { present, sum } from '../../lists';
import { tidy } from '../../model/units';
import { offsetOn, type Position, type SegmentPosition } from '../topology/positions';
import { endsOf, extentOf, segmentsAt, type Node, type Segment } from '../topology/topology';
import { entryOf, exitOf, stepFrom, type Step } from '../topology/walks';
import type { Splice } from './splices';

/** Adjacent segments, measured as one from the first one's entry. */
export type Host = readonly Step[];

/** The nodes that exist only for the splice. A node that was there before it came is not named after it. */
export function ownNodesOf({ name, nodes, body }: Splice): Node[] {
  const named = nodes.filter(
    (node) => node.name.startsWith(name) && /^(-[AB])?(\.\d+)?$/.test(node.name.slice(name.length)),
  );
  return named.length > 0 || !body ? named : nodes;
}

export function wholeSegment(segment: Segment): Host {
  return [{ segment, forward: true }];
}

/** Undefined for a splice that is not placed, or sits on a node that is not its own. */
export function hostOf(splice: Splice): Host | undefined {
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

export function hostLength(host: Host): number {
  return tidy(sum(host.map(({ segment }) => extentOf(segment))));
}

export function hostEnds(host: Host): [Node | undefined, Node | undefined] {
  return [entryOf(host[0]!), exitOf(host.at(-1)!)];
}

export function offsetInHost(host: Host, position: Position): number | undefined {
  let before = 0;
  for (const { segment, forward } of host) {
    const offset = offsetOn(segment, position);
    if (offset !== undefined) return tidy(before + (forward ? offset : extentOf(segment) - offset));
    before += extentOf(segment);
  }
  return undefined;
}

/** `forward` says whether the piece that holds the offset runs the host's way. */
export function positionInHost(host: Host, offsetMm: number): SegmentPosition & { forward: boolean } {
  let [index, left] = [0, offsetMm];
  while (index < host.length - 1 && left > extentOf(host[index]!.segment)) left -= extentOf(host[index++]!.segment);
  const { segment, forward } = host[index]!;
  return { segment, forward, offsetMm: tidy(forward ? left : extentOf(segment) - left) };
}

/**
 * Whether a splice is given two sides when it is moved into a segment. One that hangs on a stub, or says nothing of its
 * kind, is; an end splice, and an inline one that lies in the bundle without them, stay as they are.
 */
export function movesOriented({ kind, body, placement, centre }: Splice): boolean {
  const isOnTip = !!centre?.node && segmentsAt(centre.node).length === 1;
  return kind !== 'end' && (!!body || !placement || kind === undefined || isOnTip);
}
