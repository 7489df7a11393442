<script setup lang="ts">
// A row of a `.fields` grid that edits one value of several elements. It is empty and marked where they differ.
import { computed, useId } from 'vue';
import { unique } from '../../core/lists';
import CommitInput from './CommitInput.vue';

const props = defineProps<{ label: string; values: readonly string[]; options?: readonly string[] }>();
defineEmits<{ commit: [text: string] }>();
const id = useId();
const isMixed = computed(() => unique(props.values).length > 1);
</script>

<template>
  <label :for="id">{{ label }}</label>
  <CommitInput
    :id="id"
    :value="isMixed ? '' : (values[0] ?? '')"
    :placeholder="isMixed ? 'mixed' : undefined"
    :list="options?.length ? `${id}-options` : undefined"
    @commit="$emit('commit', $event)"
  />
  <datalist v-if="options?.length" :id="`${id}-options`">
    <option v-for="option in options" :key="option" :value="option" />
  </datalist>
</template>
