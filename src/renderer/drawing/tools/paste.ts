// Choosing where the copied branch is attached.
import { previewOf, useCopying } from '../../features/copying/store';
import { endTool, isAiming, takePick } from './shared/aim';
import { partGhost } from './shared/ghosts';
import { AT_NODES } from './shared/placing-tool';
import { useTool } from './shared/store';
import type { Tool } from './tool';

export const pasteTool: Tool = {
  ...AT_NODES,
  preview(scene) {
    const [{ clipboard }, at] = [useCopying(), useTool().pick?.position];
    const shown = clipboard && at && previewOf(clipboard, scene, at);
    return {
      hint: 'Click the node or spot that the copied branch attaches to, or type the offset and press Enter. Esc cancels.',
      ghost: partGhost(scene, at),
      dashedLines: shown?.lines,
      taken: shown?.symbols,
    };
  },
  confirm(pointer) {
    if (!isAiming(pointer)) return false;
    const pick = takePick()?.pick;
    if (pick) useCopying().paste(pick.position);
    return true;
  },
  cancel: endTool,
};
