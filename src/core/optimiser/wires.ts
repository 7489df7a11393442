// A link is a wire that ends in a splice, with all that decides how long it would be if the splice moved.
import { variantDoubt } from '../commands/splices/rerouting';
import { hasEmptyPath, isSpread, placedPositionsOf, routeOf } from '../harness/routes/routes';
import { samePosition, type Position } from '../harness/topology/positions';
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
import { Reach, type Wishes } from './shortest-routes';
import type { Lane, Lanes, Point } from './unsplit-segments';

/** Stands in for an unknown cross-section. */
export const ASSUMED_AREA_MM2 = 0.5;

const MOST_NODES = 300_000;

export type Both<T> = readonly [T, T];

/** One routing of a link, or the one that it has yet to get. */
export interface Course extends Wishes {
  /** Where the wire's first and last end are now: none where that is not known, several where the file leaves it open. */
  points: Both<Point[]>;
  /** The lanes that it runs in now. */
  lanes: ReadonlySet<Lane>;
  mandatory: Lane[];
  lengthMm: number | undefined;
  /** The same for courses with the same wishes. */
  key: string;
}

export interface Link {
  wire: Wire;
  name: string;
  ends: Both<WireEnd | undefined>;
  areaMm2: number | undefined;
  /** The area that its length is multiplied by. */
  weight: number;
  gramsPerMm: number | undefined;
  courses: Course[];
  /** Why it may not be re-routed. */
  obstacle: string | undefined;
}

function pointsOf(lanes: Lanes, end: WireEnd | undefined, routed: Position | undefined): Point[] {
  const placed = end ? placedPositionsOf(end) : [];
  const isAsRouted = routed && (placed.length === 0 || placed.some((each) => samePosition(each, routed)));
  return present((isAsRouted ? [routed] : placed).map((position) => lanes.pointOf(position)));
}

function courseOf(lanes: Lanes, wire: Wire, routing: Routing | undefined): Course {
  const [first, last] = outerEndsOf(wire);
  const route = routing && routeOf(wire, routing);
  const pathOf = (each: Routing | undefined) => segmentsOf(each?.child('Path')) ?? [];
  const lanesOf = (segments: ReturnType<typeof pathOf>) => unique(present(segments.map((each) => lanes.of(each))));
  const own = new Set(lanesOf(pathOf(routing)));
  const ofOtherVariants = new Set(lanesOf(routingsOf(wire).flatMap(pathOf)));
  const isDoubtful = variantDoubt({ end: (first ?? last)!, routing }, pathOf(routing));
  const mandatory = lanesOf(routing?.refs('MandatorySegment') ?? []);
  const barred = new Set(
    [...ofOtherVariants, ...lanes.doubtful.filter((lane) => !lane.isMeasured || isDoubtful(lane.segment))].filter(
      (lane) => !own.has(lane),
    ),
  );
  // An unknown length drops out of the difference as long as the wire still passes it.
  const through = unique([...mandatory, ...[...own].filter((lane) => !lane.isMeasured)]);
  return {
    points: [pointsOf(lanes, first, route?.from), pointsOf(lanes, last, route?.to)],
    lanes: own,
    mandatory,
    through,
    weightOf: (lane) => (barred.has(lane) ? Infinity : 1),
    lengthMm: route ? extentOfWalk(route) : routing && hasEmptyPath(routing) && !isSpread(wire) ? 0 : undefined,
    key: barred.size + through.length > 0 ? `${wire.row}/${routing?.row}` : '',
  };
}

function obstacleOf(wire: Wire, courses: readonly Course[]): string | undefined {
  const routings = routingsOf(wire);
  if (routings.some((routing) => routing.flag('SpecialRouted'))) return 'is special-routed';
  if (wireEndsOf(wire).length > 2) return 'has more than two ends';
  const isLost = (routing: Routing, i: number): boolean =>
    !hasEmptyPath(routing) && courses[i]!.points.some((points) => points.length === 0);
  return routings.some(isLost) ? 'has a gap in its route, and an end that is not placed' : undefined;
}

export function linkOf(workspace: Workspace, lanes: Lanes, wire: Wire): Link {
  const routings = routingsOf(wire);
  const courses = (routings.length > 0 ? routings : [undefined]).map((routing) => courseOf(lanes, wire, routing));
  const stated = wireFacts(workspace, wire).areaMm2;
  const areaMm2 = stated !== undefined && stated > 0 ? stated : undefined;
  return {
    wire,
    name: wireName(wire),
    ends: outerEndsOf(wire),
    areaMm2,
    weight: areaMm2 ?? ASSUMED_AREA_MM2,
    gramsPerMm: gramsPerMm(workspace, wire),
    courses,
    obstacle: obstacleOf(wire, courses),
  };
}

/** Keeps the newest reaches, up to a number of nodes in all. */
export class Reaches {
  private readonly known = new Map<string, Reach>();
  private readonly latest = new Map<Course, { point: Point; reach: Reach }[]>();
  private nodes = 0;

  constructor(private readonly lanes: Lanes) {}

  /** A course is asked about from the two sides of one berth again and again, which needs no key. */
  of(course: Course, from: readonly Point[]): Reach {
    if (from.length !== 1) return this.find(course, from);
    const point = from[0]!;
    const latest = this.latest.get(course) ?? [];
    for (const each of latest) if (each.point.lane === point.lane && each.point.mm === point.mm) return each.reach;
    const reach = this.find(course, from);
    this.latest.set(course, [{ point, reach }, ...latest.slice(0, 3)]);
    return reach;
  }

  private find(course: Course, from: readonly Point[]): Reach {
    let key = course.key;
    for (const { lane, mm } of from) key += ` ${lane.segment.row}:${mm}`;
    let reach = this.known.get(key);
    if (reach) return reach;
    this.known.set(key, (reach = new Reach(this.lanes, from, course)));
    this.nodes += reach.size;
    for (const [oldKey, old] of this.known) {
      if (this.nodes <= MOST_NODES) break;
      this.known.delete(oldKey);
      this.latest.clear();
      this.nodes -= old.size;
    }
    return reach;
  }
}
