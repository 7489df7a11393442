<script setup lang="ts">
import { kindOf, type Part } from '../../../../core/harness/parts/parts';
import { useTerminalChoice } from './terminal-choice';

defineProps<{ part: Part }>();
const choice = useTerminalChoice();
</script>

<template>
  <div v-if="kindOf(part) === 'connector'">
    <button type="button" class="link" @click="choice.open([part])">Choose terminals and seals…</button>
  </div>
</template>
