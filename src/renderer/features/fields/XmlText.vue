<script setup lang="ts">
import { computed } from 'vue';
import { sourceText } from '../../../core/model/source-text';
import type { Vec } from '../../../core/model/vec';
import { useDocument } from '../../document/document';

const props = defineProps<{ element: Vec<unknown>; maxLength?: number }>();
const document = useDocument();
const source = computed(() => document.current && sourceText(props.element, props.maxLength));
</script>

<template>
  <p v-if="source?.isCut" class="muted">Only the start is shown. Select an element inside it to read on.</p>
  <pre tabindex="0" aria-label="XML text">{{ source?.text }}</pre>
</template>

<style scoped>
pre {
  max-height: calc(100vh - 270px);
  margin: 0;
  padding: 6px;
  overflow: auto;
  border: 1px solid var(--line);
  border-radius: 5px;
  background: var(--raised);
  font-size: 11px;
  tab-size: 2;
}
</style>
