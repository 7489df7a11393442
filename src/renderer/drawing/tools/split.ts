// Adding a node inside a segment.
import { useDocument } from '../../document/document';
import { AIM_HINT, aimAt, aimAtElement, endTool, isAiming, takeSpot } from './shared/aim';
import { partGhost } from './shared/ghosts';
import { locationOf } from './shared/spot';
import { useTool } from './shared/store';
import type { Tool } from './tool';

export const splitTool: Tool = {
  point: (pointer) => aimAt(pointer),
  pointAtElement: (element) => aimAtElement(element),
  preview: (scene) => ({ hint: AIM_HINT, ghost: partGhost(scene, useTool().pick?.position) }),
  confirm(pointer) {
    if (!isAiming(pointer)) return false;
    const [document, spot] = [useDocument(), takeSpot()];
    if (spot)
      document.run({ op: 'splitSegment', at: locationOf(spot), member: document.memberOf(spot.segments[0]!.segment) });
    return true;
  },
  cancel: endTool,
};
