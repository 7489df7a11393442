<script setup lang="ts">
import { Cylinder, Download, ImageDown } from '@lucide/vue';
import { computed, ref } from 'vue';
import ActionButton from '../app/ActionButton.vue';
import { useDocument } from '../document/document';
import { useSelection } from '../document/selection';
import ChangeKey from '../features/compare/ChangeKey.vue';
import { summaryOf } from '../ui/element-labels';
import { COMPASS } from './overlay';
import PreviewNotes from './PreviewNotes.vue';
import PreviewOutage from './PreviewOutage.vue';
import { usePreview } from './store';
import { usePicture } from './use-picture';
import { usePointer } from './use-pointer';
import { useViewer } from './use-viewer';

const VIEWS = ['Iso', 'Front', 'Left', 'Top'] as const;
const COLOURINGS = { kind: 'Kind of part', diameter: 'Diameter', protection: 'Protection', bend: 'Bend radius' };

const [document, preview, selection] = [useDocument(), usePreview(), useSelection()];
const canvas = ref<HTMLCanvasElement>();
const compass = ref<HTMLCanvasElement>();
const picture = usePicture();
const { model, isWorking, scheme } = picture;
const { viewer, outage, start, grab, zoomTo } = useViewer(canvas, compass, picture);
const { pointer, handlers } = usePointer(viewer, picture.pieces, grab);

const hovered = computed(() => pointer.value && selection.hovered && summaryOf(document.workspace!, selection.hovered));
const tipPlace = computed(() => {
  const [[x, y], { clientWidth, clientHeight }] = [pointer.value!, canvas.value!];
  const [isLeft, isAbove] = [x > clientWidth - 300, y > clientHeight - 110];
  return {
    left: `${x + (isLeft ? -16 : 16)}px`,
    top: `${y + (isAbove ? -16 : 16)}px`,
    translate: `${isLeft ? -100 : 0}% ${isAbove ? -100 : 0}%`,
  };
});
</script>

<template>
  <section class="preview" aria-label="3D">
    <PreviewOutage v-if="outage" :outage="outage" @retry="start" />
    <div class="picture" :class="{ off: outage }">
      <div class="stage">
        <canvas
          ref="canvas"
          class="space"
          :class="{ pointing: hovered }"
          role="application"
          aria-label="3D view"
          tabindex="0"
          :aria-busy="isWorking || viewer?.isBehind.value"
          v-on="handlers"
        />
        <canvas
          ref="compass"
          class="compass"
          role="img"
          aria-label="Axes and scale"
          :style="{ width: `${COMPASS.width}px` }"
        />
        <div class="controls row" role="toolbar" aria-label="3D tools">
          <ActionButton v-for="view in VIEWS" :key="view" class="quiet" :action="`look${view}`" :text="view" />
          <select v-model="preview.colouring" aria-label="Colour by" title="Colour by">
            <option v-for="(label, value) in COLOURINGS" :key="value" :value="value">{{ label }}</option>
          </select>
          <ActionButton
            class="quiet"
            action="toggleProtections"
            :icon="Cylinder"
            :aria-pressed="preview.showsProtections"
          />
          <ActionButton class="quiet" action="exportPng" :icon="ImageDown" />
          <ActionButton class="quiet" action="exportGltf" :icon="Download" />
        </div>
        <div v-if="hovered" class="popup tip" role="tooltip" :style="tipPlace">
          <strong>{{ hovered.name }}</strong>
          <div class="muted">{{ [hovered.type, hovered.detail].filter(Boolean).join(' · ') }}</div>
        </div>
      </div>
      <ul class="key row wrap muted" aria-label="3D legend">
        <ChangeKey />
        <li v-if="model?.isOverview && picture.detailed.value.size === 0">Bundles only: zoom in for the parts</li>
        <li v-if="scheme.title">
          <strong>{{ scheme.title }}</strong>
        </li>
        <li v-for="{ label, css } in scheme.legend" :key="label" class="row">
          <i :style="{ background: css }" />{{ label }}
        </li>
      </ul>
    </div>
    <p
      v-if="
        !model || (model.pieces.length > 0 && (isWorking || viewer?.isBehind.value) && viewer && !viewer.hasShown.value)
      "
      class="waiting muted"
    >
      Building the model…
    </p>
    <PreviewNotes v-if="model" :model="model" @zoom-to="zoomTo" />
  </section>
</template>

<style scoped>
.waiting {
  position: absolute;
  inset: 45% 0 auto;
  text-align: center;
}
.preview,
.picture,
.stage {
  position: relative;
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
  overflow: hidden;
  user-select: none;
}
.stage > * {
  position: absolute;
}
.space {
  width: 100%;
  height: 100%;
  outline: none;
}
.pointing {
  cursor: pointer !important;
}
.compass {
  right: 0;
  bottom: 0;
  pointer-events: none;
}
.controls {
  top: 4px;
  right: 4px;
  gap: 2px;
  border-radius: 5px;
  background: var(--paper);
  font-size: 12px;
}
.tip {
  z-index: 1;
  width: max-content;
  max-width: 280px;
  padding: 5px 8px;
  overflow-wrap: anywhere;
  pointer-events: none;
}
.key {
  gap: 0 12px;
  min-height: 24px;
  margin: 0;
  padding: 4px 10px;
  font-size: 11px;
  list-style: none;
}
.key i {
  flex: none;
  width: 9px;
  height: 9px;
  margin-right: -2px;
  border-radius: 2px;
}
/* The canvas keeps its size, so that the camera is as it was when the picture returns. */
.off {
  visibility: hidden;
}
</style>
