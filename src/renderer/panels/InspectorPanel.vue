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
import { FACTS_ORDER, sectionsFor } from './inspector/section';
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
const sections = computed(() => (document.current && selection.element ? sectionsFor(selection.element) : []));
const above = computed(() => sections.value.filter(({ order }) => order < FACTS_ORDER));
const below = computed(() => sections.value.filter(({ order }) => order >= FACTS_ORDER));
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
      <FactList :sheet="{ ...shown, lists: [] }" />
      <component :is="each.component" v-for="each in above" :key="each.key" v-bind="each.props" />
      <FactList :sheet="{ facts: [], lists: shown.lists }" />
      <component :is="each.component" v-for="each in below" :key="each.key" v-bind="each.props" />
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
