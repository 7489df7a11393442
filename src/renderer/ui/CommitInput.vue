<script setup lang="ts">
import { nextTick, onBeforeUnmount, ref, watch } from 'vue';
import { useShell } from '../app/shell';

/**
 * A text field that emits `commit` on Enter or on losing the focus. If the change is refused, it shows `value` again.
 */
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
// Tab selects the whole text, so that typing replaces it. A new value that arrives just then must be selected too, or
// typing 310 over 320 would give "320310".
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
