import { defineStore } from 'pinia';
import { computed, watch } from 'vue';
import { highlightOfAll } from '../../../core/drawing/highlight';
import { wireEndsIn, wireOf } from '../../../core/harness/wires/wires';
import { useSelection } from '../../document/selection';
import { useTray } from '../../features/tray/store';
import { useDrawing } from '../store';
import { clipsTool } from './clips';
import { dimensionTool } from './dimension';
import { drawTool } from './draw';
import { mandatoryTool } from './mandatory';
import { measureTool } from './measure';
import { partTool } from './part';
import { pasteTool } from './paste';
import { protectionTool } from './protection';
import { selectTool } from './select';
import { useTool, type ToolName } from './shared/store';
import { spliceTool } from './splice';
import { splitTool } from './split';
import type { Tool, ToolPreview } from './tool';
import { wireTool } from './wire';

const TOOLS: Record<ToolName, Tool> = {
  select: selectTool,
  splice: spliceTool,
  split: splitTool,
  paste: pasteTool,
  draw: drawTool,
  wire: wireTool,
  mandatory: mandatoryTool,
  part: partTool,
  clips: clipsTool,
  protection: protectionTool,
  dimension: dimensionTool,
  measure: measureTool,
};

export const useActiveTool = defineStore('activeTool', () => {
  const [drawing, selection, state] = [useDrawing(), useSelection(), useTool()];
  const tool = computed(() => state.drag ?? TOOLS[state.tool]);
  const pointAtSelection = (): void => tool.value.pointAtElement?.(selection.element);
  watch(() => state.starts, pointAtSelection, { flush: 'sync' });
  watch(() => selection.reveals, pointAtSelection);
  const newRoutes = computed(() => {
    const part = useTray().justPlaced;
    const wires = part && (state.tool === 'draw' || state.tool === 'part') ? wireEndsIn(part).map(wireOf) : [];
    return drawing.scene && wires.length > 0 ? highlightOfAll(drawing.scene, wires).lines : undefined;
  });
  const preview = computed((): ToolPreview =>
    drawing.scene ? { litLines: newRoutes.value, ...tool.value.preview(drawing.scene) } : {},
  );
  return { tool, preview };
});
