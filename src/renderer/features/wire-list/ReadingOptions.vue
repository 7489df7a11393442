<script setup lang="ts">
// How the list was read as a whole, and column by column. Each control corrects it.
import { computed } from 'vue';
import {
  FIELD_LABELS,
  MM_PER_UNIT,
  PIN_SEPARATORS,
  SEPARATORS,
  type Corrections,
  type Field,
  type WireListReading,
} from '../../../core/wire-list';

const props = defineProps<{ reading: WireListReading; corrections: Corrections }>();
const emit = defineEmits<{ correct: [corrections: Corrections] }>();

interface Choice {
  key: 'sheet' | 'separator' | 'decimalMark' | 'lengthUnit' | 'areaUnit' | 'pinSeparator';
  label: string;
  value: string | undefined;
  options: readonly string[];
}

const WORDS: Record<string, string> = {
  '\t': 'Tab',
  ';': 'Semicolon',
  ',': 'Comma',
  '|': 'Bar',
  '.': 'Point',
  ':': 'Colon',
  '/': 'Slash',
  '-': 'Hyphen',
  none: 'None',
  mm2: 'mm²',
  awg: 'AWG',
};

const choices = computed(() => {
  const [{ sheets, sheet, separator, columns }, { decimalMark, pinSeparator }] = [props.reading, props.corrections];
  const columnOf = (wanted: Field) => columns.find(({ field }) => field === wanted);
  const [area, length] = [columnOf('area'), columnOf('length')];
  const hasPins = columnOf('fromPin') && columnOf('toPin');
  const all: (Choice | false | undefined)[] = [
    sheets.length > 1 && { key: 'sheet', label: 'Sheet', value: sheet, options: sheets },
    sheets.length === 0 && { key: 'separator', label: 'Separator', value: separator, options: SEPARATORS },
    { key: 'decimalMark', label: 'Decimal mark', value: decimalMark, options: ['.', ','] },
    area && { key: 'areaUnit', label: 'Areas in', value: area.unit, options: ['mm2', 'awg'] },
    length && { key: 'lengthUnit', label: 'Lengths in', value: length.unit, options: Object.keys(MM_PER_UNIT) },
    !hasPins && { key: 'pinSeparator', label: 'Before the pin', value: pinSeparator, options: PIN_SEPARATORS },
  ];
  return all.filter((choice) => !!choice);
});

const valueOf = ({ target }: Event): string => (target as HTMLInputElement | HTMLSelectElement).value;

/** The columns' corrections go by their place, which means nothing in another table. */
function choose(key: Choice['key'], value: string): void {
  const isOtherTable = key === 'sheet' || key === 'separator';
  emit('correct', { ...(isOtherTable && { columns: undefined, headerLine: undefined }), [key]: value || undefined });
}

function setHeaderLine(text: string): void {
  emit('correct', { headerLine: text === '' ? undefined : Math.max(Math.trunc(Number(text)), 0) });
}
</script>

<template>
  <div class="row wrap options">
    <label class="row" title="0 if the list has no header">
      Header in line
      <input type="number" min="0" :value="reading.headerLine" @change="setHeaderLine(valueOf($event))" />
    </label>
    <label v-for="{ key, label, value, options } in choices" :key="key" class="row">
      {{ label }}
      <select :value="value ?? ''" :aria-label="label" @change="choose(key, valueOf($event))">
        <option value="">Automatic</option>
        <option v-for="option in options" :key="option" :value="option">
          {{ key === 'sheet' ? option : (WORDS[option] ?? option) }}
        </option>
      </select>
    </label>
  </div>
  <ul class="columns" aria-label="Columns">
    <li
      v-for="{ index, heading, field, samples } in reading.columns"
      :key="index"
      class="stack tight"
      :class="{ unread: field === 'ignore' }"
    >
      <strong class="clip" :title="heading">{{ heading || `Column ${index + 1}` }}</strong>
      <select
        :value="field"
        :aria-label="`Column ${index + 1}: ${heading}`"
        @change="emit('correct', { columns: { [index]: valueOf($event) as Field } })"
      >
        <option v-for="(label, each) in FIELD_LABELS" :key="each" :value="each">{{ label }}</option>
      </select>
      <span class="muted clip" :title="samples.join('\n')">{{ samples.join(' · ') || 'Empty' }}</span>
    </li>
  </ul>
</template>

<style scoped>
.options {
  gap: 6px 16px;
}
input {
  width: 60px;
}
.options,
.columns {
  flex: none;
}
.columns {
  display: flex;
  flex-wrap: wrap;
  gap: 6px;
  max-height: 27vh;
  margin: 0;
  padding: 0;
  overflow-y: auto;
  list-style: none;
}
li {
  flex: 0 0 136px;
  min-width: 0;
  padding: 5px 6px;
  border: 1px solid var(--line);
  border-radius: 5px;
  background: var(--chosen);
}
.unread {
  border-style: dashed;
  background: none;
}
</style>
