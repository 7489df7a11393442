<script setup lang="ts">
import { computed } from 'vue';
import { ITEM_LISTS } from '../../../core/describe/item-lists';
import { versionedTitle } from '../../../core/describe/outline';
import { leadingDocument } from '../../../core/harness/parts/documents';
import { useDocument } from '../../document/document';
import ElementLink from '../../ui/ElementLink.vue';
import { useItemLists } from './store';

const [document, items] = [useDocument(), useItemLists()];
const shown = computed(() => {
  const { workspace } = document.current!;
  const leading = leadingDocument(workspace);
  const lists = ITEM_LISTS.map((list, index) => ({ title: list.title, count: list.count(workspace), index }));
  return { leading, name: leading && versionedTitle(leading), lists: lists.filter(({ count }) => count > 0) };
});
</script>

<template>
  <section v-if="shown.leading" class="stack tight" aria-label="In this file">
    <h3>In this file</h3>
    <ElementLink :to="shown.leading">Title block of {{ shown.name }}</ElementLink>
    <button v-for="{ title, count, index } in shown.lists" :key="title" class="link" @click="items.show(index)">
      {{ title }} ({{ count }})
    </button>
  </section>
</template>
