// A span is an element that runs along the harness between two locations: an OnWay placement or a dimension.
import { memoByElement } from '../../cache';
import { present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import type { Vec } from '../../model/vec';
import { positionOf } from './positions';
import { shortestWalk } from './router';
import { segmentsOf, walkBetween, type Walk } from './walks';

export type SpanElement = Vec<V.OnWayPlacement | V.Dimension>;

/** A measurement point has no location of its own, so it takes the first location of its part. */
function anchorLocation(anchor: Vec<unknown> | undefined): Vec<unknown> | undefined {
  const role = anchor?.as('MeasurementPointReference')?.parent;
  if (!role) return anchor;
  return role.usedBy('OnPointPlacement', 'PlacedElement')[0]?.child('Location');
}

export function locationsOf(span: SpanElement): (Vec<unknown> | undefined)[] {
  const dimension = span.as('Dimension');
  if (dimension) return [dimension.ref('ReferenceAnchor'), dimension.ref('DimensionAnchor')].map(anchorLocation);
  const placement = span.as('OnWayPlacement');
  return [placement?.child('StartLocation'), placement?.child('EndLocation')];
}

/** The walk along the span's path. Without a path, it runs through the segments that the two locations name. */
export function statedWalk(span: SpanElement): Walk | undefined {
  const locations = locationsOf(span);
  const [from, to] = locations.map(positionOf);
  const path = segmentsOf(span.child('Path'));
  if (!from || !to || !path) return undefined;
  const named = unique(present(locations.map((location) => location?.as('SegmentLocation')?.ref('ReferencedSegment'))));
  return walkBetween(path.length > 0 ? path : named, from, to);
}

/** The shortest walk between the span's ends. With `followsPath`, it follows the stated path as far as it can. */
export function inferredWalk(span: SpanElement, followsPath = true): Walk | undefined {
  const [from, to] = locationsOf(span).map(positionOf);
  return (
    from &&
    to &&
    shortestWalk(from, [to], { preferred: new Set(followsPath ? span.child('Path')?.refs('Segment') : []) })
  );
}

export const spanWalk = memoByElement((span: SpanElement): Walk | undefined => statedWalk(span) ?? inferredWalk(span));
