// A wire that ends in a splice, with all that decides how long it would be if the splice moved. To the
// optimiser, each leg of a wire with taps is a wire of its own.
import { boughtLengthMm } from '../harness/lengths/bought-length';
import { spliceRoleOf } from '../harness/parts/parts';
import { legEndsOf, legsOf } from '../harness/routes/legs';
import { hasEmptyPath, placedPositionsOf, routedLengthMm } from '../harness/routes/routes';
import { mayBeMissingFor } from '../harness/splices/variant-segments';
import type { Segment } from '../harness/topology/topology';
import { segmentsOf } from '../harness/topology/walks';
import { boughtAssemblyOf } from '../harness/variants/bought-assemblies';
import { gramsPerMm } from '../harness/wires/conductor-mass';
import { piecesOf } from '../harness/wires/cut-pieces';
import { wireFacts } from '../harness/wires/wire-facts';
import { isTap, partsAt, routingsOf, wireName, type Routing, type Wire, type WireEnd } from '../harness/wires/wires';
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
  /** How far it runs on through the body of the splice that taps it at its last end. */
  throughBodyMm: number;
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
  /** All legs of `inFile` in their order, this one included. */
  legs: readonly OptimiserWire[];
  /** How far a wire of a bought assembly reaches: its length, or its route in the file if that is longer. */
  reachMm: number | undefined;
  /** Why it may not be re-routed. */
  obstacle: string | undefined;
}

const pathOf = (routing: Routing | undefined): Segment[] => segmentsOf(routing?.child('Path')) ?? [];

function readRouting(
  topology: UnsplitTopology,
  wire: Wire,
  routing: Routing | undefined,
  leg: number,
): OptimiserRouting {
  const legs = legsOf(wire, routing);
  const { positions, segments, lengthMm, throughBodyMm } = legs[leg]!;
  const segmentsWith = (pieces: readonly Segment[]) =>
    unique(present(pieces.map((piece) => topology.segmentWith(piece))));
  const own = new Set(segmentsWith(pathOf(routing)));
  const ofAllVariants = segmentsWith(routingsOf(wire).flatMap(pathOf));
  const mayBeMissing = mayBeMissingFor(wire, routing, pathOf(routing));
  const unsafe = topology.restricted.filter((segment) => !segment.isMeasured || mayBeMissing(segment.survivor));
  const barred = new Set([...ofAllVariants, ...unsafe].filter((segment) => !own.has(segment)));
  const legWith = (segment: Segment): number =>
    Math.max(
      legs.findIndex((each) => each.segments.includes(segment)),
      0,
    );
  const mandatory = segmentsWith(routing?.refs('MandatorySegment').filter((each) => legWith(each) === leg) ?? []);
  const inLeg = segmentsWith(segments);
  const pointsAt = (index: EndIndex) => present(positions[index].map((position) => topology.pointOf(position)));
  // An unknown length cancels out of the saving as long as the wire still passes that segment.
  const through = unique([...mandatory, ...inLeg.filter((segment) => !segment.isMeasured)]);
  return {
    endPoints: [pointsAt(0), pointsAt(1)],
    segments: new Set(inLeg),
    mandatory,
    through,
    weightOf: (segment) => (barred.has(segment) ? Infinity : 1),
    lengthMm,
    throughBodyMm,
    cacheKey: barred.size + through.length > 0 ? `${wire.row}/${routing?.row}/${leg}` : '',
  };
}

const isInSplice = (end: WireEnd): boolean => partsAt(end).some(spliceRoleOf);

function obstacleToRerouting(
  wire: Wire,
  ends: OptimiserWire['ends'],
  routings: readonly OptimiserRouting[],
): string | undefined {
  const inFile = routingsOf(wire);
  if (inFile.some((routing) => routing.flag('SpecialRouted'))) return 'is special-routed';
  // The search can limit a wire's length only from one fixed end.
  if (
    boughtAssemblyOf(wire) &&
    (piecesOf(wire).length > 1 || present(ends).some(isTap) || present(ends).every(isInSplice))
  )
    return 'comes with a bought assembly';
  const fixedTaps = present(ends).filter((end) => isTap(end) && !isInSplice(end));
  // The search would let the wire turn back at that contact, which a path can do only at a node.
  if (fixedTaps.flatMap(placedPositionsOf).some(({ segment }) => segment))
    return 'has a contact between its ends that is on no node';
  const isLost = (end: WireEnd | undefined, index: number): boolean =>
    inFile.some((routing, i) => !hasEmptyPath(routing) && routings[i]!.endPoints[index]!.length === 0) &&
    !(end && isTap(end) && isInSplice(end));
  const lost = ends.findIndex(isLost);
  if (lost < 0) return undefined;
  return fixedTaps.includes(ends[lost]!)
    ? 'has a contact between its ends that is not placed'
    : 'has a gap in its route, and an end that is not placed';
}

/** The wire's legs in their order. */
export function readOptimiserWires(workspace: Workspace, topology: UnsplitTopology, wire: Wire): OptimiserWire[] {
  const inFile = routingsOf(wire);
  const stated = wireFacts(workspace, wire).areaMm2;
  const areaMm2 = stated !== undefined && stated > 0 ? stated : undefined;
  const legs: OptimiserWire[] = [];
  for (const [leg, ends] of legEndsOf(wire).entries()) {
    const routings = (inFile.length > 0 ? inFile : [undefined]).map((each) => readRouting(topology, wire, each, leg));
    legs.push({
      inFile: wire,
      name: wireName(wire),
      ends,
      areaMm2,
      weight: areaMm2 ?? ASSUMED_AREA_MM2,
      gramsPerMm: gramsPerMm(workspace, wire),
      routings,
      legs,
      reachMm: boughtAssemblyOf(wire) && (Math.max(boughtLengthMm(wire) ?? 0, routedLengthMm(wire) ?? 0) || undefined),
      obstacle: obstacleToRerouting(wire, ends, routings),
    });
  }
  return legs;
}
