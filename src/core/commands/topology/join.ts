// The inverse of a split: two segments become one, and the node between them goes.
import { copyOf, isDraft, itemsOf, movedDraft, type Draft } from '../../document/draft';
import { removeWithUses } from '../../document/removal';
import type { Transaction } from '../../document/transaction';
import { kindOf, type Part } from '../../harness/parts/parts';
import { partsOnNode } from '../../harness/parts/parts-on-node';
import { mappedWalk, type SegmentMapping } from '../../harness/topology/mappings';
import { matchingPointIdOf } from '../../harness/topology/matching-points';
import { offsetFromStart, type Position } from '../../harness/topology/positions';
import {
  statedEndsOf,
  classificationOf,
  endsOf,
  extentOf,
  otherEnd,
  segmentLengthMm,
  segmentsAt,
  type Node,
  type Segment,
} from '../../harness/topology/topology';
import { exitOf } from '../../harness/topology/walks';
import type { Routing } from '../../harness/wires/wires';
import { pairs, unique } from '../../lists';
import { parseNumber } from '../../model/numbers';
import { isMembership } from '../containers';
import { canJoinGeometry, joinGeometry } from '../geometry/split-and-join';
import { relocate } from './locations';
import { canJoinMappings, joinMappings } from './mappings';
import { joinPaths, walkOfPath } from './paths';
import { addLengths } from './segment-lengths';
import { joinZones } from './zones';

/** The elements that the running edit is about to remove or re-route, and that therefore do not prevent a join. */
export interface Leaving {
  part?: Part;
  routings?: ReadonlySet<Routing>;
  /** A splice's body has no properties worth keeping, and takes on its neighbour's. */
  body?: Segment;
}

/** Whether a reference in this field only describes its target, and can be removed with it. */
export const isDescription = (field: string): boolean =>
  isMembership(field) || ['ReferenceNode', 'ReferenceSegment', 'MappedElement', 'AssignedSegment'].includes(field);
/** The reference fields that a join rewrites. Any other reference to the node or its segments prevents the join. */
const CARRIED_OVER = [
  'StartNode',
  'EndNode',
  'ReferencedNode',
  'ReferencedSegment',
  'Segment',
  'MandatorySegment',
  'InnerNode',
  'InnerSegment',
];

function contentOf({ className, values }: Draft<unknown>): unknown {
  const items = (value: (typeof values)[string]): unknown[] =>
    itemsOf(value).map((item) => (isDraft(item) ? contentOf(item) : (parseNumber(item as string) ?? item)));
  return [className, Object.values(values).map(items)];
}

/** All that a segment says besides its name, its ends and how long it is. */
function propertiesOf(segment: Segment): string {
  const own = { Identification: undefined, AliasId: undefined, StartNode: undefined, EndNode: undefined };
  const variants = segment.uses().filter(({ field }) => isMembership(field));
  return JSON.stringify([
    contentOf(copyOf(segment, { ...own, LengthInformation: undefined })),
    segment.children('LengthInformation').map(classificationOf).sort(),
    variants.map(({ owner }) => owner.id).sort(),
  ]);
}

function stopsAt(path: Parameters<typeof walkOfPath>[0], node: Node): boolean {
  const walk = walkOfPath(path);
  const turns = pairs(walk?.steps ?? []).some(([a, b]) => a.segment === b.segment && exitOf(a) === node);
  return turns || walk?.from.node === node || walk?.to.node === node;
}

export function hasOwnProperties(node: Node): boolean {
  return !!(node.ref('RealizedUsageNode') || node.child('ProcessingInstruction'));
}

/** Why the node has to stay, if it does. */
export function obstacleToJoin(node: Node, leaving: Leaving = {}): string | undefined {
  if (matchingPointIdOf(node)) return `it is the matching point "${matchingPointIdOf(node)}"`;
  const both = segmentsAt(node);
  const [a, b] = both;
  if (!a || !b || both.length > 2) return both.length > 2 ? 'it is a branch point' : 'it is the end of a branch';
  const ends = [node, otherEnd(a, node), otherEnd(b, node)];
  if (unique(ends).length < 3 || ends.includes(undefined)) return 'it closes a loop';

  const wired = ['splice', 'connector', 'terminal', 'component'];
  const part = partsOnNode(node).find((each) => each !== leaving.part && wired.includes(kindOf(each)));
  if (part) return `"${part.name}" is placed on it`;
  const paths = unique(both.flatMap((segment) => segment.usedBy('Path', 'Segment')));
  // A protection, a dimension or a mapping has locations to say where it stops; any other path has only its nodes.
  const hasMappedEnds = (mapping: SegmentMapping | undefined): boolean => !!mapping && !!mappedWalk(mapping);
  const dependsOnNodes = (path: (typeof paths)[number]): boolean =>
    !path.parent!.is('OnWayPlacement') &&
    !path.parent!.is('Dimension') &&
    !hasMappedEnds(path.parent!.as('SegmentMapping')) &&
    !leaving.routings?.has(path.parent as Routing);
  if (paths.some((path) => dependsOnNodes(path) && stopsAt(path, node))) return 'a route ends or turns there';

  const other = [node, a, b]
    .flatMap((each) => each.uses())
    .find(({ field }) => !isDescription(field) && !CARRIED_OVER.includes(field));
  if (other) return `${other.owner.vecClass?.name} "${other.owner.name}" refers to it or its segments`;
  if (hasOwnProperties(node)) {
    return 'it has properties of its own';
  }
  const locationsOn = (segment: Segment) => segment.usedBy('SegmentLocation', 'ReferencedSegment');
  const isMeasurable = (segment: Segment): boolean =>
    segmentLengthMm(segment) !== undefined &&
    locationsOn(segment).every((each) => offsetFromStart(each, segment) !== undefined);
  if (!both.every(isMeasurable)) return 'a length beside it is unknown';
  if (leaving.body !== a && leaving.body !== b && propertiesOf(a) !== propertiesOf(b))
    return 'the segments on its two sides differ';
  if (!canJoinMappings(node, a, b)) return 'its place in another topology would be lost';
  return canJoinGeometry(node) ? undefined : 'the geometry on its two sides cannot be joined';
}

export interface Joined {
  kept: Segment;
  dropped: Segment;
  /** Whether `dropped` ran against `kept`. */
  reversed: boolean;
  /** Converts a position from before the join to the same position after it. */
  map(position: Position): Position;
}

/** Joins the node's two segments into `kept`, and moves nothing. Check `obstacleToJoin` first. */
export function join(tx: Transaction, node: Node, kept: Segment): Joined {
  const dropped = segmentsAt(node).find((segment) => segment !== kept)!;
  const [keptMm, droppedMm] = [extentOf(kept), extentOf(dropped)];
  const appends = endsOf(kept)[1] === node;
  const reversed = (endsOf(dropped)[1] === node) === appends;
  const farNode = statedEndsOf(dropped).find((end) => end !== node)!;
  const newOffset = (segment: Segment, offsetMm: number): number => {
    if (segment === kept) return appends ? offsetMm : droppedMm + offsetMm;
    return (appends ? keptMm : 0) + (reversed ? droppedMm - offsetMm : offsetMm);
  };
  const atNode = { segment: kept, offsetMm: appends ? keptMm : droppedMm };

  const writeZones = joinZones(tx, kept, dropped, newOffset);
  const onSegments = [kept, dropped].flatMap((segment) =>
    segment.usedBy('SegmentLocation', 'ReferencedSegment').map((location) => ({
      location,
      offsetMm: newOffset(segment, offsetFromStart(location, segment)!),
      flipAnchor: segment === dropped && reversed,
    })),
  );

  joinMappings(tx, node, kept, dropped);
  addLengths(tx, kept, dropped);
  joinGeometry(tx, node, kept);
  tx.link(kept, appends ? 'EndNode' : 'StartNode', farNode);
  joinPaths(tx, kept, dropped);
  writeZones();
  for (const { location, offsetMm, flipAnchor } of onSegments)
    relocate(tx, location, { segment: kept, offsetMm }, flipAnchor);
  for (const location of node.usedBy('NodeLocation', 'ReferencedNode')) relocate(tx, location, atNode);
  for (const routing of dropped.usedBy('Routing', 'MandatorySegment')) {
    tx.substitute(routing, 'MandatorySegment', dropped, routing.refs('MandatorySegment').includes(kept) ? [] : [kept]);
  }
  const keys = kept.usedBy('ExternalMapping', 'MappedElement').map((mapping) => mapping.text('ExternalReference'));
  for (const mapping of dropped.usedBy('ExternalMapping', 'MappedElement')) {
    if (!keys.includes(mapping.text('ExternalReference'))) tx.link(mapping, 'MappedElement', kept);
  }
  const aliases = dropped.children('AliasId').map((alias) => movedDraft(alias));
  removeWithUses(tx, dropped);
  removeWithUses(tx, node);
  for (const alias of aliases) tx.add(kept, 'AliasId', alias);

  const map = (position: Position): Position => {
    if (position.node) return position.node === node ? atNode : position;
    const isJoined = position.segment === kept || position.segment === dropped;
    return isJoined ? { segment: kept, offsetMm: newOffset(position.segment, position.offsetMm) } : position;
  };
  return { kept, dropped, reversed, map };
}
