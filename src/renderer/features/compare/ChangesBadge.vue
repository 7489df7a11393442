<script setup lang="ts">
import { useCompare } from './store';

const compare = useCompare();
</script>

<template>
  <span v-if="compare.comparison" class="muted">{{
    compare.isStale && !compare.isBusy ? '?' : compare.comparison.changes.length
  }}</span>
</template>
