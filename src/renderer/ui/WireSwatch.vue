<script setup lang="ts">
import { computed } from 'vue';
import type { Colour } from '../../core/harness/parts/colours';

const props = defineProps<{ colours: Colour[] }>();
const background = computed(() => {
  const [base = 'transparent', stripe = base] = props.colours.map(({ css }) => css);
  return `linear-gradient(${base} 33%, ${stripe} 33% 67%, ${base} 67%)`;
});
</script>

<template>
  <span class="swatch" :title="colours.map(({ key }) => key).join('/') || 'No colour given'" :style="{ background }" />
</template>

<style scoped>
.swatch {
  display: inline-block;
  flex: none;
  width: 18px;
  height: 11px;
  border: 1px solid var(--muted);
  border-radius: 3px;
}
</style>
