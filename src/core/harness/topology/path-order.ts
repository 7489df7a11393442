// What a path with a break in it was meant to be.
import { groupBy, present } from '../../lists';
import { isOnlyWay } from './islands';
import type { Position } from './positions';
import { shortestWalk } from './router';
import { endsOf, otherEnd, type Node, type Segment } from './topology';
import { exitOf, listedSegments, stepFrom, walksThrough } from './walks';

/** Hierholzer's method: a trail from `start` that passes each segment as often as it is listed, if there is one. */
function trailFrom(start: Node, segments: readonly Segment[]): Segment[] {
  const ends = segments.flatMap((segment, pass) => present(endsOf(segment)).map((node) => ({ node, segment, pass })));
  const open = groupBy(ends.reverse(), ({ node }) => node);
  const used = new Set<number>();
  const stack: { node: Node | undefined; by?: Segment }[] = [{ node: start }];
  const trail: (Segment | undefined)[] = [];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const next = top.node && open.get(top.node)?.pop();
    if (!next) trail.push(stack.pop()!.by);
    else if (!used.has(next.pass)) {
      used.add(next.pass);
      stack.push({ node: otherEnd(next.segment, next.node), by: next.segment });
    }
  }
  return present(trail).reverse();
}

/** The same segments as one chain. One that returns to its start begins at a node of `starts`, where it can. */
export function inOrder(segments: readonly Segment[], starts: readonly Position[] = []): Segment[] | undefined {
  const meeting = groupBy(present(segments.flatMap(endsOf)), (node) => node);
  const odd = [...meeting].flatMap(([node, ends]) => (ends.length % 2 ? node : []));
  const start = odd[0] ?? starts.find(({ node }) => node && meeting.has(node))?.node ?? [...meeting.keys()][0];
  const trail = start && odd.length <= 2 ? trailFrom(start, segments) : [];
  return trail.length === segments.length && walksThrough(trail).length > 0 ? trail : undefined;
}

/** The only way between the two places, where it holds all of the segments, none of them listed twice. */
export function completed(segments: readonly Segment[], from: Position, to: Position): Segment[] | undefined {
  const walk = shortestWalk(from, [to]);
  const whole = walk && isOnlyWay(walk) ? listedSegments(walk) : [];
  const unlisted = new Set(whole);
  return whole.length > 0 && segments.every((segment) => unlisted.delete(segment)) ? whole : undefined;
}

/** The two neighbours in the list at which a walk through it comes to a stop. */
export function breakIn(segments: readonly Segment[]): [Segment, Segment] | undefined {
  let reached = present(segments[0] ? endsOf(segments[0]) : []);
  for (let i = 1; i < segments.length; i++) {
    const segment = segments[i]!;
    const entries = reached.filter((node) => endsOf(segment).includes(node));
    if (entries.length === 0) return [segments[i - 1]!, segment];
    reached = present(entries.map((node) => exitOf(stepFrom(node, segment))));
  }
  return undefined;
}
