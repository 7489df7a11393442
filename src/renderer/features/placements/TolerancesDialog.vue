<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { reactive, ref } from 'vue';
import type { Command } from '../../../core/commands';
import { messageOf, refuse } from '../../../core/errors';
import {
  defaultTolerancesOf,
  TOLERANCE_TYPES,
  toleranceText,
  type ToleranceType,
} from '../../../core/harness/placements/tolerances';
import { asSentence } from '../../app/messages';
import { useShell } from '../../app/shell';
import { useDocument } from '../../document/document';
import { useDrawing } from '../../drawing/store';
import QuestionDialog from '../../ui/QuestionDialog.vue';
import { lengthIn, lengthText, toleranceIn } from '../../ui/typed-measures';

const TITLES: Record<ToleranceType, string> = {
  MeasurementChains: 'Dimensions',
  FixingDistances: 'Dimensions to a fixing',
  SegmentLengths: 'Segment lengths',
  WireLengths: 'Wire lengths',
  Default: 'Anything else',
};
const [document, shell, topology] = [useDocument(), useShell(), useDrawing().topology!];
const stated = (type: ToleranceType) =>
  defaultTolerancesOf(topology.file, type).map((row) => ({
    from: lengthText(row.fromMm),
    to: row.toMm === Infinity ? '' : lengthText(row.toMm),
    tolerance: toleranceText(row),
  }));
// The standard does not list the type "default", so it is offered only to a file that uses it.
const types = TOLERANCE_TYPES.filter((type) => type !== 'Default' || stated(type).length > 0);
const tables = reactive(types.map((type) => ({ type, rows: stated(type) })));
const problem = ref('');

function commandFor({ type, rows }: (typeof tables)[number]): Command {
  const ranges = rows.map(({ from, to, tolerance }) => ({
    fromMm: lengthIn(from),
    toMm: to.trim() ? lengthIn(to) : undefined,
    ...(toleranceIn(tolerance.trim()) ?? refuse('a range has no tolerance')),
  }));
  return { op: 'setDefaultTolerances', type, ranges, topology: topology.id, member: document.memberOf(topology) };
}

function answer(isYes: boolean): void {
  const changed = tables.filter(({ type, rows }) => JSON.stringify(rows) !== JSON.stringify(stated(type)));
  try {
    if (isYes) document.applyAll('Set default tolerances', changed.map(commandFor));
    shell.isEditingTolerances = false;
  } catch (error) {
    problem.value = asSentence(messageOf(error));
  }
}
</script>

<template>
  <QuestionDialog
    question="Default tolerances"
    detail="In mm. They apply where a value has no tolerance of its own."
    yes="Apply"
    @answer="answer"
  >
    <div class="tables stack">
      <section v-for="{ type, rows } in tables" :key="type" class="stack tight" :aria-label="TITLES[type]">
        <div class="row">
          <h3 class="grow">{{ TITLES[type] }}</h3>
          <button class="quiet" @click="rows.push({ from: rows.at(-1)?.to || '0', to: '', tolerance: '' })">
            <Plus :size="14" aria-hidden="true" />Range
          </button>
        </div>
        <div v-for="(row, i) in rows" :key="i" class="row">
          <input v-model="row.from" class="grow" aria-label="From" inputmode="decimal" />
          to
          <input v-model="row.to" class="grow" aria-label="To" inputmode="decimal" placeholder="no limit" />
          <input v-model="row.tolerance" class="grow" aria-label="Tolerance" placeholder="5 or +10/-0" />
          <button class="quiet" aria-label="Remove range" @click="rows.splice(i, 1)"><X :size="14" /></button>
        </div>
      </section>
    </div>
    <p v-if="problem" class="error" role="alert">{{ problem }}</p>
  </QuestionDialog>
</template>

<style scoped>
.tables {
  max-height: 55vh;
  overflow: auto;
}
</style>
