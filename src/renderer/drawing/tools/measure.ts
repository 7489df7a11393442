// Measuring along the harness between two places or parts. It changes nothing.
import { endTool, isAiming, takePick } from './shared/aim';
import { usePlacing } from './shared/placing';
import { AT_PARTS, placingPreview } from './shared/placing-tool';
import type { Tool } from './tool';

export const measureTool: Tool = {
  ...AT_PARTS,
  preview: (scene) => placingPreview(scene, 'other'),
  confirm(pointer) {
    if (!isAiming(pointer)) return false;
    const [placing, pick] = [usePlacing(), takePick()?.pick];
    if (pick && placing.isComplete) placing.picks = [];
    if (pick) placing.add(pick);
    return true;
  },
  cancel: endTool,
};
