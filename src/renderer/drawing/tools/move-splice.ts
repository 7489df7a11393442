// Dragging a splice along its segment, or onto another.
import { movesOriented } from '../../../core/harness/splices/splice-segments';
import { bodyLengthOf, type Splice } from '../../../core/harness/splices/splices';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import { aimAt, DRAG_HINT, endTool, isAiming, takeSpot } from './shared/aim';
import { spliceGhost } from './shared/ghosts';
import { keepsFacing, locationOf } from './shared/spot';
import { useTool } from './shared/store';
import type { Tool } from './tool';

export function moveSplice(splice: Splice): Tool {
  const [document, oriented] = [useDocument(), movesOriented(splice)];
  const bodyMm = oriented ? bodyLengthOf(document.workspace!, splice) : 0;
  useSelection().select(splice.part);
  return {
    point: (pointer) => aimAt(pointer, { moving: splice, bodyMm }),
    preview: (scene) => ({
      hint: DRAG_HINT,
      cursor: 'grabbing',
      showsSelection: true,
      ghost: spliceGhost(scene, useTool().spot, { splice, bodyMm, isEnd: splice.kind === 'end' }),
    }),
    confirm(pointer) {
      if (!isAiming(pointer)) return false;
      const spot = takeSpot();
      if (!spot) return true;
      const shape = { kind: splice.kind, oriented, flipped: keepsFacing(splice, spot) };
      const member = document.memberOf(splice.part);
      document.run({ op: 'placeSplice', name: splice.part.id, ...shape, at: locationOf(spot), member });
      return true;
    },
    cancel: endTool,
    spliceInHand: () => ({ splice, joining: [], bodyMm }),
  };
}
