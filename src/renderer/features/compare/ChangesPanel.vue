<script setup lang="ts">
import { ArrowLeftRight } from '@lucide/vue';
import { computed, onBeforeUnmount, ref, shallowRef, watch } from 'vue';
import { tallyOf, type Change } from '../../../core/compare/change';
import { columnsOf } from '../../../core/reports/columns';
import ActionButton from '../../app/ActionButton.vue';
import { useSelection } from '../../document/selection';
import DataTable from '../../ui/table/DataTable.vue';
import ChangeFields from './ChangeFields.vue';
import ChangeSign from './ChangeSign.vue';
import { useCompare } from './store';

const [compare, selection] = [useCompare(), useSelection()];
const changes = computed(() => compare.comparison?.changes ?? []);
const filter = ref('');
const table = ref<{ focusFirst(): void }>();

const { field } = columnsOf<Change>();
const columns = computed(() => [
  field('name', 'Name'),
  field('change', 'Change'),
  field('kind', 'Kind'),
  ...(new Set(changes.value.map(({ member }) => member)).size > 1 ? [field('member', 'Member')] : []),
  field('summary', 'What'),
]);

const names = computed(() => {
  const { workspace, isOpening } = compare.other!;
  const pair = isOpening ? ['as opened', 'now'] : [workspace.name, 'the open file'];
  return compare.side ? pair : pair.reverse();
});

const state = computed(() =>
  compare.isBusy ? 'Comparing…' : compare.isStale ? 'Out of date: edited since' : tallyOf(changes.value),
);

/** Returns nothing if an edit since the comparison has removed the element. */
function elementInOpenFile(change: Change | undefined) {
  const element = change?.elements[compare.side];
  return element?.exists ? element : undefined;
}
/** The picked row, if it has no element in the open file that could be selected instead. */
const picked = shallowRef<Change>();
const isSameRow = (a: Change, b?: Change): boolean =>
  a.name === b?.name && a.member === b.member && a.elements.every((element, side) => element === b.elements[side]);
const current = computed(() => {
  const { element } = selection;
  const wanted = [element, element?.closest('OccurrenceOrUsage')].filter(Boolean);
  if (!element) return changes.value.find((change) => isSameRow(change, picked.value));
  return wanted.map((each) => changes.value.find((change) => elementInOpenFile(change) === each)).find(Boolean);
});
watch(
  () => selection.element,
  (element) => element && (picked.value = undefined),
);

function pick(change: Change, isRevealing = false): void {
  const [element, ghost] = [elementInOpenFile(change), change.elements[1 - compare.side]];
  picked.value = element ? undefined : change;
  selection.select(element ?? (change.type === 'PackageMember' ? change.name : undefined));
  if (isRevealing && element) selection.reveals++;
  else if (isRevealing && ghost) compare.ghostToReveal = { ghost };
}
const hover = (change?: Change): void => selection.hover(elementInOpenFile(change));
onBeforeUnmount(hover);
</script>

<template>
  <div v-if="!compare.other" class="row start">
    <ActionButton action="compareWith" text="Compare with…" />
    <ActionButton action="compareSinceOpening" text="Changes since opening" />
    <span class="muted">Elements are matched by meaning, so new XML ids, order and units are no changes.</span>
  </div>
  <template v-else>
    <div class="row sides">
      <span class="clip"><span class="muted">Older:</span> {{ names[0] }}</span>
      <ActionButton v-if="!compare.other.isOpening" class="quiet" action="compareSwap" :icon="ArrowLeftRight" />
      <span class="clip"><span class="muted">Newer:</span> {{ names[1] }}</span>
      <strong class="grow clip">{{ state }}</strong>
      <ActionButton v-if="compare.isStale && !compare.isBusy" action="compareAgain" text="Compare again" />
      <input
        v-model="filter"
        type="search"
        placeholder="Filter"
        aria-label="Filter the changes"
        @keydown.down.prevent="table?.focusFirst()"
      />
      <ActionButton action="compareStop" text="Stop" />
    </div>
    <p v-if="compare.comparison?.notices.length" class="sides muted">{{ compare.comparison.notices.join(' ') }}</p>
    <div class="halves" :style="{ '--middle': columns.length - 2 }">
      <DataTable
        ref="table"
        label="Changes"
        :columns="columns"
        :rows="changes"
        :filter="filter"
        :aria-busy="compare.isBusy"
        :empty="
          compare.isBusy
            ? ''
            : compare.isStale
              ? 'The two said the same before the last edits.'
              : 'The two say the same.'
        "
        :is-selected="(row) => row === current"
        @pick="pick($event)"
        @activate="pick($event, true)"
        @hover="hover"
      >
        <template #cell="{ row, column, text }"
          ><ChangeSign v-if="column.key === 'change'" :change="row.change" />{{ text }}</template
        >
      </DataTable>
      <div v-if="current" class="chosen-change" tabindex="0" role="group" aria-label="The chosen change">
        <ChangeFields :change="current" />
      </div>
    </div>
  </template>
</template>

<style scoped>
.start {
  padding: 10px 8px;
}
.sides {
  margin: 0;
  padding: 4px 8px;
  border-bottom: 1px solid var(--line);
}
.sides strong {
  margin-left: 8px;
}
.sides input {
  width: 130px;
}
.halves {
  display: flex;
  flex: 1;
  min-height: 0;
}
/* CAD names are long, and must not push what has changed out of sight. */
.halves > .data-table {
  --tracks: minmax(9ch, 20%) repeat(var(--middle), 13ch) minmax(0, 1fr) !important;
  grid-template-columns: minmax(0, 1fr);
}
.chosen-change {
  flex: 0 0 36%;
  overflow: auto;
  border-left: 1px solid var(--line);
}
</style>
