<script setup lang="ts">
import { usePanels } from '../panels/store';

defineProps<{ text: string }>();
const panels = usePanels();
</script>

<template>
  <p class="hint" role="note">
    {{ text }} <button class="link" @click="panels.showSideTab('modules')">Choose modules</button>
  </p>
</template>

<style scoped>
.hint {
  padding: 5px 8px;
}
</style>
