<script setup lang="ts">
import CavityForm from './CavityForm.vue';
import { useCavities } from './store';

const cavities = useCavities();
</script>

<template>
  <CavityForm v-if="cavities.editing" v-bind="cavities.editing" @close="cavities.editing = undefined" />
</template>
