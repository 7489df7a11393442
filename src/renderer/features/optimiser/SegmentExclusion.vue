<script setup lang="ts">
import type { Segment } from '../../../core/harness/topology/topology';
import { useSpliceRules } from './splice-rules';

defineProps<{ segment: Segment }>();
const rules = useSpliceRules();
</script>

<template>
  <label class="row" title="Kept on this computer, not in the file">
    <input type="checkbox" :checked="rules.excluded.includes(segment)" @change="rules.toggleExclusion([segment])" />
    The optimiser puts no splice here
  </label>
</template>
