// Dragging one location of a placed part, or one end of a protection, along the harness.
import { kindOf } from '../../../core/harness/parts/parts';
import { countsFromEnd } from '../../../core/harness/topology/positions';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import { aimAt, DRAG_HINT, endTool, isAiming, nodeAt, takePick } from './shared/aim';
import { partGhost } from './shared/ghosts';
import { draggedWalk, slideCommand, type DraggedLocation } from './shared/pick';
import { useTool } from './shared/store';
import type { Tool } from './tool';

export function movePart(dragged: DraggedLocation): Tool {
  const [document, tool] = [useDocument(), useTool()];
  useSelection().select(dragged.part);
  tool.fromEnd = countsFromEnd(dragged.location);
  return {
    point: (pointer) => aimAt(pointer, { snap: pointer?.near && nodeAt(pointer) }),
    preview: (scene) => ({
      hint: DRAG_HINT,
      cursor: 'grabbing',
      showsSelection: true,
      ghost: partGhost(scene, tool.pick?.position, kindOf(dragged.part)),
      measured: draggedWalk(dragged, tool.pick?.position),
    }),
    confirm(pointer) {
      if (!isAiming(pointer)) return false;
      const pick = takePick()?.pick;
      if (pick) document.runAll('Move part', [slideCommand(dragged, pick, document.memberOf(dragged.part))]);
      return true;
    },
    cancel: endTool,
  };
}
