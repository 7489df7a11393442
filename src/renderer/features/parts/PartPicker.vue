<script setup lang="ts">
import { computed } from 'vue';
import { ON_POINT_TYPES, type NewPartType } from '../../../core/commands/parts/definition';
import { partSummary } from '../../../core/describe/part-summary';
import type { CataloguePart } from '../../../core/harness/parts/catalogue';
import type { Part } from '../../../core/harness/parts/parts';
import { partKey } from '../../../core/package/package-index';
import { compareNames } from '../../../core/wording';
import { asSentence } from '../../app/messages';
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

const TYPE_NAMES: Partial<Record<NewPartType, string>> = { protection: 'sleeve', ringTerminal: 'ring terminal' };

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
  if (type) return `New ${TYPE_NAMES[type] ?? type}`;
  if (part) return part.name;
  return `${entry.partNumber} · ${partSummary(entry) ?? KIND_NAMES[entry.kind][0]}`;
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
  return part ? part === parts.picked.part : entry!.partNumber === parts.picked.entry?.partNumber;
}
const chosen = computed({
  get: () => keyOf(parts.picked),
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
  <template v-if="parts.picked.type">
    <label for="number">Part number</label>
    <input id="number" v-model="parts.fields.partNumber" placeholder="none" autocomplete="off" />
    <p v-if="parts.problem" class="error whole" role="alert">{{ asSentence(parts.problem) }}</p>
    <p v-else-if="parts.subject.entry" class="hint whole" role="status">Uses the part {{ textOf(parts.subject) }}</p>
  </template>
  <template v-if="type === 'wire'">
    <label for="area">Area, mm²</label>
    <input id="area" v-model="parts.fields.area" inputmode="decimal" autocomplete="off" />
    <label for="colour">Colour</label>
    <input id="colour" v-model="parts.fields.colour" placeholder="such as RD or GN/YE" autocomplete="off" />
  </template>
  <template v-if="type === 'tape'">
    <label for="width">Width, mm</label>
    <input id="width" v-model="parts.fields.width" placeholder="such as 19" inputmode="decimal" autocomplete="off" />
  </template>
  <template v-if="parts.asksOverlap">
    <label for="overlap">Overlap, %</label>
    <input
      id="overlap"
      v-model="parts.fields.overlap"
      placeholder="such as 50"
      inputmode="decimal"
      autocomplete="off"
    />
  </template>
  <template v-if="type === 'tube'">
    <label for="bore">Bore, mm</label>
    <input id="bore" v-model="parts.fields.bore" placeholder="inner diameter" inputmode="decimal" autocomplete="off" />
  </template>
  <template v-if="type === 'ringTerminal'">
    <label for="bolt">Bolt, mm</label>
    <input id="bolt" v-model="parts.fields.bolt" placeholder="such as 6 or M6" autocomplete="off" />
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
.whole {
  grid-column: 1 / -1;
}
.choice {
  color: var(--text);
}
</style>
