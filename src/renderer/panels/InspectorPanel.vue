<script setup lang="ts">
import { computed } from 'vue';
import { useDocument } from '../stores/document';
import { useSelection } from '../stores/selection';
import { summaryOf } from './describe';
import ElementEditor from './inspector/ElementEditor.vue';
import FactList from './inspector/FactList.vue';
import { factsOf, fileFacts } from './inspector/facts';
import ImportSummary from './inspector/ImportSummary.vue';
import MemberInspector from './inspector/MemberInspector.vue';
import SeveralInspector from './inspector/SeveralInspector.vue';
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
    <SeveralInspector v-else-if="selection.elements.length > 1" />
    <template v-else-if="shown">
      <header>
        <h3>{{ shown.type }}</h3>
        <h2>{{ shown.name }}</h2>
      </header>
      <SpliceInspector v-if="selection.splice" :splice="selection.splice" />
      <ElementEditor v-if="selection.editable[0]" :key="selection.element!.id" :element="selection.editable[0]" />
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
