<script setup lang="ts">
import { ChevronDown } from '@lucide/vue';
import { computed, onUpdated, ref, watch } from 'vue';
import PanelGrip from '../features/panels/PanelGrip.vue';
import { usePanels } from '../features/panels/store';
import { tabsAt } from './all-features';
import { useShell } from './shell';

defineOptions({ isDelayedPanel: true });

const [panels, shell] = [usePanels(), useShell()];
const tabs = tabsAt('bottomTabs');
const shown = computed(() => tabs.find(({ id }) => id === shell.bottomTab));
// The stored tab may be one that this release does not have.
if (!shown.value) shell.bottomTab = undefined;
// Unfolding the panel asks for that tab again.
watch(
  () => !!shell.bottomTab && !shown.value,
  (isUnknown) => isUnknown && (shell.bottomTab = tabs[0]?.id),
);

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
    <PanelGrip v-if="shown" place="bottom" />
    <div ref="bar" class="row wrap bar">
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
    <div v-if="shown" class="page" data-region="last" :style="{ height: `${panels.sizeOf('bottom')}px` }">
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
  border-top: 1px solid var(--line);
}
</style>
