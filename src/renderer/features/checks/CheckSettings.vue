<script setup lang="ts">
import { reactive, ref, watch } from 'vue';
import { LIMIT_NAMES, LIMIT_VALUES, type LimitName } from '../../../core/limit-values';
import { parseMeasure, whyNoMeasure } from '../../drawing/tools/shared/spot';
import QuestionDialog from '../../ui/QuestionDialog.vue';
import { lengthText } from '../../ui/typed-measures';
import { useLimits } from './limits';
import { useSchemaCheck } from './schema-check';
import SchemaSetting from './SchemaSetting.vue';

const [settings, schema] = [useLimits(), useSchemaCheck()];
const LABELS: Record<LimitName, string> = {
  clipSpacingMm: 'Most between fixings, mm',
  spliceClearanceMm: 'Least around a splice, mm',
  maxWiresPerSide: "Most wires on a splice's side",
  maxSideRatio: "Largest ratio of the sides' areas",
  maxWireRatio: 'Largest ratio, thick to thin wire',
  minWireLengthMm: 'Shortest wire, mm',
};
const texts = reactive(Object.fromEntries(LIMIT_NAMES.map((name) => [name, ''])) as Record<LimitName, string>);
const problem = ref('');
watch(
  () => settings.isEditing,
  () => {
    for (const field of LIMIT_NAMES) texts[field] = lengthText(settings.limits[field]);
    problem.value = '';
  },
);

/** A ratio may be typed as "3" or as "3:1". */
const valueOf = (field: LimitName): number | undefined =>
  parseMeasure(field.endsWith('Ratio') ? texts[field].replace(/\s*:\s*1\s*$/, '') : texts[field]);

function isInvalid(field: LimitName): boolean {
  return texts[field].trim() !== '' && !LIMIT_VALUES[field].accepts(valueOf(field) ?? NaN);
}

function answer(isYes: boolean): void {
  if (isYes) {
    const invalid = LIMIT_NAMES.find(isInvalid);
    if (invalid)
      return void (problem.value = `${whyNoMeasure(texts[invalid].trim(), LIMIT_VALUES[invalid].expected)}.`);
    if (schema.isCompiling) return void (problem.value = 'The XSD is still being read. Apply again in a moment.');
    void schema.apply();
    settings.set(Object.fromEntries(LIMIT_NAMES.map((field) => [field, valueOf(field)])));
  }
  settings.isEditing = false;
}
</script>

<template>
  <QuestionDialog
    v-if="settings.isEditing"
    question="Settings of the checks"
    detail="They hold for every file that you open on this computer. The splice optimiser keeps the last four too."
    yes="Apply"
    @answer="answer"
  >
    <div class="fields">
      <template v-for="field in LIMIT_NAMES" :key="field">
        <label :for="field">{{ LABELS[field] }}</label>
        <input
          :id="field"
          v-model="texts[field]"
          inputmode="decimal"
          placeholder="not checked"
          autocomplete="off"
          @keydown.enter.prevent="answer(true)"
        />
      </template>
    </div>
    <SchemaSetting />
    <p v-if="problem" class="error" role="alert">{{ problem }}</p>
  </QuestionDialog>
</template>

<style scoped>
.fields {
  grid-template-columns: 210px minmax(0, 1fr);
}
</style>
