<script setup lang="ts">
import { computed } from 'vue';
import { ON_POINT_TYPES, type NewPartType } from '../../../core/commands/parts/definition';
import type { CataloguePart } from '../../../core/harness/parts/catalogue';
import { partDescription } from '../../../core/harness/parts/master-data';
import type { Part } from '../../../core/harness/parts/parts';
import { partKey } from '../../../core/package/package-index';
import { compareNames } from '../../../core/wording';
import { useDocument } from '../../document/document';
import { KIND_NAMES } from '../../ui/element-labels';
import FilterableSelect from '../../ui/FilterableSelect.vue';
import { usePartChoice, type PartToPlace } from './part-choice';

/**
 * Rows for a `.fields` grid, in which the user chooses a new part of one of `types`, a part number that `fits`, or one
 * of the `unplaced` parts.
 */
const props = defineProps<{
  types: NewPartType[];
  fits: (entry: CataloguePart) => boolean;
  unplaced?: Part[];
  hidesPoints?: boolean;
}>();
const [document, parts] = [useDocument(), usePartChoice()];

const keyOf = ({ part, entry, type }: PartToPlace): string =>
  type ?? (part ? `part ${part.id}` : partKey(entry!.versions[0]!));
const newParts = computed(() => props.types.map((type): PartToPlace => ({ type })));
const existingParts = computed(() => [
  ...(props.unplaced ?? []).map((part): PartToPlace => ({ part })),
  ...parts.catalogue
    .filter(props.fits)
    .sort((a, b) => compareNames(a.partNumber, b.partNumber))
    .map((entry): PartToPlace => ({ entry })),
]);

function textOf({ part, entry, type }: PartToPlace): string {
  if (type) return `New ${type === 'protection' ? 'sleeve' : type}`;
  if (part) return part.name;
  return `${entry.partNumber} · ${partDescription(entry.source, entry.versions[0]) ?? KIND_NAMES[entry.kind][0]}`;
}

function groupsOf(shown: readonly PartToPlace[]): [string, PartToPlace[]][] {
  const all: [string, PartToPlace[]][] = [
    ['New', newParts.value],
    ['Not yet placed', shown.filter(({ part }) => part)],
    ['Part numbers', shown.filter(({ entry }) => entry)],
  ];
  return document.current ? all.filter(([, options]) => options.length > 0) : [];
}

function isChosen({ part, entry }: PartToPlace): boolean {
  return part ? part === parts.subject.part : entry!.partNumber === parts.subject.entry?.partNumber;
}
const chosen = computed({
  get: () => keyOf(parts.subject),
  set: (key) => parts.choose([...newParts.value, ...existingParts.value].find((subject) => keyOf(subject) === key)!),
});
const type = computed(() => parts.subject.type);
const hasPoints = computed(() => !props.hidesPoints && type.value && ON_POINT_TYPES.includes(type.value));
</script>

<template>
  <label for="part">Part</label>
  <FilterableSelect v-slot="{ shown }" noun="parts" :options="existingParts" :text-of="textOf" :is-chosen="isChosen">
    <select id="part" v-model="chosen" class="grow">
      <optgroup v-for="[title, options] in groupsOf(shown)" :key="title" :label="title">
        <option v-for="subject in options" :key="keyOf(subject)" :value="keyOf(subject)">{{ textOf(subject) }}</option>
      </optgroup>
    </select>
  </FilterableSelect>
  <template v-if="type">
    <label for="number">Part number</label>
    <input id="number" v-model="parts.fields.partNumber" placeholder="none" autocomplete="off" />
  </template>
  <template v-if="type === 'wire'">
    <label for="area">Area, mm²</label>
    <input id="area" v-model="parts.fields.area" inputmode="decimal" autocomplete="off" />
    <label for="colour">Colour</label>
    <input id="colour" v-model="parts.fields.colour" placeholder="such as RD or GN/YE" autocomplete="off" />
  </template>
  <template v-if="type === 'connector'">
    <label for="cavities">Cavities</label>
    <input id="cavities" v-model="parts.fields.cavities" inputmode="numeric" autocomplete="off" />
  </template>
  <template v-if="hasPoints">
    <label for="points">Held at</label>
    <input id="points" v-model="parts.fields.points" placeholder="one point, or A, B" autocomplete="off" />
    <template v-for="(point, i) in type === 'connector' ? parts.pointNames : []" :key="point">
      <label :for="`reach${i}`">{{ point }} reaches</label>
      <input
        :id="`reach${i}`"
        v-model="parts.fields.reaches[point]"
        placeholder="cavities, such as 1-4"
        autocomplete="off"
      />
    </template>
    <label for="measured">Measured at</label>
    <input id="measured" v-model="parts.fields.measurementPoints" placeholder="points, if any" autocomplete="off" />
  </template>
  <template v-for="({ version, need }, i) in parts.availableAccessories" :key="i">
    <span class="muted">{{ i === 0 ? 'Comes with' : '' }}</span>
    <label class="row choice">
      <input v-if="need === 'mandatory'" type="checkbox" checked disabled />
      <input v-else v-model="parts.accessories" type="checkbox" :value="version.text('PartNumber')" />
      {{ version.text('PartNumber') }}<span class="muted">{{ need === 'oneOf' ? 'choose one' : need }}</span>
    </label>
  </template>
</template>

<style scoped>
.choice {
  color: var(--text);
}
</style>
