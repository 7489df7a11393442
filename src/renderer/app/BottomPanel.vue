<script setup lang="ts">
import { ChevronDown } from '@lucide/vue';
import { computed, onUpdated, ref } from 'vue';
import { tabsAt } from './all-features';
import { useShell } from './shell';

defineOptions({ isDelayedPanel: true });

const shell = useShell();
const tabs = tabsAt('bottomTabs');
const shown = computed(() => tabs.find(({ id }) => id === shell.bottomTab));

const height = ref(Math.max(240, Math.round(0.3 * innerHeight)));
const resize = (by: number) => (height.value = Math.min(Math.max(height.value + by, 100), innerHeight - 220));
function drag(event: PointerEvent): void {
  const grip = event.target as HTMLElement;
  if (event.type === 'pointerdown') grip.setPointerCapture(event.pointerId);
  else if (grip.hasPointerCapture(event.pointerId)) resize(grip.getBoundingClientRect().top + 3 - event.clientY);
}

// Closing the panel removes the button that has the focus, so the focus moves to the tab that was open.
const bar = ref<HTMLElement>();
let openTab: HTMLElement | null | undefined;
onUpdated(() => {
  if (!shown.value && document.activeElement === document.body) openTab?.focus();
  openTab = bar.value?.querySelector<HTMLElement>('[aria-expanded=true]');
});
</script>

<template>
  <section v-if="tabs.length > 0" class="bottom" aria-label="Problems and tables">
    <div
      v-if="shown"
      class="grip"
      role="separator"
      tabindex="0"
      aria-label="Height of the panel"
      :aria-valuenow="Math.round(height)"
      aria-valuemin="100"
      aria-valuemax="2000"
      @pointerdown="drag"
      @pointermove="drag"
      @keydown.up.prevent="resize(30)"
      @keydown.down.prevent="resize(-30)"
    />
    <div ref="bar" class="row bar">
      <button
        v-for="{ id, title, badge } in tabs"
        :key="id"
        :aria-expanded="id === shown?.id"
        @click="shell.bottomTab = id === shown?.id ? undefined : id"
      >
        {{ title }}<component :is="badge" v-if="badge" />
      </button>
      <span class="grow" />
      <button v-if="shown" aria-label="Close the panel" title="Close the panel" @click="shell.bottomTab = undefined">
        <ChevronDown :size="16" />
      </button>
    </div>
    <div v-if="shown" class="page" data-region="last" :style="{ height: `${height}px` }">
      <component :is="shown.component" />
    </div>
  </section>
</template>

<style scoped>
.bottom {
  position: relative;
  flex: none;
  border-top: 1px solid var(--line);
}
.grip {
  position: absolute;
  top: -3px;
  z-index: 1;
  width: 100%;
  height: 6px;
  cursor: ns-resize;
}
.bar {
  gap: 0;
}
.bar > button {
  border-width: 0 0 2px;
  border-color: transparent;
  border-radius: 0;
  background: none;
  color: var(--muted);
}
.bar > button[aria-expanded='true'] {
  border-color: var(--accent);
  color: var(--text);
}
.page {
  display: flex;
  flex-direction: column;
  max-height: 70vh;
  border-top: 1px solid var(--line);
}
</style>
