// Placing a row of clips along a path.
import { seriesDistances } from '../../../core/commands/placements/place-series';
import { messageOf } from '../../../core/errors';
import { positionAlong } from '../../../core/harness/topology/path-measures';
import type { Position } from '../../../core/harness/topology/positions';
import { extentOfWalk } from '../../../core/harness/topology/walks';
import { usePartChoice } from '../../features/parts/part-choice';
import { lengthIn } from '../../ui/typed-measures';
import { usePlacing } from './shared/placing';
import { AT_NODES, newModules, pathFields, placeParts, placingPreview, placingTool } from './shared/placing-tool';

/** Where the clips would go, or why the form's values give no row. */
export function clipSeries(): { positions: Position[]; problem?: string } {
  const { walk, spacing, first } = usePlacing();
  if (!walk) return { positions: [] };
  try {
    const distances = seriesDistances(extentOfWalk(walk), lengthIn(spacing), lengthIn(first));
    return { positions: distances.map((each) => positionAlong(walk, each)) };
  } catch (error) {
    return { positions: [], problem: messageOf(error) };
  }
}

export const clipsTool = placingTool({
  ...AT_NODES,
  preview(scene) {
    const { positions } = clipSeries();
    return placingPreview(scene, usePartChoice().kind, positions.length > 0 ? positions : undefined);
  },
  hasQuestion: () => true,
  place() {
    const [{ picks, name, spacing, first }, parts] = [usePlacing(), usePartChoice()];
    placeParts({
      op: 'placeSeries',
      prefix: name.trim() || 'F',
      from: picks[0]!.at,
      to: picks[1]!.at,
      spacingMm: lengthIn(spacing),
      firstMm: lengthIn(first),
      part: parts.choice(),
      accessories: parts.accessories,
      modules: newModules(),
      ...pathFields(),
    });
  },
});
