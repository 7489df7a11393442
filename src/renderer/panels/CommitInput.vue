<script setup lang="ts">
import { ref, watch } from 'vue';

/** Shows `value`, and reports a change on Enter or on leaving. It shows `value` again if the change is refused. */
const props = defineProps<{ value: string }>();
const emit = defineEmits<{ commit: [text: string] }>();
const text = ref(props.value);
const restore = (): void => void (text.value = props.value);
watch(() => props.value, restore);

function commit(): void {
  const typed = text.value.trim();
  restore();
  if (typed !== props.value) emit('commit', typed);
}
</script>

<template>
  <input v-model="text" autocomplete="off" @keydown.enter.prevent="commit" @keydown.escape="restore" @blur="commit" />
</template>
