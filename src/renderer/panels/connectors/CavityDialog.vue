<script setup lang="ts">
import { useCavities } from '../../stores/cavities';
import CavityForm from './CavityForm.vue';

const cavities = useCavities();
</script>

<template>
  <CavityForm v-if="cavities.editing" v-bind="cavities.editing" @close="cavities.editing = undefined" />
</template>
