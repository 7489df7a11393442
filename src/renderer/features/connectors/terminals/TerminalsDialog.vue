<script setup lang="ts">
import { useTerminalChoice } from './terminal-choice';
import TerminalsForm from './TerminalsForm.vue';

const choice = useTerminalChoice();
</script>

<template>
  <TerminalsForm v-if="choice.isOpen" />
</template>
