import { present, unique } from '../lists';
import type * as V from '../model/classes.generated';
import { lengthMm } from '../model/units';
import type { Vec } from '../model/vec';
import { mm } from '../wording';

function locationText(location: Vec<V.Location> | undefined): string | undefined {
  const onSegment = location?.as('SegmentLocation');
  const segment = onSegment?.ref('ReferencedSegment');
  if (!onSegment || !segment) return location?.as('NodeLocation')?.ref('ReferencedNode')?.name;
  const anchor = onSegment.text('Anchor') === 'FromEndNode' ? 'end' : 'start';
  return `${segment.name}, ${mm(lengthMm(onSegment.child('Offset')), 1)} from its ${anchor}`;
}

/** A placement's locations in words. */
export function whereIs(placement: Vec<V.Placement>): string | null {
  const onWay = placement.as('OnWayPlacement');
  if (onWay)
    return [onWay.child('StartLocation'), onWay.child('EndLocation')]
      .map((end) => locationText(end) ?? '?')
      .join(' → ');
  return (
    unique(present(placement.as('OnPointPlacement')?.children('Location').map(locationText) ?? [])).join('; ') || null
  );
}
