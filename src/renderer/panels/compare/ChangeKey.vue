<script setup lang="ts">
import { useCompare } from '../../stores/compare';
import ChangeSign from './ChangeSign.vue';

const compare = useCompare();
const LABELS = { added: 'Added', removed: 'Removed', changed: 'Changed' };
</script>

<template>
  <template v-if="compare.comparison">
    <li v-for="(label, change) in LABELS" :key="change"><ChangeSign :change="change" />{{ label }}</li>
    <li>○ {{ compare.side ? 'Where it was' : 'Where it will be' }}</li>
  </template>
</template>
