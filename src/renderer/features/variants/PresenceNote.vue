<script setup lang="ts">
import { computed } from 'vue';
import { bundleMixNote } from '../../../core/describe/mixed-wires';
import { isPresent } from '../../../core/harness/variants/presence';
import type { Vec } from '../../../core/model/vec';
import { useDocument } from '../../document/document';
import VariantNote from './VariantNote.vue';

const { element } = defineProps<{ element: Vec<unknown> }>();
const document = useDocument();
const text = computed(() => {
  if (!document.current) return undefined;
  if (!isPresent(element)) return 'This is not in the chosen harness.';
  return element.is('TopologySegment') ? bundleMixNote(document.current.workspace, element) : undefined;
});
</script>

<template>
  <VariantNote v-if="text" :text="text" />
</template>
