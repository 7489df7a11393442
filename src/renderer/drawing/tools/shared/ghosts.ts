// The symbols that tools show on the harness before they change anything.
import { poseOf } from '../../../../core/drawing/layout/layout';
import type { Scene } from '../../../../core/drawing/scene';
import { thicknessOf, type PartSymbol } from '../../../../core/drawing/scene-items';
import { polylineLength } from '../../../../core/geometry/polyline';
import { scale } from '../../../../core/geometry/vector';
import type { Part, PartKind } from '../../../../core/harness/parts/parts';
import { onWaysOf } from '../../../../core/harness/placements/on-way-placements';
import { positionInChain } from '../../../../core/harness/splices/splice-segments';
import type { Splice } from '../../../../core/harness/splices/splices';
import { elementAt, positionOf, type Position } from '../../../../core/harness/topology/positions';
import { extentOf, segmentsAt } from '../../../../core/harness/topology/topology';
import { present } from '../../../../core/lists';
import { keepsFacing, type ToolSpot } from './spot';

export function partGhost(
  scene: Scene,
  position: Position | undefined,
  kind: PartKind = 'other',
): PartSymbol | undefined {
  const pose = position && poseOf(scene.layout, position);
  if (!pose) return undefined;
  const under = position.segment ?? segmentsAt(position.node)[0];
  const thickness = thicknessOf(scene.bundles.filter(({ segment }) => segment === under));
  return { ...pose, ...thickness, key: '', element: elementAt(position), kind: kind === 'splice' ? 'other' : kind };
}

/** `splice` is the one that is being moved, if any. It keeps its facing. */
export function spliceGhost(
  scene: Scene,
  spot: ToolSpot | undefined,
  { splice, bodyMm, isEnd }: { splice: Splice | undefined; bodyMm: number; isEnd: boolean },
): PartSymbol | undefined {
  if (!spot || !Number.isFinite(spot.offsetMm)) return undefined;
  const position = positionInChain(spot.segments, spot.offsetMm);
  const ghost = partGhost(scene, position);
  if (!ghost) return undefined;
  return {
    ...ghost,
    kind: bodyMm ? 'orientedSplice' : isEnd ? 'endSplice' : 'inlineSplice',
    direction: scale(ghost.direction, keepsFacing(splice, spot) ? -1 : 1),
    length: (bodyMm * polylineLength(scene.layout.lines.get(position.segment)!)) / extentOf(position.segment),
  };
}

export function endsOfProtection(scene: Scene, part: Part | undefined) {
  const locations = (part ? onWaysOf(part) : []).flatMap((each) => [
    each.child('StartLocation'),
    each.child('EndLocation'),
  ]);
  return present(locations).flatMap((location) => {
    const position = positionOf(location);
    const pose = position && poseOf(scene.layout, position);
    return pose ? { part: part!, location, position, point: pose.point } : [];
  });
}
