<script setup lang="ts">
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui';
import ElementList from '../features/find/ElementList.vue';
import PackagePanel from '../features/package/PackagePanel.vue';
import PartsPanel from '../features/parts/PartsPanel.vue';
import { tabsAt } from './all-features';
import { useShell } from './shell';

defineOptions({ isDelayedPanel: true });

const shell = useShell();
const tabs = tabsAt('sideTabs');
</script>

<template>
  <TabsRoot v-model="shell.tab" as="nav" class="side" aria-label="Contents">
    <TabsList class="tabs">
      <TabsTrigger value="harness">Harness</TabsTrigger>
      <TabsTrigger value="parts">Parts</TabsTrigger>
      <TabsTrigger value="package">Package</TabsTrigger>
      <TabsTrigger v-for="{ id, title } in tabs" :key="id" :value="id">{{ title }}</TabsTrigger>
    </TabsList>
    <TabsContent value="harness" class="page" tabindex="-1"><ElementList /></TabsContent>
    <TabsContent value="parts" class="page" tabindex="-1"><PartsPanel /></TabsContent>
    <TabsContent value="package" class="page" tabindex="-1"><PackagePanel /></TabsContent>
    <TabsContent v-for="{ id, component } in tabs" :key="id" :value="id" class="page" tabindex="-1"
      ><component :is="component"
    /></TabsContent>
  </TabsRoot>
</template>

<style scoped>
.side,
.page:not([hidden]) {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}
.tabs {
  display: flex;
}
.tabs button {
  flex: auto;
  height: 32px;
  padding: 0 2px;
  border-width: 0 0 2px;
  border-radius: 0;
  background: none;
  color: var(--muted);
  font-size: 12px;
}
.tabs button[data-state='active'] {
  border-color: var(--accent);
  color: var(--text);
}
</style>
