<script setup lang="ts">
import { nextTick, onBeforeUnmount, ref, watch } from 'vue';
import { useShell } from '../app/shell';

/** Shows `value`, and reports a change on Enter or on leaving. It shows `value` again if the change is refused. */
const props = defineProps<{ value: string }>();
const emit = defineEmits<{ commit: [text: string] }>();
const text = ref(props.value);
const field = ref<HTMLInputElement>();
const shell = useShell();

function restore(): void {
  text.value = props.value;
  if (shell.applyTyping === commit) shell.applyTyping = undefined;
}
onBeforeUnmount(restore);
watch(() => props.value, restore);
// Tab selects the whole text, for typing to replace it. A value that arrives just then must not make 320 and 310 "320310".
watch(text, (next) => {
  const input = field.value;
  if (!input || input !== document.activeElement || input.value === next) return;
  if (input.selectionStart === 0 && input.selectionEnd === input.value.length) void nextTick(() => input.select());
});

function commit(): void {
  const typed = text.value.trim();
  restore();
  if (typed !== props.value) emit('commit', typed);
}
</script>

<template>
  <input
    ref="field"
    v-model="text"
    autocomplete="off"
    @keydown.enter.prevent="commit"
    @keydown.escape="restore"
    @input="shell.applyTyping = commit"
    @blur="commit"
  />
</template>
