<script setup lang="ts">
import { computed } from 'vue';
import { useDocument } from '../stores/document';
import { useSelection } from '../stores/selection';
import { summaryOf } from './describe';
import FactList from './inspector/FactList.vue';
import { factsOf, fileFacts } from './inspector/facts';
import ImportSummary from './inspector/ImportSummary.vue';
import MemberInspector from './inspector/MemberInspector.vue';
import SpliceInspector from './inspector/SpliceInspector.vue';

const [document, selection] = [useDocument(), useSelection()];
const shown = computed(() => {
  const [workspace, element] = [document.current?.workspace, selection.element];
  if (!workspace) return undefined;
  return element
    ? { ...summaryOf(workspace, element), ...factsOf(workspace, element) }
    : { type: 'Nothing selected', ...fileFacts(workspace) };
});
</script>

<template>
  <aside class="inspector stack" aria-label="Inspector">
    <MemberInspector v-if="selection.member" :member="selection.member" />
    <template v-else-if="shown">
      <header>
        <h3>{{ shown.type }}</h3>
        <h2>{{ shown.name }}</h2>
      </header>
      <SpliceInspector v-if="selection.splice" :splice="selection.splice" />
      <FactList :sheet="shown" />
      <ImportSummary v-if="!selection.element" />
    </template>
  </aside>
</template>

<style scoped>
.inspector {
  gap: 12px;
  padding: 10px 12px;
  overflow: auto;
}
.inspector > :deep(*) {
  flex: none;
}
</style>
