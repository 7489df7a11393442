import { draft } from '../../document/draft';
import type { Transaction } from '../../document/transaction';
import { routeOf } from '../../harness/routes/routes';
import { mappedWalk } from '../../harness/topology/mappings';
import { spanWalk, statedWalk } from '../../harness/topology/spans';
import { nodeLocationsAt, endsOf, EPSILON, segmentsAt, type Segment } from '../../harness/topology/topology';
import { segmentsOf, stretchesOf, walksThrough, type Walk } from '../../harness/topology/walks';
import { present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import type { Vec } from '../../model/vec';

export type PathOwner = Vec<V.Routing | V.OnWayPlacement | V.Dimension>;

export function setPath(tx: Transaction, owner: PathOwner, segments: readonly Segment[]): void {
  const path = owner.child('Path');
  if (path) tx.link(path, 'Segment', segments);
  else tx.add(owner, 'Path', draft('Path', { Segment: segments }));
}

/** Returns undefined where the path has a gap. */
export function walkOfPath(path: Vec<V.Path>): Walk | undefined {
  const owner = path.parent!;
  const routing = owner.as('Routing');
  if (routing) return routeOf(routing.ref('RoutedElement')?.as('WireElementReference'), routing);
  const span = owner.as('OnWayPlacement') ?? owner.as('Dimension');
  const mapping = owner.as('SegmentMapping');
  return (span && statedWalk(span)) ?? (mapping && mappedWalk(mapping)) ?? walksThrough(segmentsOf(path) ?? [])[0];
}

/**
 * The protections near the segment that state no path. One that lies within the segment needs a path after the split.
 */
function pathlessPlacements(segment: Segment): Vec<V.OnWayPlacement>[] {
  const nodes = present(endsOf(segment));
  const locations = [
    ...nodes.flatMap(nodeLocationsAt),
    ...nodes.flatMap(segmentsAt).flatMap((each) => each.usedBy('SegmentLocation', 'ReferencedSegment')),
  ];
  const placements = unique(present(locations.map((location) => location.parent?.as('OnWayPlacement'))));
  return placements.filter((placement) => !placement.child('Path')?.ref('Segment'));
}

/**
 * A quick case of the split: if the path passes right through the segment once, the segments before and after it tell
 * the order of the halves.
 */
function planPassThrough(path: Vec<V.Path>, segment: Segment): ((tx: Transaction, tail: Segment) => void) | undefined {
  const ids = path.refIds('Segment');
  const at = ids.indexOf(segment.id);
  if (at < 1 || at > ids.length - 2 || ids.lastIndexOf(segment.id) !== at) return undefined;
  const nodesSharedWith = (id: string) => {
    const other = path.file.byId(id)?.as('TopologySegment');
    return other ? endsOf(segment).filter((node) => endsOf(other).includes(node)) : [];
  };
  const [before, after] = [nodesSharedWith(ids[at - 1]!), nodesSharedWith(ids[at + 1]!)];
  if (before.length !== 1 || after.length !== 1 || before[0] === after[0]) return undefined;
  const tailAt = before[0] === endsOf(segment)[0] ? at + 1 : at;
  return (tx, tail) => tx.setIds(path, 'Segment', [...ids.slice(0, tailAt), tail.id, ...ids.slice(tailAt)]);
}

/** Reads every path through the segment before it is split, and returns a function that rewrites them afterwards. */
export function planPathSplit(segment: Segment, atMm: number): (tx: Transaction, tail: Segment) => void {
  const halved = (walk: Walk): ((tail: Segment) => Segment[]) => {
    const stretches = stretchesOf(walk);
    return (tail) => {
      const segments: Segment[] = [];
      for (const stretch of stretches) {
        if (stretch.segment !== segment) {
          segments.push(stretch.segment);
          continue;
        }
        const inTail = Math.max(stretch.fromMm, stretch.toMm) > atMm + EPSILON;
        const inHead = Math.min(stretch.fromMm, stretch.toMm) < atMm - EPSILON || !inTail;
        const halves = present([inHead ? segment : undefined, inTail ? tail : undefined]);
        segments.push(...(stretch.forward ? halves : halves.reverse()));
      }
      return walk.listedBackwards ? segments.reverse() : segments;
    };
  };

  const paths = segment.usedBy('Path', 'Segment').map((path) => {
    const passing = planPassThrough(path, segment);
    if (passing) return passing;
    const walk = walkOfPath(path);
    const write = walk && halved(walk);
    return (tx: Transaction, tail: Segment) =>
      write ? tx.link(path, 'Segment', write(tail)) : tx.setIds(path, 'Segment', splitBroken(path, segment, tail));
  });
  const protections = pathlessPlacements(segment).flatMap((placement) => {
    const walk = spanWalk(placement);
    const write = walk?.steps.some((step) => step.segment === segment) ? halved(walk) : undefined;
    return write
      ? (tx: Transaction, tail: Segment) => write(tail).length > 1 && setPath(tx, placement, write(tail))
      : [];
  });
  return (tx, tail) => [...paths, ...protections].forEach((write) => write(tx, tail));
}

/**
 * Splits the segment in a path that has a gap. The gap stays, and the neighbours that do touch decide the halves'
 * order.
 */
function splitBroken(path: Vec<V.Path>, head: Segment, tail: Segment): string[] {
  const ids = path.refIds('Segment');
  const [start, end] = [endsOf(head)[0], endsOf(tail)[1]];
  const touches = (id: string | undefined, node: typeof start): boolean => {
    const other = id === undefined || id === head.id ? undefined : path.file.byId(id)?.as('TopologySegment');
    return !!other && endsOf(other).includes(node);
  };
  let forward = true;
  return ids.flatMap((id, i) => {
    if (id !== head.id) return id;
    forward = ids[i - 1] === id ? !forward : !touches(ids[i - 1], end) && !touches(ids[i + 1], start);
    return forward ? [head.id, tail.id] : [tail.id, head.id];
  });
}

/** Each pass through both segments, or through one, becomes one pass through `kept`. */
export function joinPaths(tx: Transaction, kept: Segment, dropped: Segment): void {
  const both = [kept.id, dropped.id];
  for (const path of dropped.usedBy('Path', 'Segment')) {
    const ids = path.refIds('Segment');
    const joined: string[] = [];
    for (let i = 0; i < ids.length; i++) {
      const isJoined = both.includes(ids[i]!);
      joined.push(isJoined ? kept.id : ids[i]!);
      if (isJoined && both.includes(ids[i + 1]!) && ids[i + 1] !== ids[i]) i++;
    }
    tx.setIds(path, 'Segment', joined);
  }
}
