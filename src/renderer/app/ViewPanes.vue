<script setup lang="ts">
import { defineAsyncComponent } from 'vue';
import TopologyView from '../drawing/TopologyView.vue';
import { usePreview, type Pane } from '../view3d/store';
import { useMessages } from './messages';

const preview = usePreview();
// three.js is large, so the window starts without it.
const PreviewView = defineAsyncComponent({
  loader: () => import('../view3d/PreviewView.vue'),
  onError(error, _retry, fail) {
    useMessages().fail('The 3D view could not be loaded', error);
    fail();
  },
});

function attributesOf(pane: Pane) {
  const touch = (): void => preview.touch(pane);
  const isOutlined = preview.panes === 'both' && preview.inUse === pane;
  return {
    class: ['pane', { used: isOutlined }],
    'data-region': '',
    onPointerdownCapture: touch,
    onWheelCapturePassive: touch,
    onFocusin: touch,
  };
}
</script>

<template>
  <div class="view-container">
    <div class="panes">
      <div v-if="preview.panes !== '3d'" v-bind="attributesOf('2d')"><TopologyView /></div>
      <div v-if="preview.panes !== '2d'" v-bind="attributesOf('3d')"><PreviewView /></div>
    </div>
  </div>
</template>

<style scoped>
.view-container {
  flex: 1;
  min-height: 0;
  container-type: inline-size;
}
.panes,
.pane {
  display: flex;
  flex-direction: column;
}
.panes {
  gap: 1px;
  height: 100%;
  background: var(--line);
}
@container (min-width: 1200px) {
  .panes {
    flex-direction: row;
  }
}
.pane {
  position: relative;
  flex: 1;
  min-width: 0;
  min-height: 0;
  background: var(--paper);
}
.used::after,
.pane:has([role='application']:focus-visible)::after {
  position: absolute;
  inset: 0;
  border: 1px solid var(--accent);
  opacity: 0.55;
  content: '';
  pointer-events: none;
}
.pane:has([role='application']:focus-visible)::after {
  border-width: 2px;
  opacity: 1;
}
</style>
