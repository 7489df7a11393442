// A span is an element that runs along the harness between two locations: an OnWay placement or a dimension.
import { memoByElement } from '../../cache';
import { minBy, present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { roundOff } from '../../model/units';
import type { Vec } from '../../model/vec';
import { anchorsOf, possiblePoints, statedDimensionMm, type ProtectionPoint } from './measurement-points';
import { positionAlong } from './path-measures';
import { positionOf, type Position } from './positions';
import { shortestWalk } from './router';
import { extentOfWalk, segmentsOf, walkBetween, type Walk } from './walks';

export type SpanElement = Vec<V.OnWayPlacement | V.Dimension>;

/** A measurement point has no location of its own, so on a part at a point it takes the part's first. */
function anchorLocation(anchor: Vec<unknown> | undefined): Vec<unknown> | undefined {
  const role = anchor?.as('MeasurementPointReference')?.parent;
  if (!role) return anchor;
  return role.usedBy('OnPointPlacement', 'PlacedElement')[0]?.child('Location');
}

export function locationsOf(span: SpanElement): (Vec<unknown> | undefined)[] {
  const dimension = span.as('Dimension');
  if (dimension) return anchorsOf(dimension).map(anchorLocation);
  const placement = span.as('OnWayPlacement');
  return [placement?.child('StartLocation'), placement?.child('EndLocation')];
}

/** For each end of a span, the point of a protection that it lies on, if it has no location. */
export type EndPoints = readonly (ProtectionPoint | undefined)[];

/** The points of protections that a dimension ends at. Where their names leave it open, its value decides. */
export const endPointsOf = memoByElement((span: SpanElement): EndPoints => {
  const dimension = span.as('Dimension');
  const [froms = [], tos = []] = dimension ? anchorsOf(dimension).map(possiblePoints) : [];
  const stated = dimension && statedDimensionMm(dimension);
  if (stated === undefined || (froms.length <= 1 && tos.length <= 1)) return [froms[0], tos[0]];
  const orNone = (points: ProtectionPoint[]): EndPoints => (points.length > 0 ? points : [undefined]);
  const choices = orNone(froms).flatMap((from) => orNone(tos).map((to) => [from, to]));
  const errorMm = (points: EndPoints): number => {
    const walk = inferredWalk(span, true, points);
    return walk ? roundOff(Math.abs(extentOfWalk(walk) - stated), 6) : Number.MAX_VALUE;
  };
  return minBy(choices, errorMm)!;
});

export function positionOfPoint({ placement, fraction }: ProtectionPoint): Position | undefined {
  const walk = placement.exists ? spanWalk(placement) : undefined;
  return walk && positionAlong(walk, extentOfWalk(walk) * fraction);
}

export function spanEnds(span: SpanElement, points = endPointsOf(span)): (Position | undefined)[] {
  return locationsOf(span).map((location, i) =>
    !location && points[i] ? positionOfPoint(points[i]) : positionOf(location),
  );
}

/** The walk along the span's path. Without a path, it runs through the segments that the two locations name. */
export function statedWalk(span: SpanElement): Walk | undefined {
  const locations = locationsOf(span);
  const [from, to] = spanEnds(span);
  const path = segmentsOf(span.child('Path'));
  if (!from || !to || !path) return undefined;
  const namedBy = (at: Position, i: number) =>
    locations[i] ? locations[i].as('SegmentLocation')?.ref('ReferencedSegment') : at.segment;
  const named = unique(present([from, to].map(namedBy)));
  return walkBetween(path.length > 0 ? path : named, from, to);
}

/** The shortest walk between the span's ends. With `followsPath`, it follows the stated path as far as it can. */
export function inferredWalk(span: SpanElement, followsPath = true, points?: EndPoints): Walk | undefined {
  const [from, to] = spanEnds(span, points);
  return (
    from &&
    to &&
    shortestWalk(from, [to], { preferred: new Set(followsPath ? span.child('Path')?.refs('Segment') : []) })
  );
}

export const spanWalk = memoByElement((span: SpanElement): Walk | undefined => statedWalk(span) ?? inferredWalk(span));
