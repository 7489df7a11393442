<script setup lang="ts">
import { reactive, ref, watch } from 'vue';
import { parseMeasure, whyNoMeasure } from '../../drawing/tools/shared/spot';
import QuestionDialog from '../../ui/QuestionDialog.vue';
import { lengthText } from '../../ui/typed-measures';
import { useLimits } from './limits';
import { useSchemaCheck } from './schema-check';
import SchemaSetting from './SchemaSetting.vue';

const [settings, schema] = [useLimits(), useSchemaCheck()];
const LABELS = { clipSpacingMm: 'Most between fixings, mm', spliceClearanceMm: 'Least around a splice, mm' };
const FIELDS = Object.keys(LABELS) as (keyof typeof LABELS)[];
const texts = reactive({ clipSpacingMm: '', spliceClearanceMm: '' });
const problem = ref('');
watch(
  () => settings.isEditing,
  () => {
    for (const field of FIELDS) texts[field] = lengthText(settings.limits[field]);
    problem.value = '';
  },
);

function isInvalid(text: string): boolean {
  const lengthMm = parseMeasure(text);
  return text !== '' && !(lengthMm !== undefined && lengthMm > 0);
}

function answer(isYes: boolean): void {
  if (isYes) {
    const invalid = FIELDS.map((field) => texts[field].trim()).find(isInvalid);
    if (invalid) return void (problem.value = `${whyNoMeasure(invalid, 'a length above 0')}.`);
    if (schema.isCompiling) return void (problem.value = 'The XSD is still being read. Apply again in a moment.');
    void schema.apply();
    settings.set(Object.fromEntries(FIELDS.map((field) => [field, parseMeasure(texts[field].trim())])));
  }
  settings.isEditing = false;
}
</script>

<template>
  <QuestionDialog
    v-if="settings.isEditing"
    question="Settings of the checks"
    detail="They hold for every file that you open on this computer."
    yes="Apply"
    @answer="answer"
  >
    <div class="fields">
      <template v-for="field in FIELDS" :key="field">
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
  grid-template-columns: 180px minmax(0, 1fr);
}
</style>
