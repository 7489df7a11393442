<script setup lang="ts">
import { ref, watchEffect } from 'vue';
import { isWireListName } from '../../bridge/host';
import ConflictDialog from '../document/ConflictDialog.vue';
import DeleteDialog from '../document/DeleteDialog.vue';
import { useDocument } from '../document/document';
import { useFiles } from '../document/files';
import { useLongEdit } from '../document/long-edit';
import LostWork from '../document/LostWork.vue';
import OpeningDialog from '../document/OpeningDialog.vue';
import { useProductionRules } from '../document/production-rules';
import UnsavedDialog from '../document/UnsavedDialog.vue';
import { useDrawing } from '../drawing/store';
import { useTool } from '../drawing/tools/shared/store';
import HelpGate from '../features/help/HelpGate.vue';
import InspectorPanel from '../features/inspector/InspectorPanel.vue';
import PanelButtons from '../features/panels/PanelButtons.vue';
import PanelGrip from '../features/panels/PanelGrip.vue';
import { usePanels } from '../features/panels/store';
import PartsTable from '../features/parts/PartsTable.vue';
import PlacingForm from '../features/placements/PlacingForm.vue';
import TolerancesDialog from '../features/placements/TolerancesDialog.vue';
import ProductionRulesDialog from '../features/production-rules/ProductionRulesDialog.vue';
import SpliceForm from '../features/splices/SpliceForm.vue';
import { useIncomingList } from '../features/wire-list/incoming-list';
import WireListGate from '../features/wire-list/WireListGate.vue';
import WireForm from '../features/wires/WireForm.vue';
import { host } from '../host';
import ProgressDialog from '../ui/ProgressDialog.vue';
import { ACTION_IDS, menuData } from './action-list';
import { useActions } from './actions';
import { features } from './all-features';
import BottomPanel from './BottomPanel.vue';
import CommandPalette from './CommandPalette.vue';
import ContextMenu from './ContextMenu.vue';
import { onKeyDown } from './keyboard';
import MenuBar from './MenuBar.vue';
import MessagePanel from './MessagePanel.vue';
import { useReadAhead } from './read-ahead';
import { useShell } from './shell';
import SidePanel from './SidePanel.vue';
import StartScreen from './StartScreen.vue';
import StatusBar from './StatusBar.vue';
import ToolBar from './ToolBar.vue';
import ViewPanes from './ViewPanes.vue';

const [actions, document, drawing, files, tool] = [useActions(), useDocument(), useDrawing(), useFiles(), useTool()];
const [longEdit, production, shell] = [useLongEdit(), useProductionRules(), useShell()];
const panels = usePanels();
const widthOf = (place: 'left' | 'right'): string => (panels.isFolded(place) ? '0' : `${panels.sizeOf(place)}px`);
const banners = features().flatMap((feature) => feature.banners ?? []);
const dialogs = features().flatMap((feature) => feature.dialogs ?? []);

useReadAhead();
window.addEventListener('keydown', onKeyDown);
void host.setMenu(menuData());
host.listen((event) => {
  if (event.kind === 'action') {
    const action = ACTION_IDS.find((id) => id === event.action);
    if (action) actions.run(action);
  } else if (event.kind === 'open') void files.open(() => host.open(event.token));
  else void files.mayClose().then((may) => (may ? host.closeWindow() : undefined));
});
watchEffect(() => {
  const isDirty = document.isDirty || !!shell.applyTyping;
  const title = files.file ? `${isDirty ? '• ' : ''}${files.file.name} – VecLoom` : 'VecLoom';
  void host.setState({ title, isDirty, disabled: actions.disabled });
});

const isDropping = ref(false);
function drop(event: DragEvent): void {
  isDropping.value = false;
  const file = event.dataTransfer?.files[0];
  if (file && isWireListName(file.name)) void useIncomingList().drop(file);
  else if (file) void files.open(() => host.openDropped(file));
}
</script>

<template>
  <div
    class="window"
    :class="{ dropping: isDropping, busy: files.isBusy }"
    @dragover.prevent="isDropping = !!$event.dataTransfer?.types.includes('Files')"
    @dragleave="isDropping = false"
    @drop.prevent="drop"
  >
    <MenuBar v-if="!host.hasMenu" />
    <template v-if="document.workspace">
      <ToolBar />
      <div
        class="columns"
        :class="{ 'left-folded': panels.isFolded('left'), 'right-folded': panels.isFolded('right') }"
        :style="{ gridTemplateColumns: `${widthOf('left')} minmax(0, 1fr) ${widthOf('right')}` }"
      >
        <SidePanel class="left" data-region />
        <main>
          <LostWork />
          <component :is="banner" v-for="(banner, i) in banners" :key="i" />
          <ViewPanes v-if="drawing.topology" />
          <PartsTable v-else data-region />
          <MessagePanel />
          <BottomPanel />
          <PanelGrip place="left" />
          <PanelGrip place="right" />
        </main>
        <SpliceForm v-if="tool.tool === 'splice'" class="right" data-region />
        <PlacingForm v-else-if="tool.isPlacing" class="right" data-region />
        <WireForm v-else-if="tool.tool === 'wire'" class="right" data-region />
        <InspectorPanel v-else class="right" data-region />
      </div>
      <StatusBar><PanelButtons /></StatusBar>
      <component :is="dialog" v-for="(dialog, i) in dialogs" :key="i" />
    </template>
    <StartScreen v-else />
    <CommandPalette />
    <HelpGate />
    <ContextMenu v-if="document.workspace" />
    <ProductionRulesDialog v-if="production.isEditing" />
    <WireListGate />
    <UnsavedDialog />
    <ConflictDialog />
    <OpeningDialog />
    <ProgressDialog
      v-if="longEdit.running"
      :title="longEdit.running.title"
      step="Working"
      :cancel="longEdit.running.cancel"
    />
    <DeleteDialog />
    <TolerancesDialog v-if="shell.isEditingTolerances && drawing.topology" />
  </div>
</template>

<style scoped>
.window,
main {
  display: flex;
  flex-direction: column;
  height: 100%;
  min-width: 0;
}
.columns {
  display: grid;
  flex: 1;
  grid-template-rows: minmax(0, 1fr);
  min-height: 0;
}
main {
  position: relative;
  grid-column: 2;
}
.left-folded > .left,
.right-folded > .right {
  display: none;
}
.left {
  border-right: 1px solid var(--line);
}
.right {
  /* Without this, a canvas of fractional width covers the border. */
  position: relative;
  border-left: 1px solid var(--line);
}
.busy {
  cursor: progress;
}
.dropping::after {
  position: fixed;
  inset: 6px;
  border: 2px dashed var(--accent);
  border-radius: 8px;
  content: '';
  pointer-events: none;
}
</style>
