// Where a topology lies in space: as its 3D geometry says, or else flat.
import { memoize } from '../cache';
import { flatLayout, flatLayoutTask, newLayoutMemory, type LayoutMemory } from '../drawing/layout/flat-layout';
import type { Layout } from '../drawing/layout/layout';
import { boundsOf } from '../geometry/bounds';
import { centreLine, curveByTangents } from '../geometry/centre-line';
import type { Polyline } from '../geometry/polyline';
import { trace } from '../geometry/tracing';
import { add, distance, dot, scale, subtract, unit, type Vector2, type Vector3 } from '../geometry/vector';
import { courseOf, type Course3D } from '../harness/geometry/course-3d';
import { spacePointOf } from '../harness/geometry/space';
import { joinedSegments, joinedNodes } from '../harness/topology/joined-topologies';
import { matchedNodes } from '../harness/topology/matching-points';
import {
  endsOf,
  extentOf,
  otherEnd,
  segmentsAt,
  type Node,
  type Segment,
  type Topology,
} from '../harness/topology/topology';
import { minBy, present, sum } from '../lists';
import { forEachTask, type Task } from '../task';
import { frameAt, lineOf, railAlong, type Rail } from './frames';

/** A layout in mm. A makeshift segment has no 3D data, or lies flat and is not to scale. */
export interface SpaceLayout extends Layout<Vector3> {
  rails: Map<Segment, Rail>;
  isFlat: boolean;
}

type Points = Map<Node, Vector3>;

const RELAXATIONS = 200;
/** The directions from the middle of a cube to its faces, edges and corners. */
const DIRECTIONS = [0, 1, -1]
  .flatMap((z, _, all) => all.flatMap((y) => all.map((x) => unit<Vector3>([x, y, z]))))
  .slice(1);

const laidFlat = ([x, y]: Vector2): Vector3 => [x, 0 - y, 0];

const flatRailOf = memoize((_segment: Segment, line: Polyline<Vector3>) => railAlong(line));

function* flatInSpaceTask(topology: Topology, memory = newLayoutMemory()): Task<SpaceLayout> {
  const { points, lines, makeshift } = yield* flatLayoutTask(topology, 'trueLength', memory);
  const laid = [...lines].map(([segment, line]) => [segment, line.map(laidFlat)] as const);
  return {
    points: new Map([...points].map(([node, point]) => [node, laidFlat(point)])),
    lines: new Map(laid),
    rails: new Map(laid.map(([segment, line]) => [segment, flatRailOf(segment, line)])),
    makeshift,
    isFlat: true,
  };
}

/** The direction in which a placed segment leaves the node. */
function leaving(node: Node, segment: Segment, points: Points): Vector3 | undefined {
  const line = courseOf(segment)?.line;
  const next = line ? line.at(endsOf(segment)[0] === node ? 1 : -2) : points.get(otherEnd(segment, node)!);
  return next && unit(subtract(next, points.get(node)!));
}

/**
 * Attaches each node without 3D geometry to a placed neighbour: straight on from a tip, or else in the least crowded
 * direction. Returns those nodes.
 */
function attachMissingNodes(points: Points): Node[] {
  const attached: Node[] = [];
  for (const [node, point] of points) {
    for (const segment of segmentsAt(node)) {
      const next = otherEnd(segment, node);
      if (!next || points.has(next)) continue;
      const taken = present(segmentsAt(node).map((each) => leaving(node, each, points)));
      const crowding = (option: Vector3): number => sum(taken.map((other) => Math.exp(3 * dot(option, other))));
      const direction = taken.length === 1 ? scale(taken[0]!, -1) : minBy(DIRECTIONS, crowding)!;
      points.set(next, add(point, scale(direction, extentOf(segment))));
      attached.push(next);
    }
  }
  return attached;
}

/**
 * Moves the attached nodes that close a loop until no segment is stretched. A segment with length to spare bows out
 * later.
 */
function closeLoops(attached: readonly Node[], points: Points): void {
  for (let round = 0, hasMoved = true; hasMoved && round < RELAXATIONS; round++) {
    hasMoved = false;
    for (const node of attached) {
      for (const segment of segmentsAt(node)) {
        const [own, other] = [points.get(node)!, points.get(otherEnd(segment, node)!)];
        const excess = other ? distance(own, other) - extentOf(segment) : 0;
        if (!other || excess < 0.01) continue;
        points.set(node, add(own, scale(unit(subtract(other, own)), excess)));
        hasMoved = true;
      }
    }
  }
}

/** Lays the nodes that are connected to no placed node flat beside the rest. */
function layApart(topology: Topology, points: Points): void {
  const apart = joinedNodes(topology).filter((node) => !points.has(node));
  if (apart.length === 0) return;
  const flat = flatLayout(topology, 'trueLength').points;
  const laid = apart.map((node) => laidFlat(flat.get(node)!));
  const [placed, rest] = [boundsOf([...points.values()]), boundsOf(laid)];
  const floor = minBy(points.values(), (point) => point[2])![2];
  const shift: Vector3 = [placed.left - rest.left, placed.top - 100 - rest.bottom, floor];
  apart.forEach((node, i) => points.set(node, add(laid[i]!, shift)));
}

function slackLine(start: Vector3, end: Vector3, lengthMm: number): Polyline<Vector3> {
  const chord = distance(start, end);
  if (lengthMm <= chord * 1.001 + 0.01) return [start, end];
  const { along, up } = frameAt(start, subtract(end, start));
  // The more slack, the steeper it sets out; with its ends together it makes a loop.
  const forwards = scale(along, (2 * chord) / lengthMm - 0.5);
  const curves = [curveByTangents(start, add(forwards, scale(up, 2)), end, subtract(forwards, scale(up, 2)), lengthMm)];
  const line = trace(curves, centreLine(curves, start, end)).map(({ point }) => point);
  return line.length > 1 ? line : [start, end];
}

const railOf = memoize((course: Course3D): Rail => railAlong(course.line, course.radii));

/** `memory` keeps a flat harness as the 2D drawing has it. */

export function* spaceLayoutTask(topology: Topology, memory?: LayoutMemory): Task<SpaceLayout> {
  const segments = joinedSegments(topology);
  yield* forEachTask(segments, courseOf);
  const points: Points = new Map();
  for (const node of joinedNodes(topology)) {
    const atEnd = segmentsAt(node).map((segment) => courseOf(segment)?.line.at(endsOf(segment)[0] === node ? 0 : -1));
    const point = present(atEnd)[0] ?? present(matchedNodes(node).map(spacePointOf))[0];
    if (point) points.set(node, point);
  }
  const [first, ...others] = points.values();
  const hasSpace =
    first &&
    (others.some((point) => distance(point, first) > 0) ||
      segments.some((each) => courseOf(each)?.isImplied === false));
  if (!hasSpace) return yield* flatInSpaceTask(topology, memory);

  closeLoops(attachMissingNodes(points), points);
  layApart(topology, points);
  const layout: SpaceLayout = { points, lines: new Map(), rails: new Map(), makeshift: new Set(), isFlat: false };
  for (const segment of segments) {
    yield;
    const course = courseOf(segment);
    const [start, end] = endsOf(segment).map((node) => node && points.get(node));
    const rail = course ? railOf(course) : start && end && railAlong(slackLine(start, end, extentOf(segment)));
    if (!rail) continue;
    layout.rails.set(segment, rail);
    layout.lines.set(segment, lineOf(rail));
    if (!course) layout.makeshift.add(segment);
  }
  return layout;
}
