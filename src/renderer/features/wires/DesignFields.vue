<script setup lang="ts">
// The fields of the element that is chosen in the wire editor.
import { computed } from 'vue';
import { ELEMENT_KINDS, holdsOthers, valuesFor, type DesignValues } from '../../../core/commands/wires/builds/design';
import { hasUsualSize } from '../../../core/commands/wires/builds/templates';
import { ambiguityIn, parseMeasure } from '../../drawing/tools/shared/spot';
import { lengthText } from '../../ui/typed-measures';
import { ELEMENT_NAMES } from './element-words';
import { useWireEditor } from './wire-editor';

const editor = useWireEditor();
const design = editor.chosen!;

const MEASURES = {
  areaMm2: ['Area, mm²', ''],
  wallMm: ['Wall, mm', ''],
  twistMm: ['Twist length, mm', ''],
  gridMm: ['Grid spacing, mm', ''],
  diameterMm: ['Diameter, mm', 'estimated'],
  minBendRadiusMm: ['Least bend radius, mm', ''],
} satisfies Partial<Record<keyof DesignValues, [label: string, placeholder: string]>>;
type Measure = keyof typeof MEASURES;

const fields = computed(() => valuesFor(design));
const measures = computed(() => (Object.keys(MEASURES) as Measure[]).filter((each) => fields.value.includes(each)));
const kinds = computed(() => ELEMENT_KINDS.filter((kind) => holdsOthers(kind) || !design.elements?.length));
const texts: Partial<Record<Measure, string>> = {};

function setMeasure(field: Measure, event: Event): void {
  const text = (texts[field] = (event.target as HTMLInputElement).value);
  if (field === 'areaMm2' && !design.was && !texts.diameterMm && hasUsualSize(design)) design.diameterMm = null;
  design[field] = text.trim() ? parseMeasure(text) || NaN : null;
}
</script>

<template>
  <div class="fields">
    <label for="element-name">Name</label>
    <input id="element-name" v-model="design.name" autocomplete="off" />
    <label for="element-kind">Kind</label>
    <select
      id="element-kind"
      v-model="design.kind"
      :disabled="!!design.also?.length"
      :title="
        !!design.also?.length ? 'This element is of several kinds at once, so its kind cannot be chosen.' : undefined
      "
    >
      <option v-for="kind in kinds" :key="kind" :value="kind">{{ ELEMENT_NAMES[kind] }}</option>
    </select>
    <template v-if="fields.includes('colour')">
      <label for="element-colour">Colour</label>
      <input
        id="element-colour"
        :value="design.colour"
        placeholder="such as RD or GN/YE"
        autocomplete="off"
        @input="design.colour = ($event.target as HTMLInputElement).value.trim() || null"
      />
    </template>
    <template v-if="fields.includes('foil')">
      <label for="element-foil">Made of</label>
      <select id="element-foil" :value="design.foil ? 'foil' : 'braid'" @change="design.foil = !design.foil">
        <option value="braid">Braid</option>
        <option value="foil">Foil</option>
      </select>
    </template>
    <template v-for="field in measures" :key="field">
      <label :for="`element-${field}`">{{ MEASURES[field][0] }}</label>
      <input
        :id="`element-${field}`"
        :value="texts[field] ?? lengthText(design[field] ?? undefined)"
        :placeholder="MEASURES[field][1]"
        :aria-invalid="Number.isNaN(design[field])"
        :title="Number.isNaN(design[field]) ? ambiguityIn(texts[field] ?? '') : undefined"
        inputmode="decimal"
        autocomplete="off"
        @input="setMeasure(field, $event)"
      />
    </template>
  </div>
  <p v-if="design.also?.length" class="warning">
    This element is several layers at once, as older files have it.
    <button class="link" @click="editor.split">Split it into one element for each</button>
  </p>
</template>

<style scoped>
.fields {
  grid-template-columns: 140px minmax(0, 1fr);
}
[aria-invalid='true'] {
  outline: 2px solid var(--error);
}
</style>
