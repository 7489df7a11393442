// A wire that ends in a splice, with all that decides how long it would be if the splice moved.
import { hasEmptyPath, hasSeparateEnds, placedPositionsOf, routeOf } from '../harness/routes/routes';
import { mayBeMissingFor } from '../harness/splices/variant-segments';
import { samePosition, type Position } from '../harness/topology/positions';
import type { Segment } from '../harness/topology/topology';
import { extentOfWalk, segmentsOf } from '../harness/topology/walks';
import { gramsPerMm } from '../harness/wires/conductor-mass';
import { wireFacts } from '../harness/wires/wire-facts';
import {
  outerEndsOf,
  routingsOf,
  wireEndsOf,
  wireName,
  type Routing,
  type Wire,
  type WireEnd,
} from '../harness/wires/wires';
import { present, unique } from '../lists';
import type { Workspace } from '../package/workspace';
import type { RouteConstraints } from './shortest-routes';
import type { SegmentPoint, UnsplitSegment, UnsplitTopology } from './unsplit-segments';

/** Stands in for an unknown cross-section. */
export const ASSUMED_AREA_MM2 = 0.5;

export type Both<T> = readonly [T, T];

/** 0 for a wire's first end, and 1 for its last. */
export type EndIndex = 0 | 1;

export const oppositeEnd = (index: EndIndex): EndIndex => (index ? 0 : 1);

/** One routing of a wire. A wire without any has one that stands for the routing that it will get. */
export interface OptimiserRouting extends RouteConstraints {
  /**
   * Where the wire's first and last end are in the file. An end has no point if it is not placed, and may have several.
   */
  endPoints: Both<SegmentPoint[]>;
  /** The segments that it runs through in the file. */
  segments: ReadonlySet<UnsplitSegment>;
  mandatory: UnsplitSegment[];
  /** Its length in the file. */
  lengthMm: number | undefined;
  /** Routings with the same key have the same constraints, and so share their searches. */
  cacheKey: string;
}

export interface OptimiserWire {
  inFile: Wire;
  name: string;
  ends: Both<WireEnd | undefined>;
  areaMm2: number | undefined;
  /** The area that its length is multiplied by to give its copper. */
  weight: number;
  gramsPerMm: number | undefined;
  routings: OptimiserRouting[];
  /** Why it may not be re-routed. */
  obstacle: string | undefined;
}

function pointsOf(topology: UnsplitTopology, end: WireEnd | undefined, routed: Position | undefined): SegmentPoint[] {
  const placed = end ? placedPositionsOf(end) : [];
  const isAsRouted = routed && (placed.length === 0 || placed.some((each) => samePosition(each, routed)));
  return present((isAsRouted ? [routed] : placed).map((position) => topology.pointOf(position)));
}

const pathOf = (routing: Routing | undefined): Segment[] => segmentsOf(routing?.child('Path')) ?? [];

function readRouting(topology: UnsplitTopology, wire: Wire, routing: Routing | undefined): OptimiserRouting {
  const [first, last] = outerEndsOf(wire);
  const route = routing && routeOf(wire, routing);
  const segmentsWith = (pieces: Segment[]) => unique(present(pieces.map((piece) => topology.segmentWith(piece))));
  const own = new Set(segmentsWith(pathOf(routing)));
  const ofAllVariants = segmentsWith(routingsOf(wire).flatMap(pathOf));
  const mayBeMissing = mayBeMissingFor(wire, routing, pathOf(routing));
  const unsafe = topology.restricted.filter((segment) => !segment.isMeasured || mayBeMissing(segment.survivor));
  const barred = new Set([...ofAllVariants, ...unsafe].filter((segment) => !own.has(segment)));
  const mandatory = segmentsWith(routing?.refs('MandatorySegment') ?? []);
  // An unknown length cancels out of the saving as long as the wire still passes that segment.
  const through = unique([...mandatory, ...[...own].filter((segment) => !segment.isMeasured)]);
  return {
    endPoints: [pointsOf(topology, first, route?.from), pointsOf(topology, last, route?.to)],
    segments: own,
    mandatory,
    through,
    weightOf: (segment) => (barred.has(segment) ? Infinity : 1),
    lengthMm: route ? extentOfWalk(route) : routing && hasEmptyPath(routing) && !hasSeparateEnds(wire) ? 0 : undefined,
    cacheKey: barred.size + through.length > 0 ? `${wire.row}/${routing?.row}` : '',
  };
}

function obstacleToRerouting(wire: Wire, routings: readonly OptimiserRouting[]): string | undefined {
  const inFile = routingsOf(wire);
  if (inFile.some((routing) => routing.flag('SpecialRouted'))) return 'is special-routed';
  if (wireEndsOf(wire).length > 2) return 'has more than two ends';
  const hasUnknownEnd = (routing: Routing, i: number): boolean =>
    !hasEmptyPath(routing) && routings[i]!.endPoints.some((points) => points.length === 0);
  return inFile.some(hasUnknownEnd) ? 'has a gap in its route, and an end that is not placed' : undefined;
}

export function readOptimiserWire(workspace: Workspace, topology: UnsplitTopology, wire: Wire): OptimiserWire {
  const inFile = routingsOf(wire);
  const routings = (inFile.length > 0 ? inFile : [undefined]).map((routing) => readRouting(topology, wire, routing));
  const stated = wireFacts(workspace, wire).areaMm2;
  const areaMm2 = stated !== undefined && stated > 0 ? stated : undefined;
  return {
    inFile: wire,
    name: wireName(wire),
    ends: outerEndsOf(wire),
    areaMm2,
    weight: areaMm2 ?? ASSUMED_AREA_MM2,
    gramsPerMm: gramsPerMm(workspace, wire),
    routings,
    obstacle: obstacleToRerouting(wire, routings),
  };
}
