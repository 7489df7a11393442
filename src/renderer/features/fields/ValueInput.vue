<script setup lang="ts">
// Edits one value with the control that suits its type. An empty text means no value.
import { computed, useId } from 'vue';
import { TYPE_WORDS } from '../../../core/commands/fields/constraints';
import type { Field, Schema } from '../../../core/model/schema';
import { isValidValue } from '../../../core/model/simple-types';
import { useMessages } from '../../app/messages';
import { ambiguityIn } from '../../drawing/tools/shared/spot';
import CommitInput from '../../ui/CommitInput.vue';

const props = defineProps<{ schema: Schema; field: Field; value: string; label: string }>();
const emit = defineEmits<{ commit: [text: string] }>();
const listId = useId();
const type = computed(() => props.field.type);
const literals = computed(() => (type.value === 'boolean' ? ['true', 'false'] : props.schema.literalsOf(type.value)));
const isClosed = computed(() => literals.value.length > 0 && !props.schema.isText(type.value));
const isInvalid = computed(() => props.value !== '' && !isValidValue(props.schema, type.value, props.value));
const commonAttributes = computed(() => ({
  class: 'value',
  'aria-label': props.label,
  'aria-invalid': isInvalid.value,
  title: isInvalid.value ? 'The schema does not allow this value' : (TYPE_WORDS[type.value] ?? props.value),
}));

/** A decimal comma is accepted, as in the window's other fields. */
function commitText(text: string): void {
  const isNumber = type.value === 'double';
  const ambiguity = isNumber && ambiguityIn(text);
  if (ambiguity) useMessages().fail('Nothing was changed', ambiguity);
  else emit('commit', isNumber && /^[+-]?\d*,\d+(e[+-]?\d+)?$/i.test(text) ? text.replace(',', '.') : text);
}

/** The control is reset to the file's value, so that a refused change does not stay in it. */
function commitControl({ target }: Event): void {
  const control = target as HTMLSelectElement | HTMLTextAreaElement;
  const text = control.value;
  control.value = props.value;
  emit('commit', text);
}
</script>

<template>
  <select v-if="isClosed" v-bind="commonAttributes" :value="value" @change="commitControl">
    <option v-if="!field.required || field.repeats || !value" value="" />
    <option v-if="value && !literals.includes(value)" :value="value">{{ value }}</option>
    <option v-for="literal in literals" :key="literal" :value="literal">{{ literal }}</option>
  </select>
  <textarea
    v-else-if="value.includes('\n')"
    v-bind="commonAttributes"
    :value="value"
    rows="4"
    @change="commitControl"
  />
  <template v-else>
    <CommitInput
      v-bind="commonAttributes"
      :value="value"
      :list="literals.length > 0 ? listId : undefined"
      :placeholder="type === 'dateTime' ? 'YYYY-MM-DDThh:mm:ss' : undefined"
      @commit="commitText"
    />
    <datalist v-if="literals.length > 0" :id="listId">
      <option v-for="literal in literals" :key="literal" :value="literal" />
    </datalist>
  </template>
</template>

<style scoped>
.value {
  width: 100%;
}
.value[aria-invalid='true'] {
  border-color: var(--error);
  color: var(--error);
}
textarea {
  border: 1px solid var(--line);
  border-radius: 5px;
  background: var(--raised);
  color: inherit;
  font: inherit;
  resize: vertical;
}
</style>
