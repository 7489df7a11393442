<script setup lang="ts">
// The form for a new element: its class, its required fields and, on request, its optional fields.
import { computed } from 'vue';
import type { Field } from '../../../core/model/schema';
import { wordsOf } from '../../../core/model/value-text';
import type { VecFile } from '../../../core/model/vec';
import { nameOf } from '../../ui/element-labels';
import { useInspection } from '../inspector/store';
import { draftOfClass, type ElementDraft } from './new-element';
import ValueInput from './ValueInput.vue';

const props = defineProps<{ file: VecFile; ownerField: Field; showsOptional: boolean }>();
const draft = defineModel<ElementDraft>({ required: true });
const inspection = useInspection();
const { schema } = props.file;
const classes = computed(() =>
  schema
    .subclassesOf(props.ownerField.type)
    .map(({ name }) => name)
    .sort(),
);
const fieldsOf = ({ className }: ElementDraft) => schema.classNamed(className)!.fields;
const fields = computed(() =>
  [...fieldsOf(draft.value).values()].filter(
    ({ name, kind, required }) =>
      required ||
      draft.value.texts[name] ||
      /^(Identification|SiPrefix|Exponent)$/.test(name) ||
      (props.showsOptional && kind !== 'owned'),
  ),
);

/** A typed value is carried over if the new class has the same field with the same type. */
function chooseClass({ target }: Event): void {
  const next = draftOfClass(schema, (target as HTMLSelectElement).value);
  const [before, after] = [fieldsOf(draft.value), fieldsOf(next)];
  for (const [name, text] of Object.entries(draft.value.texts))
    if (after.get(name)?.type === before.get(name)!.type) next.texts[name] = text;
  draft.value = next;
}

const pick = (field: Field) =>
  inspection.open({ file: props.file, field, done: ({ id }) => (draft.value.texts[field.name] = id) });
function targetName({ name }: Field): string {
  const target = props.file.byId(draft.value.texts[name] ?? '');
  return target ? nameOf(target) : 'Choose…';
}
</script>

<template>
  <div class="fields">
    <template v-if="classes.length > 1">
      <span class="muted">Class</span>
      <select aria-label="Class" :value="draft.className" @change="chooseClass">
        <option v-for="name in classes" :key="name" :value="name">{{ wordsOf(name) }}</option>
      </select>
    </template>
    <template v-for="field in fields" :key="`${draft.className} ${field.name}`">
      <span class="muted">{{ wordsOf(field.name) }}{{ field.required ? ' *' : '' }}</span>
      <ValueInput
        v-if="field.kind === 'value'"
        :schema="schema"
        :field="field"
        :label="wordsOf(field.name)"
        :value="draft.texts[field.name] ?? ''"
        @commit="draft.texts[field.name] = $event"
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
        <NewElementForm
          v-for="(_, i) in draft.children[field.name]"
          :key="i"
          v-model="draft.children[field.name]![i]!"
          class="inner"
          role="group"
          :aria-label="wordsOf(field.name)"
          :file="file"
          :owner-field="field"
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
