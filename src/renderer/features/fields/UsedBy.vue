<script setup lang="ts">
import { computed, onBeforeUnmount } from 'vue';
import { shortened } from '../../../core/drawing/labels';
import { groupBy } from '../../../core/lists';
import { ownsId } from '../../../core/model/address';
import { classWords } from '../../../core/model/names';
import { wordsOf } from '../../../core/model/value-text';
import type { Vec } from '../../../core/model/vec';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import { nameOf } from '../../ui/element-labels';
import VirtualList from '../../ui/VirtualList.vue';

const props = defineProps<{ element: Vec<unknown> }>();
const [document, selection] = [useDocument(), useSelection()];
onBeforeUnmount(() => selection.hover(undefined));
const rows = computed(() => {
  const uses = document.current && ownsId(props.element) ? props.element.uses() : [];
  const groups = groupBy(uses, ({ owner, field }) => `${classWords(owner)} · ${wordsOf(field)}`);
  return [...groups].flatMap(([title, own]): { title?: string; count?: number; owner?: Vec }[] => [
    { title, count: own.length },
    ...own,
  ]);
});
</script>

<template>
  <p v-if="rows.length === 0" class="muted">Nothing in this file points to it.</p>
  <div v-else class="uses">
    <VirtualList
      label="Used by"
      :rows="rows"
      :is-selected="() => false"
      @activate="({ owner }) => owner && selection.reveal(owner)"
      @hover="selection.hover($event?.owner)"
    >
      <template #default="{ row }">
        <span v-if="row.owner" class="user clip" :title="`${nameOf(row.owner)}\n${row.owner.id}`">{{
          shortened(nameOf(row.owner), 36)
        }}</span>
        <template v-else>
          <strong class="grow clip" :title="row.title">{{ row.title }}</strong>
          <span class="muted">{{ row.count }}</span>
        </template>
      </template>
    </VirtualList>
  </div>
</template>

<style scoped>
.uses {
  display: flex;
  height: calc(100vh - 260px);
  margin: 0 -10px;
}
.user {
  padding-left: 12px;
  color: var(--accent);
}
</style>
