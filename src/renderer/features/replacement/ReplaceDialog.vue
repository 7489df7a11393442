<script setup lang="ts">
import ReplaceForm from './ReplaceForm.vue';
import { useReplacement } from './store';

const replacement = useReplacement();
</script>

<template>
  <ReplaceForm v-if="replacement.isOpen" />
</template>
