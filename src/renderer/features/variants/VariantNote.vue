<script setup lang="ts">
import { useShell } from '../../app/shell';

defineProps<{ text: string }>();
const shell = useShell();
</script>

<template>
  <p class="hint" role="note">{{ text }} <button class="link" @click="shell.tab = 'modules'">Choose modules</button></p>
</template>

<style scoped>
.hint {
  padding: 5px 8px;
}
</style>
