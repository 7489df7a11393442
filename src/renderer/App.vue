<script setup lang="ts">
import { ref, watchEffect } from 'vue';
import { features } from './all-features';
import { host } from './host';
import BottomPanel from './panels/BottomPanel.vue';
import InspectorPanel from './panels/InspectorPanel.vue';
import MessagePanel from './panels/MessagePanel.vue';
import PartsTable from './panels/PartsTable.vue';
import PlacingForm from './panels/PlacingForm.vue';
import SidePanel from './panels/SidePanel.vue';
import SpliceForm from './panels/SpliceForm.vue';
import WireForm from './panels/WireForm.vue';
import { useReadAhead } from './read-ahead';
import CommandPalette from './shell/CommandPalette.vue';
import ConflictDialog from './shell/ConflictDialog.vue';
import DeleteDialog from './shell/DeleteDialog.vue';
import { onKeyDown } from './shell/keyboard';
import LostWork from './shell/LostWork.vue';
import MenuBar from './shell/MenuBar.vue';
import OpeningDialog from './shell/OpeningDialog.vue';
import ProgressDialog from './shell/ProgressDialog.vue';
import StartScreen from './shell/StartScreen.vue';
import StatusBar from './shell/StatusBar.vue';
import TolerancesDialog from './shell/TolerancesDialog.vue';
import ToolBar from './shell/ToolBar.vue';
import UnsavedDialog from './shell/UnsavedDialog.vue';
import ViewPanes from './shell/ViewPanes.vue';
import { useActions } from './stores/actions';
import { useDocument } from './stores/document';
import { useDrawing } from './stores/drawing';
import { useFiles } from './stores/files';
import { useLongEdit } from './stores/long-edit';
import { useShell } from './stores/shell';
import { useTool } from './stores/tool';

const [actions, document, drawing, files, tool] = [useActions(), useDocument(), useDrawing(), useFiles(), useTool()];
const [longEdit, shell] = [useLongEdit(), useShell()];
const banners = features().flatMap((feature) => feature.banners ?? []);
const dialogs = features().flatMap((feature) => feature.dialogs ?? []);

useReadAhead();
window.addEventListener('keydown', onKeyDown);
host.listen((event) => {
  if (event.kind === 'action') actions.run(event.action);
  else if (event.kind === 'open') void files.open(() => host.open(event.token));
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
  if (file) void files.open(() => host.openDropped(file));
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
      <div class="columns">
        <SidePanel class="left" data-region />
        <main>
          <LostWork />
          <component :is="banner" v-for="(banner, i) in banners" :key="i" />
          <ViewPanes v-if="drawing.topology" />
          <PartsTable v-else data-region />
          <MessagePanel />
          <BottomPanel />
        </main>
        <SpliceForm v-if="tool.tool === 'splice'" class="right" data-region />
        <PlacingForm v-else-if="tool.isPlacing" class="right" data-region />
        <WireForm v-else-if="tool.tool === 'wire'" class="right" data-region />
        <InspectorPanel v-else class="right" data-region />
      </div>
      <StatusBar />
      <component :is="dialog" v-for="(dialog, i) in dialogs" :key="i" />
    </template>
    <StartScreen v-else />
    <CommandPalette />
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
  grid-template: minmax(0, 1fr) / clamp(260px, 16vw, 300px) minmax(0, 1fr) clamp(300px, 22vw, 380px);
  min-height: 0;
}
.left {
  border-right: 1px solid var(--line);
}
.right {
  /* Else a canvas of fractional width covers the border. */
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
