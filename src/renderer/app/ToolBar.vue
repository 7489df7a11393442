<script setup lang="ts">
import {
  Cable,
  Cylinder,
  Ellipsis,
  FolderOpen,
  GitCommitHorizontal,
  Maximize,
  Merge,
  MousePointer2,
  MoveHorizontal,
  PenLine,
  Plug,
  Redo2,
  Rows2,
  Ruler,
  Save,
  SunMoon,
  Undo2,
  ZoomIn,
  ZoomOut,
} from '@lucide/vue';
import { joinedTopologies } from '../../core/harness/topology/joined-topologies';
import type { Topology } from '../../core/harness/topology/topology';
import { useDocument } from '../document/document';
import { useDrawing } from '../drawing/store';
import { useTool } from '../drawing/tools/shared/store';
import { usePreview } from '../view3d/store';
import ActionButton from './ActionButton.vue';

const [document, drawing, preview, tool] = [useDocument(), useDrawing(), usePreview(), useTool()];

const TOOLS = [
  ['splice', 'Splice', Merge],
  ['draw', 'Draw', PenLine],
  ['split', 'Split', GitCommitHorizontal],
  ['part', 'Part', Plug],
  ['clips', 'Clips', Ellipsis],
  ['protection', 'Protect', Cylinder],
  ['wire', 'Wire', Cable],
  ['dimension', 'Dimension', MoveHorizontal],
  ['measure', 'Measure', Ruler],
] as const;

/** Adds the member or the document, because many files give every topology the same name. */
function titleOf(topology: Topology): string {
  const where =
    document.workspace!.files.length > 1
      ? document.memberOf(topology)
      : topology.closest('DocumentVersion')?.text('DocumentNumber');
  const names = joinedTopologies(topology).map(({ name }) => name);
  return [names.join(' + '), where].filter(Boolean).join(' · ');
}
</script>

<template>
  <div class="toolbar row" role="toolbar" aria-label="Tools">
    <ActionButton class="quiet" action="open" :icon="FolderOpen" />
    <ActionButton class="quiet" action="save" :icon="Save" />
    <ActionButton class="quiet" action="undo" :icon="Undo2" />
    <ActionButton class="quiet" action="redo" :icon="Redo2" />
    <hr />
    <button class="quiet" title="Select · Esc" :aria-pressed="tool.tool === 'select'" @click="tool.choose('select')">
      <MousePointer2 :size="16" aria-hidden="true" />Select
    </button>
    <ActionButton
      v-for="[name, text, icon] in TOOLS"
      :key="name"
      class="quiet"
      :action="`${name}Tool`"
      :icon="icon"
      :text="text"
      :aria-pressed="tool.tool === name"
    />
    <span class="grow" />
    <select
      v-if="drawing.topologies.length > 1"
      aria-label="Topology"
      :value="drawing.topologies.indexOf(drawing.topology!)"
      @change="drawing.chooseTopology(drawing.topologies[($event.target as HTMLSelectElement).selectedIndex])"
    >
      <option v-for="(topology, i) in drawing.topologies" :key="i" :value="i">{{ titleOf(topology) }}</option>
    </select>
    <template v-if="drawing.topology && preview.panes !== '3d'">
      <ActionButton
        v-if="drawing.hasOwnLayout"
        class="quiet"
        action="fileLayout"
        text="File's drawing"
        :aria-pressed="drawing.mode === 'file'"
      />
      <ActionButton
        class="quiet"
        action="trueLengthLayout"
        text="True length"
        :aria-pressed="drawing.mode === 'trueLength'"
      />
      <ActionButton
        class="quiet"
        action="schematicLayout"
        text="Schematic"
        :aria-pressed="drawing.mode === 'schematic'"
      />
      <hr />
    </template>
    <template v-if="drawing.topology">
      <ActionButton class="quiet" action="show2d" text="2D" :aria-pressed="preview.panes === '2d'" />
      <ActionButton class="quiet" action="show3d" text="3D" :aria-pressed="preview.panes === '3d'" />
      <ActionButton class="quiet" action="showBoth" :icon="Rows2" :aria-pressed="preview.panes === 'both'" />
      <hr />
      <ActionButton class="quiet" action="zoomOut" :icon="ZoomOut" />
      <ActionButton class="quiet" action="zoomIn" :icon="ZoomIn" />
      <ActionButton class="quiet" action="fit" :icon="Maximize" />
    </template>
    <ActionButton class="quiet" action="toggleTheme" :icon="SunMoon" />
  </div>
</template>

<style scoped>
.toolbar {
  flex-wrap: wrap;
  gap: 2px;
  padding: 4px 6px;
  border-bottom: 1px solid var(--line);
}
hr {
  height: 18px;
  margin: 0 6px;
  border: 0;
  border-left: 1px solid var(--line);
}
select {
  max-width: 300px;
  margin-right: 8px;
}
/* Tighter spacing keeps the toolbar to one row on a laptop's screen. */
@media (max-width: 1500px) {
  .toolbar button.quiet {
    gap: 4px;
    padding: 0 5px;
  }
  hr {
    margin: 0 3px;
  }
}
</style>
