<script setup lang="ts">
import { onBeforeUnmount, ref, watch } from 'vue';
import { useShell } from '../stores/shell';

/** Shows `value`, and reports a change on Enter or on leaving. It shows `value` again if the change is refused. */
const props = defineProps<{ value: string }>();
const emit = defineEmits<{ commit: [text: string] }>();
const text = ref(props.value);
const shell = useShell();

function restore(): void {
  text.value = props.value;
  if (shell.applyTyping === commit) shell.applyTyping = undefined;
}
onBeforeUnmount(restore);
watch(() => props.value, restore);

function commit(): void {
  const typed = text.value.trim();
  restore();
  if (typed !== props.value) emit('commit', typed);
}
</script>

<template>
  <input
    v-model="text"
    autocomplete="off"
    @keydown.enter.prevent="commit"
    @keydown.escape="restore"
    @input="shell.applyTyping = commit"
    @blur="commit"
  />
</template>
