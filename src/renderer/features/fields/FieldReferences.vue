<script setup lang="ts">
import { ArrowUp, Pencil, X } from '@lucide/vue';
import { computed } from 'vue';
import { classWords } from '../../../core/model/names';
import type { Field } from '../../../core/model/schema';
import type { Vec } from '../../../core/model/vec';
import { useDocument } from '../../document/document';
import ElementLink from '../../ui/ElementLink.vue';
import IconButton from '../../ui/IconButton.vue';
import { usePaging } from '../../ui/use-paging';
import { useInspection } from '../inspector/store';
import { replaceableAmong, useReplacement } from '../replacement/store';
import AddOrMore from './AddOrMore.vue';
import { setTargets } from './edits';

const props = defineProps<{ element: Vec<unknown>; field: Field; label: string }>();
const [document, inspection] = [useDocument(), useInspection()];
const ids = computed(() => (document.current ? [...props.element.refIds(props.field.name)] : []));
const { shown, hidden, showMore } = usePaging(() => ids.value.map((id) => ({ id, to: props.element.file.byId(id) })));

function replaceTargets(at: number, count: number, ...added: string[]): void {
  setTargets(props.element, props.field.name, [...ids.value.slice(0, at), ...added, ...ids.value.slice(at + count)]);
}

function pick(at: number): void {
  const { element, field } = props;
  // Another part number alone would leave the roles and cavities with the old part.
  const replaced = field.name === 'Part' ? replaceableAmong([element]) : [];
  if (replaced.length > 0) return useReplacement().open(replaced);
  inspection.open({ file: element.file, field, except: element, done: ({ id }) => replaceTargets(at, 1, id) });
}
</script>

<template>
  <div>
    <div v-for="({ id, to }, i) in shown" :key="i" class="entry">
      <ElementLink v-if="to" class="grow" :to="to" :title="`${classWords(to)} · ${id}`" />
      <span v-else class="error grow">{{ id }} is not in the file</span>
      <IconButton
        v-if="i > 0"
        :icon="ArrowUp"
        :label="`Move ${label} ${i + 1} up`"
        @click="replaceTargets(i - 1, 2, id, ids[i - 1]!)"
      />
      <IconButton :icon="Pencil" :label="`Change ${label}${i > 0 ? ` ${i + 1}` : ''}`" @click="pick(i)" />
      <IconButton
        v-if="ids.length > field.min"
        :icon="X"
        :label="`Remove ${label}${i > 0 ? ` ${i + 1}` : ''}`"
        @click="replaceTargets(i, 1)"
      />
    </div>
    <AddOrMore
      :label="label"
      :can-add="field.isList || ids.length === 0"
      :hidden="hidden"
      @add="pick(ids.length)"
      @more="showMore"
    />
  </div>
</template>

<style scoped>
.entry {
  display: flex;
  align-items: baseline;
}
</style>
