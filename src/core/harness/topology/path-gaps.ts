// Finds the gap in a path, and what the path was probably meant to be.
import { groupBy, present } from '../../lists';
import { isOnlyPath } from './islands';
import type { Position } from './positions';
import { shortestWalk } from './router';
import { endsOf, otherEnd, type Node, type Segment } from './topology';
import { exitOf, listedSegments, stepFrom, walksThrough } from './walks';

/** Hierholzer's method: a trail from `start` that passes each segment as often as it is listed, if there is one. */
function trailFrom(start: Node, segments: readonly Segment[]): Segment[] {
  const ends = segments.flatMap((segment, pass) => present(endsOf(segment)).map((node) => ({ node, segment, pass })));
  const open = groupBy(ends.reverse(), ({ node }) => node);
  const used = new Set<number>();
  const stack: { node: Node | undefined; enteredBy?: Segment }[] = [{ node: start }];
  const trail: (Segment | undefined)[] = [];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const next = top.node && open.get(top.node)?.pop();
    if (!next) trail.push(stack.pop()?.enteredBy);
    else if (!used.has(next.pass)) {
      used.add(next.pass);
      stack.push({ node: otherEnd(next.segment, next.node), enteredBy: next.segment });
    }
  }
  return present(trail).reverse();
}

/** The same segments sorted into one chain, if possible. A closed chain begins at a node of `starts` if it has one. */
export function sortedIntoPath(segments: readonly Segment[], starts: readonly Position[] = []): Segment[] | undefined {
  const endsByNode = groupBy(present(segments.flatMap(endsOf)), (node) => node);
  const odd = [...endsByNode].flatMap(([node, ends]) => (ends.length % 2 ? node : []));
  const start = odd[0] ?? starts.find(({ node }) => node && endsByNode.has(node))?.node ?? [...endsByNode.keys()][0];
  const trail = start && odd.length <= 2 ? trailFrom(start, segments) : [];
  return trail.length === segments.length && walksThrough(trail).length > 0 ? trail : undefined;
}

/** The only path between the two positions, provided that it has all of the segments and that none is listed twice. */
export function completedPath(segments: readonly Segment[], from: Position, to: Position): Segment[] | undefined {
  const walk = shortestWalk(from, [to]);
  const whole = walk && isOnlyPath(walk) ? listedSegments(walk) : [];
  const unlisted = new Set(whole);
  return whole.length > 0 && segments.every((segment) => unlisted.delete(segment)) ? whole : undefined;
}

/** The first two neighbours in the list that a walk cannot pass between. */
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
