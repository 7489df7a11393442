<script setup lang="ts">
import { Lock, TriangleAlert } from '@lucide/vue';
import { computed, onBeforeUnmount, ref } from 'vue';
import { savingText } from '../../../core/commands/splices/optimise-splices';
import type { Review } from '../../../core/optimiser/review';
import { counted, figure, listed } from '../../../core/wording';
import { useMessages } from '../../app/messages';
import { useSelection } from '../../document/selection';
import { parseMeasure, whyNoMeasure } from '../../drawing/tools/shared/spot';
import CommitInput from '../../ui/CommitInput.vue';
import DataTable from '../../ui/table/DataTable.vue';
import type { Sorting } from '../../ui/table/sorting';
import { useLimits } from '../checks/limits';
import { COLUMNS, sidesText, fullPositionText } from './columns';
import { useSpliceRules } from './splice-rules';
import { useOptimiser } from './store';

const [optimiser, rules, selection] = [useOptimiser(), useSpliceRules(), useSelection()];
const sorting = ref<Sorting | undefined>({ key: 'name', isDescending: false });
const partOf = (row: Review) => row.splice.inFile.part;
const isSelected = (row: Review): boolean => selection.elements.includes(partOf(row));
const isTicked = (row: Review): boolean => optimiser.isTicked(row);
const settings = useLimits();
const limitCount = computed(() => Object.values(rules.limits).filter((each) => typeof each === 'number').length);
const movable = computed(() => optimiser.reviews.filter(({ verdict }) => verdict !== 'stays'));
const current = computed(() =>
  optimiser.reviews.length === 1 ? optimiser.reviews[0] : optimiser.reviews.find(isSelected),
);
const summary = computed(() => {
  const count = optimiser.accepted.length;
  if (optimiser.unconfirmedCount) return '';
  if (optimiser.isBusy) return 'Working out the best spots…';
  const heavier = movable.value.filter((row) => row.addsCopper && row.verdict === 'declined').length;
  const unticked = heavier > 0 ? ` Not ticked: ${counted(heavier, 'move')} that would add copper.` : '';
  if (count > 0) return `Moving ${counted(count, 'splice')} ${savingText(optimiser.total)}.${unticked}`;
  return movable.value.length > 0 ? `No move is accepted.${unticked}` : 'Nothing to move.';
});

function setClearance(text: string): void {
  const mm = parseMeasure(text);
  if (mm === undefined || mm > 1e9) useMessages().fail('The clearance was not changed', whyNoMeasure(text));
  else rules.setClearance(mm);
}

function tickCurrent({ target }: KeyboardEvent): void {
  const row = current.value;
  if ((target as HTMLElement).role === 'grid' && row && row.verdict !== 'stays') optimiser.toggle(row);
}

const hover = (row?: Review): void => selection.hover(row && partOf(row));
onBeforeUnmount(hover);
</script>

<template>
  <div class="row tools">
    <label class="row">
      <input
        type="checkbox"
        :checked="movable.length > 0 && movable.every(isTicked)"
        :indeterminate="movable.some(isTicked) && !movable.every(isTicked)"
        :disabled="movable.length === 0"
        :title="movable.length === 0 ? 'No splice has a better place.' : undefined"
        aria-label="Accept all"
        @change="optimiser.acceptAll(!movable.every(isTicked))"
      />
      All
    </label>
    <label class="row" title="From the body to any branch point, connector, fixing, grommet or other splice">
      Clearance
      <CommitInput class="clearance" inputmode="decimal" :value="figure(rules.clearanceMm)" @commit="setClearance" /> mm
    </label>
    <label class="row" title="An inline splice goes only where wires reach it from both sides">
      <input type="checkbox" :checked="rules.limits.bothSides" @change="rules.toggleBothSides()" />
      Both sides
    </label>
    <button title="Wires on a side, ratios of cross-sections, and the shortest wire" @click="settings.isEditing = true">
      Limits{{ limitCount ? ` (${limitCount})` : '' }}…
    </button>
    <button
      v-if="rules.excluded.length > 0"
      :title="`Allow ${listed(rules.excluded.map((each) => each.name))} again`"
      @click="rules.toggleExclusion(rules.excluded)"
    >
      Clear exclusions
    </button>
    <button v-if="optimiser.only" @click="optimiser.review(undefined)">All splices</button>
    <span class="grow clip" role="status" aria-label="Saving" :title="summary">{{ summary }}</span>
    <button
      class="primary"
      :disabled="optimiser.isBusy || optimiser.accepted.length === 0"
      :title="
        optimiser.isBusy || optimiser.accepted.length === 0
          ? 'The search must finish, and a proposal must be ticked.'
          : undefined
      "
      @click="optimiser.apply()"
    >
      Apply
    </button>
  </div>
  <p v-if="optimiser.unconfirmedCount" class="row waiting">
    Planning all {{ optimiser.unconfirmedCount }} splices takes minutes. For one, select it and choose “Find the best
    spot”.
    <button @click="optimiser.confirmPlanAll()">Plan all</button>
  </p>
  <DataTable
    v-else
    v-model:sorting="sorting"
    label="Proposals"
    :columns="COLUMNS"
    :rows="optimiser.reviews"
    :empty="optimiser.isBusy ? '' : 'This harness has no splices.'"
    :is-selected="isSelected"
    :aria-busy="optimiser.isBusy"
    @pick="selection.select(partOf($event))"
    @activate="selection.reveal(partOf($event))"
    @hover="hover"
    @keydown.space="tickCurrent"
  >
    <template #cell="{ row, column, text }">
      <span v-if="column.key === 'name'" class="row">
        <input
          v-if="row.verdict !== 'stays'"
          type="checkbox"
          tabindex="-1"
          :checked="isTicked(row)"
          :aria-label="`Accept ${text}`"
          @click.stop="optimiser.toggle(row)"
        />
        <Lock v-else-if="rules.locked.includes(partOf(row))" :size="13" aria-label="Locked" />
        <TriangleAlert v-else-if="row.fault" class="loss" :size="13" aria-label="Breaks a rule" />
        <span v-else class="gap" />
        <span class="clip">{{ text }}</span>
      </span>
      <span
        v-else
        :title="fullPositionText(row, column.key)"
        :class="row.verdict !== 'accepted' ? 'muted' : column.unit && /^-\d/.test(text) && 'loss'"
        >{{ text }}</span
      >
    </template>
  </DataTable>
  <p v-if="current" class="details" role="note" aria-label="Proposal">
    <strong>{{ current.splice.inFile.name }}</strong> {{ sidesText(current, true) }}
    <span class="muted">{{ current.notes.join(' ') }}</span>
  </p>
</template>

<style scoped>
.waiting {
  margin: 8px;
}
.tools {
  gap: 12px;
  padding: 4px 8px;
  border-bottom: 1px solid var(--line);
  white-space: nowrap;
}
.clearance {
  width: 52px;
  text-align: right;
}
input[type='checkbox'],
.gap {
  flex: none;
  width: 13px;
  margin: 0;
}
.loss {
  color: var(--warning);
}
.details .muted {
  margin-left: 10px;
}
.details {
  flex: none;
  max-height: 56px;
  padding: 3px 8px;
  overflow: auto;
  border-top: 1px solid var(--line);
  font-size: 12px;
}
</style>
