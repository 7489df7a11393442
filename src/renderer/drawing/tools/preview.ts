// What the placing tools show on the harness before they change anything.
import { linesOfWalk, poseOf } from '../../../core/drawing/layout/layout';
import type { Scene } from '../../../core/drawing/scene';
import { thicknessOf, type PartSymbol } from '../../../core/drawing/scene-items';
import { kindOf, type Part, type PartKind } from '../../../core/harness/parts/parts';
import { onWaysOf } from '../../../core/harness/placements/on-way-placements';
import { elementAt, positionOf, type Position } from '../../../core/harness/topology/positions';
import { segmentsAt } from '../../../core/harness/topology/topology';
import { present } from '../../../core/lists';
import { useSelection } from '../../document/selection';
import { usePartChoice } from '../../features/parts/part-choice';
import { useWireForm } from '../../features/wires/wire-form';
import type { Painter } from '../elements';
import { useMandatory } from './mandatory';
import { usePlacing } from './placing';
import { useTool } from './tool';

export function previewSymbol(scene: Scene, position: Position | undefined): PartSymbol | undefined {
  const { tool, draggedLocation } = useTool();
  const pose = position && poseOf(scene.layout, position);
  if (!pose) return undefined;
  const own: PartKind = draggedLocation
    ? kindOf(draggedLocation.part)
    : ['part', 'clips', 'protection'].includes(tool)
      ? usePartChoice().kind
      : 'other';
  const under = position.segment ?? segmentsAt(position.node)[0];
  const thickness = thicknessOf(scene.bundles.filter(({ segment }) => segment === under));
  return { ...pose, ...thickness, key: '', element: elementAt(position), kind: own === 'splice' ? 'other' : own };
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

/** The ends of the selected protection, which can be dragged. */
export function handlesOf(scene: Scene) {
  const { elements } = useSelection();
  return endsOfProtection(scene, elements.length === 1 ? elements[0]!.as('OccurrenceOrUsage') : undefined);
}

export function paintPreview(painter: Painter, scene: Scene): void {
  const [tool, placing] = [useTool(), usePlacing()];
  const walk = placing.shownWalk;
  const mandatory = present(useMandatory().segments.map((segment) => scene.layout.lines.get(segment)));
  const ends: unknown[] =
    tool.tool === 'wire'
      ? useWireForm()
          .ends()
          .map(({ part }) => part)
      : [];
  const lines = [...(walk ? linesOfWalk(scene.layout, walk) : []), ...mandatory];
  painter.highlight(
    'way',
    { lines, points: [], symbols: scene.symbols.filter(({ element }) => ends.includes(element)), isRoute: false },
    0.35,
  );
  const taken =
    placing.series.positions.length > 0 ? placing.series.positions : placing.picks.map((pick) => pick.position);
  if (tool.isPlacing)
    present(taken.map((each) => previewSymbol(scene, each))).forEach((symbol, i) =>
      painter.symbol(`taken${i}`, symbol, 0.8),
    );
  if (tool.tool === 'select') handlesOf(scene).forEach(({ point }, i) => painter.handle(`handle${i}`, point));
}
