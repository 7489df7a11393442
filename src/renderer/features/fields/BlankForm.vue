<script setup lang="ts">
// The class of a new element, and the fields that it cannot be without.
import { computed } from 'vue';
import type { Field } from '../../../core/model/schema';
import { wordsOf } from '../../../core/model/value-text';
import type { VecFile } from '../../../core/model/vec';
import { nameOf } from '../../ui/element-labels';
import { useInspection } from '../inspector/store';
import { blankOf, type Blank } from './new-element';
import ValueInput from './ValueInput.vue';

const props = defineProps<{ file: VecFile; holder: Field; showsOptional: boolean }>();
const blank = defineModel<Blank>({ required: true });
const inspection = useInspection();
const { schema } = props.file;
const classes = computed(() =>
  schema
    .subclassesOf(props.holder.type)
    .map(({ name }) => name)
    .sort(),
);
const fields = computed(() =>
  [...schema.classNamed(blank.value.className)!.fields.values()].filter(
    ({ name, kind, required }) =>
      required ||
      blank.value.texts[name] ||
      /^(Identification|SiPrefix|Exponent)$/.test(name) ||
      (props.showsOptional && kind !== 'owned'),
  ),
);

/** What was typed stays, where the other class has the same field. */
function chooseClass({ target }: Event): void {
  const next = blankOf(schema, (target as HTMLSelectElement).value);
  const [before, after] = [blank.value, next].map(({ className }) => schema.classNamed(className)!.fields);
  for (const [name, text] of Object.entries(blank.value.texts))
    if (after!.get(name)?.type === before!.get(name)!.type) next.texts[name] = text;
  blank.value = next;
}

const pick = (field: Field) =>
  inspection.open({ file: props.file, field, done: ({ id }) => (blank.value.texts[field.name] = id) });
function targetName({ name }: Field): string {
  const target = props.file.byId(blank.value.texts[name] ?? '');
  return target ? nameOf(target) : 'Choose…';
}
</script>

<template>
  <div class="fields">
    <template v-if="classes.length > 1">
      <span class="muted">Class</span>
      <select aria-label="Class" :value="blank.className" @change="chooseClass">
        <option v-for="name in classes" :key="name" :value="name">{{ wordsOf(name) }}</option>
      </select>
    </template>
    <template v-for="field in fields" :key="`${blank.className} ${field.name}`">
      <span class="muted">{{ wordsOf(field.name) }}{{ field.required ? ' *' : '' }}</span>
      <ValueInput
        v-if="field.kind === 'value'"
        :schema="schema"
        :field="field"
        :label="wordsOf(field.name)"
        :value="blank.texts[field.name] ?? ''"
        @commit="blank.texts[field.name] = $event"
      />
      <button
        v-else-if="field.kind === 'reference'"
        type="button"
        class="clip"
        :aria-label="wordsOf(field.name)"
        @click="pick(field)"
      >
        {{ targetName(field) }}
      </button>
      <template v-else>
        <BlankForm
          v-for="(_, i) in blank.children[field.name]"
          :key="i"
          v-model="blank.children[field.name]![i]!"
          class="inner"
          role="group"
          :aria-label="wordsOf(field.name)"
          :file="file"
          :holder="field"
          :shows-optional="showsOptional"
        />
      </template>
    </template>
  </div>
</template>

<style scoped>
.fields {
  grid-template-columns: 140px minmax(0, 1fr);
}
.inner {
  grid-column: 1 / -1;
  padding-left: 10px;
  border-left: 2px solid var(--line);
}
button {
  justify-content: start;
}
</style>
