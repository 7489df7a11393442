// Where the bodies of parts stand, and which way they look.
import { memoize } from '../cache';
import { PLUGGED_KINDS, type PartSymbol } from '../drawing/scene-items';
import { standInNodeOf } from '../drawing/sites';
import { add, dot, norm, scale, unit, type Vector, type Vector3 } from '../geometry/vector';
import { shownInSpace, spaceTransformOf, turnOf } from '../harness/geometry/space';
import type { Part } from '../harness/parts/parts';
import { onWaysOf } from '../harness/placements/on-way-placements';
import { readSplice } from '../harness/splices/splices';
import { positionOf, type Position } from '../harness/topology/positions';
import { spanWalk } from '../harness/topology/spans';
import { endsOf, segmentsAt } from '../harness/topology/topology';
import { groupBy, sum } from '../lists';
import { ofClass } from '../model/vec';
import { flatMapTask, mapTask, type Task } from '../task';
import { bodyOf, housingOf, type BodyFit } from './bodies';
import { frameAt, shifted, upright, type Frame } from './frames';
import type { MeshPiece } from './pieces';
import { radiusAt, type BundleTubes } from './tubes';

const GAP_MM = 3;

function positionOfSymbol({ location, kind, isImplied, element }: PartSymbol<Vector3>): Position | undefined {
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

/**
 * The part's upward direction. The file may say how the part is turned but not which axis is its top, so this takes the
 * first axis that lies across `direction`.
 */
function topOf(part: Part | undefined, direction: Vector3): Vector3 | undefined {
  const item = shownInSpace(part?.usedBy('OccurrenceOrUsageViewItem3D', 'OccurrenceOrUsage') ?? []);
  const orientation = item?.child('Orientation');
  if (!item || !orientation) return undefined;
  const axisOf = (own: Vector3): Vector3 => unit(spaceTransformOf(item.parent!)!.turn(turnOf(orientation)(own)));
  const axes = [axisOf([0, 0, 1]), axisOf([0, 1, 0])];
  return axes.find((axis) => Math.abs(dot(axis, direction)) < 0.75);
}

/** A plugged part looks away from the segments at its node, or stands across a bundle that runs on. */
function frameOf(
  tubes: BundleTubes,
  symbol: PartSymbol<Vector3>,
  position: Position | undefined,
  radius: number,
  isFlat: boolean,
): Frame {
  const part = isFlat ? undefined : symbol.element.as('OccurrenceOrUsage');
  const looking = (direction: Vector): Frame => {
    // At a node without segments the direction is a flat one, which the frame replaces with one in space.
    const { along } = frameAt(symbol.point, direction);
    return frameAt(symbol.point, along, topOf(part, along));
  };
  if (!PLUGGED_KINDS.includes(symbol.kind) || symbol.rank !== undefined) return looking(symbol.direction);
  const arrivals = (position?.node ? segmentsAt(position.node) : []).flatMap((segment) => {
    const rail = tubes.get(segment)?.rail;
    return !rail ? [] : [endsOf(segment)[0] === position!.node ? scale(rail[0]!.along, -1) : rail.at(-1)!.along];
  });
  const away = arrivals.reduce<Vector3>(add, [0, 0, 0]);
  return norm(away) > 1.2 ? looking(unit(away)) : upright(shifted(looking(symbol.direction), 0, radius));
}

/** Parts that are plugged at one place are stacked, each above or below the last. */
function stacked(fits: readonly BodyFit[]): BodyFit[] {
  const heights = fits.map(({ cavities, radius }) => housingOf(cavities, radius).height + GAP_MM + 3);
  const reach = [heights[0]! / 2, heights[0]! / 2];
  return fits.map((fit, i) => {
    if (i === 0) return fit;
    const away = (reach[i % 2]! += heights[i]!) - heights[i]! / 2;
    return { ...fit, frame: shifted(fits[0]!.frame, 0, i % 2 ? away : -away) };
  });
}

const cachedBodyOf = memoize((_owner: object, ...inputs: Parameters<typeof bodyOf>) => bodyOf(...inputs));

function piecesOf({ kind, element, location, isImplied }: PartSymbol<Vector3>, fit: BodyFit): MeshPiece[] {
  const reach = PLUGGED_KINDS.includes(kind) ? [0, housingOf(fit.cavities, fit.radius).length] : [0];
  const spine = reach.map((along) => shifted(fit.frame, 0, 0, along).point);
  return cachedBodyOf(location ?? element, kind, fit, isImplied).map(([ink, surface]) => ({
    element,
    ink,
    surface,
    spine,
  }));
}

export function* partPiecesTask(
  tubes: BundleTubes,
  symbols: readonly PartSymbol<Vector3>[],
  isFlat: boolean,
): Task<MeshPiece[]> {
  const fitOf = (symbol: PartSymbol<Vector3>): BodyFit => {
    const position = positionOfSymbol(symbol);
    const radius = radiusAt(tubes, position);
    const cavities = cavitiesOf(symbol.element.as('OccurrenceOrUsage'));
    return { frame: frameOf(tubes, symbol, position, radius, isFlat), radius, cavities, lengthMm: symbol.length };
  };
  const places = groupBy(symbols, (symbol) => (PLUGGED_KINDS.includes(symbol.kind) ? symbol.point.join() : symbol));
  const fits = new Map<PartSymbol<Vector3>, BodyFit>();
  for (const together of places.values()) {
    stacked(yield* mapTask(together, fitOf)).forEach((fit, i) => fits.set(together[i]!, fit));
    yield;
  }
  return yield* flatMapTask(fits, ([symbol, fit]) => piecesOf(symbol, fit), 1);
}
