<script setup lang="ts">
// The entries that a comparison adds to the legend of a view.
import ChangeSign from './ChangeSign.vue';
import { useCompare } from './store';

const compare = useCompare();
const LABELS = { added: 'Added', removed: 'Removed', changed: 'Changed' };
</script>

<template>
  <template v-if="compare.comparison">
    <li v-for="(label, change) in LABELS" :key="change"><ChangeSign :change="change" />{{ label }}</li>
    <li>○ {{ compare.side ? 'Where it was' : 'Where it will be' }}</li>
  </template>
</template>
