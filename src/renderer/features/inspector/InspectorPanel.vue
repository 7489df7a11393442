<script setup lang="ts">
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui';
import { computed, watch } from 'vue';
import type { Workspace } from '../../../core/package/workspace';
import { useShell } from '../../app/shell';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import { useSliced } from '../../document/slices';
import { summaryOf } from '../../ui/element-labels';
import DocumentsOverview from '../documents/DocumentsOverview.vue';
import FieldTable from '../fields/FieldTable.vue';
import UsedBy from '../fields/UsedBy.vue';
import XmlText from '../fields/XmlText.vue';
import ImportSummary from '../package/ImportSummary.vue';
import MemberInspector from '../package/MemberInspector.vue';
import PartUses from '../parts/PartUses.vue';
import SpliceInspector from '../splices/SpliceInspector.vue';
import { wiresAmong } from '../wires/cells/wire-values';
import ElementEditor from './ElementEditor.vue';
import FactList from './FactList.vue';
import { factsOf, fileFacts, hasFacts } from './facts';
import InspectorHeader from './InspectorHeader.vue';
import MultipleSelection from './MultipleSelection.vue';
import { LISTS_ORDER, sectionsFor } from './section';
import { useInspection, type InspectorTab } from './store';

defineOptions({ isDelayedPanel: true });

const PAGES = { fields: FieldTable, uses: UsedBy, xml: XmlText };

const [document, inspection, selection, shell] = [useDocument(), useInspection(), useSelection(), useShell()];
function* readFileFactsTask(workspace: Workspace) {
  yield;
  return fileFacts(workspace);
}
const { result: overview } = useSliced(
  'list',
  () => document.workspace,
  () => document.current && readFileFactsTask(document.current.workspace),
);
const shown = computed(() => {
  const [workspace, element] = [document.current?.workspace, selection.element];
  if (!workspace) return undefined;
  return element ? summaryOf(workspace, element) : { type: 'Nothing selected', name: overview.value?.name ?? '' };
});
const key = computed(() => selection.element && `${document.memberOf(selection.element)} ${selection.element.row}`);
/** A wire that is written anew keeps its id. Its editor must stay too, or the field with the focus would go. */
const editorKey = computed(() => {
  const { element } = selection;
  return element && wiresAmong([element]).length > 0 ? `${document.memberOf(element)} ${element.id}` : key.value;
});
const sections = computed(() => (document.current && selection.element ? sectionsFor(selection.element) : []));
const sectionsAboveLists = computed(() => sections.value.filter(({ order }) => order < LISTS_ORDER));
const sectionsBelowLists = computed(() => sections.value.filter(({ order }) => order >= LISTS_ORDER));

const hasOverview = computed(() => !selection.element || hasFacts(selection.element) || sections.value.length > 0);
const tab = computed({
  get(): InspectorTab {
    if (!selection.element) return 'overview';
    return inspection.tab === 'overview' && !hasOverview.value ? 'fields' : inspection.tab;
  },
  // An element without an overview opens on its fields. Choosing that tab must not hide the next element's overview.
  set: (next) => (inspection.tab = next === 'fields' && !hasOverview.value ? 'overview' : next),
});
const sheet = computed(() => {
  if (tab.value !== 'overview' || !document.current) return undefined;
  return selection.element ? factsOf(document.current.workspace, selection.element) : overview.value;
});
watch(
  () => shell.isRenaming,
  (isRenaming) => isRenaming && (inspection.tab = 'overview'),
);
</script>

<template>
  <aside class="inspector stack" aria-label="Inspector">
    <MemberInspector v-if="selection.member" :member="selection.member" />
    <MultipleSelection v-else-if="selection.elements.length > 1" />
    <template v-else-if="shown">
      <InspectorHeader :type="shown.type" :name="shown.name" :element="selection.element" />
      <PartUses v-if="selection.element" :element="selection.element" />
      <TabsRoot v-model="tab" class="stack pages">
        <TabsList v-if="selection.element" class="tabs" aria-label="Views of the element">
          <TabsTrigger v-if="hasOverview" value="overview">Overview</TabsTrigger>
          <TabsTrigger value="fields">Fields</TabsTrigger>
          <TabsTrigger value="uses">Used by</TabsTrigger>
          <TabsTrigger value="xml">XML</TabsTrigger>
        </TabsList>
        <TabsContent :value="tab" class="stack pages" tabindex="-1">
          <template v-if="sheet">
            <ElementEditor v-if="selection.editable[0]" :key="editorKey" :element="selection.editable[0]">
              <SpliceInspector v-if="selection.splice" :splice="selection.splice" />
              <FactList :sheet="{ ...sheet, lists: [] }" />
            </ElementEditor>
            <FactList v-else :sheet="{ ...sheet, lists: [] }" />
            <component :is="each.component" v-for="each in sectionsAboveLists" :key="each.key" v-bind="each.props" />
            <FactList :sheet="{ facts: [], lists: sheet.lists }" />
            <component :is="each.component" v-for="each in sectionsBelowLists" :key="each.key" v-bind="each.props" />
            <FactList v-if="selection.element" :sheet="{ facts: [['XML id', selection.element.id]], lists: [] }" />
            <template v-else>
              <DocumentsOverview />
              <ImportSummary />
            </template>
          </template>
          <component :is="PAGES[tab]" v-else-if="tab !== 'overview'" :key="key" :element="selection.element!" />
        </TabsContent>
      </TabsRoot>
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
.pages {
  gap: 12px;
}
.tabs {
  display: flex;
  gap: 2px;
  margin-top: -6px;
  border-bottom: 1px solid var(--line);
}
.tabs button {
  padding: 0 8px;
  border-width: 0 0 2px;
  border-color: transparent;
  border-radius: 0;
  background: none;
  color: var(--muted);
}
.tabs button[data-state='active'] {
  border-color: var(--accent);
  color: var(--text);
}
</style>
