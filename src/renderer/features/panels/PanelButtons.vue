<script setup lang="ts">
import {
  PanelBottomClose,
  PanelBottomOpen,
  PanelLeftClose,
  PanelLeftOpen,
  PanelRightClose,
  PanelRightOpen,
} from '@lucide/vue';
import ActionButton from '../../app/ActionButton.vue';
import { usePanels } from './store';

const panels = usePanels();
const BUTTONS = [
  ['left', 'toggleLeftPanel', PanelLeftOpen, PanelLeftClose],
  ['bottom', 'toggleBottomPanel', PanelBottomOpen, PanelBottomClose],
  ['right', 'toggleRightPanel', PanelRightOpen, PanelRightClose],
] as const;
</script>

<template>
  <span class="buttons">
    <ActionButton
      v-for="[place, action, opens, folds] in BUTTONS"
      :key="place"
      class="quiet"
      :action="action"
      :icon="panels.isFolded(place) ? opens : folds"
      :aria-expanded="!panels.isFolded(place)"
    />
  </span>
</template>

<style scoped>
.buttons {
  display: flex;
  flex: none;
}
.buttons > button {
  min-height: 24px;
}
</style>
