<script setup lang="ts">
// Edits one named field of any element, as a row of a `.fields` grid. It shows nothing if the file's VEC version lacks
// the field.
import { computed } from 'vue';
import { wordsOf } from '../../../core/model/value-text';
import type { Vec } from '../../../core/model/vec';
import { useDocument } from '../../document/document';
import FieldChildren from './FieldChildren.vue';
import FieldReferences from './FieldReferences.vue';
import FieldValues from './FieldValues.vue';

const props = defineProps<{ element: Vec<unknown>; field: string; label?: string }>();
const document = useDocument();
const schemaField = computed(() => props.element.vecClass?.fields.get(props.field));
const title = computed(() => props.label ?? wordsOf(props.field));
const count = computed(() => (document.current ? props.element.rowsOf(props.field).length : 0));
const isWide = computed(() => schemaField.value?.kind === 'owned' && count.value > 0);
</script>

<template>
  <div
    v-if="schemaField"
    :key="`${element.row} ${field}`"
    class="field"
    :class="{ full: isWide, bare: schemaField.kind !== 'value' && count === 0 }"
    :data-field="field"
  >
    <span
      class="name muted"
      :title="`${field}: ${schemaField.target ?? schemaField.type}${schemaField.required ? ', required' : ''}`"
    >
      {{ title }}<span v-if="count < schemaField.min" class="missing"> is missing</span>
    </span>
    <FieldValues v-if="schemaField.kind === 'value'" :element="element" :name="field" :label="title" />
    <FieldReferences
      v-else-if="schemaField.kind === 'reference'"
      :element="element"
      :field="schemaField"
      :label="title"
    />
    <FieldChildren v-else :element="element" :field="schemaField" :label="title" />
  </div>
</template>

<style scoped>
.field {
  display: grid;
  grid-column: 1 / -1;
  grid-template-columns: var(--label-width, 92px) minmax(0, 1fr);
  align-items: baseline;
  gap: 2px 8px;
}
.field.full {
  grid-template-columns: minmax(0, 1fr);
}
.field.bare {
  grid-template-columns: minmax(0, 1fr) auto;
}
.full > :last-child {
  padding-left: 8px;
  border-left: 2px solid var(--line);
}
.name {
  overflow-wrap: anywhere;
}
.missing {
  color: var(--error);
}
</style>
