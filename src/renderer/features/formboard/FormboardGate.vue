<script setup lang="ts">
import { defineAsyncComponent } from 'vue';
import { useFormboard } from './store';

const FormboardDialog = defineAsyncComponent(() => import('./FormboardDialog.vue'));
const options = useFormboard();
</script>

<template>
  <FormboardDialog v-if="options.isOpen" />
</template>
