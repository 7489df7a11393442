<script setup lang="ts">
// A run of text in which some words are links to elements.
import type { TextOrLink } from '../../../core/describe/outline';
import ElementLink from '../../ui/ElementLink.vue';

defineProps<{ content: readonly TextOrLink[] }>();
</script>

<template>
  <template v-for="(item, i) in content" :key="i">
    <template v-if="typeof item === 'string'">{{ item }}</template>
    <ElementLink v-else :to="item.to">{{ item.text }}</ElementLink>
  </template>
</template>
