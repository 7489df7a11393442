// Where the nodes lie. Reading a place does not mark anything as carried.
import { distance, type Vector3 } from '../../geometry/vector';
import { minBy, pushTo } from '../../lists';
import { parseNumber } from '../../model/numbers';
import type { Conversion } from '../conversion';
import type { Kbl } from '../source/source';

const SAME_PLACE_MM = 0.1;

/** A point with two coordinates lies at z = 0. */
export function placeOf(point: Kbl | undefined): Vector3 | undefined {
  const values = point?.children('Coordinates').map((each) => parseNumber(each.content)) ?? [];
  const [x, y, z = 0] = values;
  return x === undefined || y === undefined || values.includes(undefined) ? undefined : [x, y, z];
}

const statedPlaceOf = (node: Kbl | undefined): Vector3 | undefined => placeOf(node?.peekRef('Cartesian_point'));

/** The ends of a segment's curve, seen from one of its nodes. The curve may be written in either direction. */
interface CurveEnds {
  near: Vector3;
  far: Vector3;
  otherNode: Kbl;
}

function curveEndsByNode(root: Kbl): Map<Kbl, CurveEnds[]> {
  const byNode = new Map<Kbl, CurveEnds[]>();
  for (const segment of root.children('Segment')) {
    const points = segment.children('Center_curve').flatMap((curve) => curve.peekRefs('Control_points'));
    const [first, last] = [placeOf(points[0]), placeOf(points.at(-1))];
    const [start, end] = [segment.peekRef('Start_node'), segment.peekRef('End_node')];
    if (!first || !last || !start || !end) continue;
    pushTo(byNode, start, { near: first, far: last, otherNode: end });
    pushTo(byNode, end, { near: last, far: first, otherNode: start });
  }
  return byNode;
}

/** Some tools leave all nodes at one point, and draw only the curves. Each node then lies where its curves meet. */
function placesFromCurves(c: Conversion, root: Kbl): Map<Kbl, Vector3> {
  const places = new Map<Kbl, Vector3>();
  if (new Set(root.children('Node').map((node) => statedPlaceOf(node)?.join())).size > 1) return places;
  // Branch points come first, because a branch's tip is then the other end of its curve.
  for (const [node, curves] of [...curveEndsByNode(root)].sort(([, a], [, b]) => b.length - a.length)) {
    const isAt = (place: Vector3, other: Vector3 | undefined): boolean =>
      !!other && distance(place, other) < SAME_PLACE_MM;
    const misfits = (place: Vector3): number =>
      curves.filter(
        ({ near, far, otherNode }) => isAt(place, places.get(otherNode)) || !(isAt(place, near) || isAt(place, far)),
      ).length;
    places.set(node, minBy([curves[0]!.near, curves[0]!.far], misfits)!);
  }
  if (places.size > 0) c.notes.add('All nodes are at one point, so they were put at the ends of their curves.');
  return places;
}

/** The place that a node was given instead of its own point. */
export const derivedPlaceOf = (c: Conversion, node: Kbl): Vector3 | undefined =>
  c.cached(placesFromCurves, c.root).get(node);

export const nodePlaceOf = (c: Conversion, node: Kbl | undefined): Vector3 | undefined =>
  node && (derivedPlaceOf(c, node) ?? statedPlaceOf(node));

export function endPlacesOf(c: Conversion, segment: Kbl): [Vector3, Vector3] | undefined {
  const [start, end] = ['Start_node', 'End_node'].map((field) => nodePlaceOf(c, segment.peekRef(field)));
  return start && end && [start, end];
}
