<script setup lang="ts">
import { computed, onMounted, ref, shallowRef, watch } from 'vue';
import { targetsFor } from '../../../core/commands/fields/constraints';
import { shortened } from '../../../core/drawing/labels';
import { ownersOf } from '../../../core/model/address';
import { classWords, statedName } from '../../../core/model/names';
import { wordsOf } from '../../../core/model/value-text';
import type { Vec } from '../../../core/model/vec';
import { useDocument } from '../../document/document';
import { nameOf } from '../../ui/element-labels';
import QuestionDialog from '../../ui/QuestionDialog.vue';
import VirtualList from '../../ui/VirtualList.vue';
import { useInspection, type TargetRequest } from '../inspector/store';

/**
 * With more candidates than this, only stated names and ids are searched, because derived names take long to work out.
 */
const MAX_FULL_SEARCH = 20_000;

const props = defineProps<{ request: TargetRequest }>();
const [document, inspection] = [useDocument(), useInspection()];
const { file, field, except } = props.request;
const [query, input, list] = [ref(''), ref<HTMLElement>(), ref<{ focusFirst(): void }>()];
const chosen = shallowRef<Vec<unknown>>();

const ownerName = (target: Vec<unknown>): string => ownersOf(target).map(statedName).filter(Boolean).at(-1) ?? '';
const targets = computed(() => (document.current ? targetsFor(file, field).filter((each) => each !== except) : []));
const index = computed(() =>
  targets.value.map((target) => {
    const isLongList = targets.value.length > MAX_FULL_SEARCH;
    const name = (isLongList ? target.name : nameOf(target)).toLowerCase();
    return {
      target,
      name,
      text: `${name} ${target.id} ${isLongList ? '' : `${ownerName(target)} ${classWords(target)}`}`.toLowerCase(),
    };
  }),
);
const rows = computed(() => {
  const wanted = query.value.trim().toLowerCase();
  if (!wanted) return targets.value;
  const words = wanted.split(/\s+/);
  const rank = ({ name }: { name: string }): number => (name === wanted ? 0 : name.includes(wanted) ? 1 : 2);
  const found = index.value.filter(({ text }) => words.every((word) => text.includes(word)));
  return found.sort((a, b) => rank(a) - rank(b)).map(({ target }) => target);
});
watch(rows, () => (chosen.value = query.value.trim() ? rows.value[0] : undefined));

/**
 * The field of the file's root that owns such targets, if there is one. Units and part numbers belong to the root, so a
 * missing one can be created from this dialog.
 */
const rootField = [...file.root.vecClass!.fields.values()].find(
  ({ kind, type }) => kind === 'owned' && type === field.target,
);

function finish(target: Vec<unknown> | undefined): void {
  inspection.close(props.request);
  if (target) props.request.done(target);
}
// The dialog first gives the focus to its button, so this has to come later.
onMounted(() => setTimeout(() => input.value?.focus()));
</script>

<template>
  <QuestionDialog
    :question="wordsOf(field.name)"
    :detail="
      field.target
        ? `${wordsOf(field.target)}: ${targets.length} in this file.`
        : 'No version of the schema names the class of this target, so every element is offered.'
    "
    yes="Choose"
    @answer="$event ? chosen && finish(chosen) : finish(undefined)"
  >
    <input
      ref="input"
      v-model="query"
      type="search"
      placeholder="Name, owner or XML id"
      aria-label="Find a target"
      @keydown.enter.prevent="chosen && finish(chosen)"
      @keydown.down.prevent="list?.focusFirst()"
    />
    <div class="targets">
      <VirtualList
        ref="list"
        label="Targets"
        :rows="rows"
        :is-selected="(row) => row === chosen"
        @pick="chosen = $event"
        @activate="finish"
      >
        <template #default="{ row }">
          <span class="clip" :title="`${nameOf(row)}\n${row.id}`">{{ shortened(nameOf(row), 42) }}</span>
          <span class="where grow clip muted">{{
            [classWords(row), ownerName(row)].filter(Boolean).join(' in ')
          }}</span>
        </template>
      </VirtualList>
    </div>
    <template #aside>
      <button
        v-if="rootField"
        type="button"
        @click="inspection.open({ owner: file.root, field: rootField, done: finish })"
      >
        New…
      </button>
    </template>
  </QuestionDialog>
</template>

<style scoped>
.targets {
  display: flex;
  height: min(290px, 40vh);
  border: 1px solid var(--line);
  border-radius: 5px;
}
.where {
  font-size: 12px;
  text-align: right;
}
</style>
