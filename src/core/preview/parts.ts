// Where the bodies of parts stand, and which way they look.
import { memoize } from '../cache';
import { PLUGGED, type Mark } from '../drawing/scene-items';
import { standInNodeOf } from '../drawing/sites';
import { add, dot, norm, scale, unit, type Vector, type Vector3 } from '../geometry/vector';
import { shownInSpace, spaceOf, turnOf } from '../harness/geometry/space';
import type { Part } from '../harness/parts/parts';
import { onWaysOf } from '../harness/placements/layers';
import { readSplice } from '../harness/splices/splices';
import { positionOf, type Position } from '../harness/topology/positions';
import { spanWalk } from '../harness/topology/spans';
import { endsOf, segmentsAt } from '../harness/topology/topology';
import { groupBy, sum } from '../lists';
import { ofClass } from '../model/vec';
import { flatMapTask, mapTask, type Task } from '../task';
import { bodyOf, housingOf, type Fit } from './bodies';
import { frameAt, shifted, upright, type Frame } from './frames';
import type { Piece } from './pieces';
import { radiusAt, type Trunks } from './tubes';

const GAP_MM = 3;

function positionOfMark({ location, kind, isImplied, element }: Mark<Vector3>): Position | undefined {
  const part = element.as('OccurrenceOrUsage');
  if (location || !part) return positionOf(location);
  if (kind === 'orientedSplice') return readSplice(part)?.centre;
  const [node, [onWay]] = [isImplied ? standInNodeOf(part) : undefined, onWaysOf(part)];
  return node ? { node } : onWay && spanWalk(onWay)?.from;
}

function cavitiesOf(part: Part | undefined): number {
  const housings = ofClass(part?.children('Role') ?? [], 'ConnectorHousingRole');
  const slots = housings.flatMap((role) =>
    ofClass(role.ref('ConnectorHousingSpecification')?.children('Slot') ?? [], 'Slot'),
  );
  return sum(slots.map((slot) => slot.rowsOf('Cavity').length));
}

/** The file may say how the part is turned, but not which of its axes is its top: the first that lies across will do. */
function topOf(part: Part | undefined, direction: Vector): Vector3 | undefined {
  const item = shownInSpace(part?.usedBy('OccurrenceOrUsageViewItem3D', 'OccurrenceOrUsage') ?? []);
  const orientation = item?.child('Orientation');
  if (!item || !orientation) return undefined;
  const axisOf = (own: Vector3): Vector3 => unit(spaceOf(item.parent!)!.turn(turnOf(orientation)(own)));
  const axes = [axisOf([0, 0, 1]), axisOf([0, 1, 0])];
  return axes.find((axis) => Math.abs(dot(axis, direction)) < 0.75);
}

/** A plugged part looks away from the segments at its node, or stands across a bundle that runs on. */
function frameOf(
  trunks: Trunks,
  mark: Mark<Vector3>,
  position: Position | undefined,
  radius: number,
  isFlat: boolean,
): Frame {
  const part = isFlat ? undefined : mark.element.as('OccurrenceOrUsage');
  const looking = (direction: Vector): Frame => frameAt(mark.point, direction, topOf(part, direction));
  if (!PLUGGED.includes(mark.kind) || mark.rank !== undefined) return looking(mark.direction);
  const arrivals = (position?.node ? segmentsAt(position.node) : []).flatMap((segment) => {
    const rail = trunks.get(segment)?.rail;
    return !rail ? [] : [endsOf(segment)[0] === position!.node ? scale(rail[0]!.along, -1) : rail.at(-1)!.along];
  });
  const away = arrivals.reduce<Vector3>(add, [0, 0, 0]);
  return norm(away) > 1.2 ? looking(unit(away)) : upright(shifted(looking(mark.direction), 0, radius));
}

/** Parts that are plugged at one place are stacked, each above or below the last. */
function stacked(fits: readonly Fit[]): Fit[] {
  const heights = fits.map(({ cavities, radius }) => housingOf(cavities, radius).height + GAP_MM + 3);
  const reach = [heights[0]! / 2, heights[0]! / 2];
  return fits.map((fit, i) => {
    if (i === 0) return fit;
    const away = (reach[i % 2]! += heights[i]!) - heights[i]! / 2;
    return { ...fit, frame: shifted(fits[0]!.frame, 0, i % 2 ? away : -away) };
  });
}

const keptBody = memoize((_owner: object, ...inputs: Parameters<typeof bodyOf>) => bodyOf(...inputs));

function piecesOf({ kind, element, location, isImplied }: Mark<Vector3>, fit: Fit): Piece[] {
  const reach = PLUGGED.includes(kind) ? [0, housingOf(fit.cavities, fit.radius).length] : [0];
  const spine = reach.map((along) => shifted(fit.frame, 0, 0, along).point);
  return keptBody(location ?? element, kind, fit, isImplied).map(([ink, surface]) => ({
    element,
    ink,
    surface,
    spine,
  }));
}

export function* partSteps(trunks: Trunks, marks: readonly Mark<Vector3>[], isFlat: boolean): Task<Piece[]> {
  const fitOf = (mark: Mark<Vector3>): Fit => {
    const position = positionOfMark(mark);
    const radius = radiusAt(trunks, position);
    const cavities = cavitiesOf(mark.element.as('OccurrenceOrUsage'));
    return { frame: frameOf(trunks, mark, position, radius, isFlat), radius, cavities, lengthMm: mark.length };
  };
  const places = groupBy(marks, (mark) => (PLUGGED.includes(mark.kind) ? mark.point.join() : mark));
  const fits = new Map<Mark<Vector3>, Fit>();
  for (const together of places.values()) {
    stacked(yield* mapTask(together, fitOf)).forEach((fit, i) => fits.set(together[i]!, fit));
    yield;
  }
  return yield* flatMapTask(fits, ([mark, fit]) => piecesOf(mark, fit), 1);
}
