<script setup lang="ts">
import type { Piece } from '../../../core/describe/outline';
import ElementLink from '../../ui/ElementLink.vue';

defineProps<{ pieces: readonly Piece[] }>();
</script>

<template>
  <template v-for="(piece, i) in pieces" :key="i">
    <template v-if="typeof piece === 'string'">{{ piece }}</template>
    <ElementLink v-else :to="piece.to">{{ piece.text }}</ElementLink>
  </template>
</template>
