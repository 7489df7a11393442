// Choosing the spot for the splice in the splice form.
import type { Splice } from '../../../core/harness/splices/splices';
import { present } from '../../../core/lists';
import { useSpliceForm } from '../../features/splices/splice-form';
import { AIM_HINT, aimAt, aimAtElement, endTool, isAiming, takeSpot } from './shared/aim';
import { spliceGhost } from './shared/ghosts';
import { useTool } from './shared/store';
import type { Tool } from './tool';

/** Without `splice`, the form makes a new one. */
export function startSplice(splice: Splice | undefined): void {
  useSpliceForm().start(splice);
  useTool().choose('splice');
}

export const spliceTool: Tool = {
  point(pointer) {
    const { existing, bodyMm } = useSpliceForm();
    aimAt(pointer, { moving: existing, bodyMm });
  },
  pointAtElement: (element) => aimAtElement(element),

  preview(scene) {
    const form = useSpliceForm();
    const shape = { splice: form.existing, bodyMm: form.bodyMm, isEnd: form.shape === 'end' };
    const chosen = present([spliceGhost(scene, form.spot, shape)]);
    return { hint: AIM_HINT, ghost: spliceGhost(scene, useTool().spot, shape), taken: chosen, litSymbols: chosen };
  },

  confirm(pointer) {
    const form = useSpliceForm();
    // Once a spot is chosen, Enter without a typed offset applies the form.
    if (!isAiming(pointer) || (!pointer && form.spot && !useTool().typed)) return false;
    const spot = takeSpot();
    if (spot) form.setSpot(spot);
    return true;
  },
  submit: () => void useSpliceForm().submit(),
  cancel: endTool,

  spliceInHand() {
    const { existing, joining, bodyMm } = useSpliceForm();
    return { splice: existing, joining, bodyMm };
  },
};
