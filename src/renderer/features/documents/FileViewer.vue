<script setup lang="ts">
import { DialogTitle } from 'reka-ui';
import { ref, watch } from 'vue';
import { previewOf } from '../../../core/package/previews';
import ModalDialog from '../../ui/ModalDialog.vue';
import { useMembers } from '../package/store';
import { useFileViewer } from './file-viewer-store';
import FilePreview from './FilePreview.vue';

const [viewer, members] = [useFileViewer(), useMembers()];
const zoom = ref(1);
watch(
  () => viewer.shown,
  () => (zoom.value = 1),
);
</script>

<template>
  <ModalDialog v-if="viewer.shown" :aria-describedby="undefined" @close="viewer.close">
    <DialogTitle>{{ viewer.shown.member.path }}</DialogTitle>
    <div class="wide" tabindex="0"><FilePreview v-bind="viewer.shown" :zoom="zoom" /></div>
    <div class="row">
      <label v-if="previewOf(viewer.shown.member)?.imageType" class="row">
        Zoom <input v-model.number="zoom" type="range" min="1" max="12" step="0.5" />
      </label>
      <span class="grow" />
      <button @click="members.exportTo(viewer.shown.member.path)">Export…</button>
      <button class="primary" @click="viewer.close">Close</button>
    </div>
  </ModalDialog>
</template>

<style scoped>
.wide {
  max-height: 65vh;
  overflow: auto;
}
</style>
