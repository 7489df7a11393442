<script setup lang="ts">
import type { Component } from 'vue';

defineProps<{ icon: Component; label: string }>();
</script>

<template>
  <button type="button" class="quiet small" :title="label" :aria-label="label">
    <component :is="icon" :size="13" aria-hidden="true" />
  </button>
</template>

<style scoped>
button.small {
  flex: none;
  min-height: 22px;
  padding: 0 3px;
  color: var(--muted);
}
</style>
