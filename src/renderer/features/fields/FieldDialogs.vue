<script setup lang="ts">
import { useInspection } from '../inspector/store';
import AddDialog from './AddDialog.vue';
import TargetPicker from './TargetPicker.vue';

const inspection = useInspection();
</script>

<template>
  <template v-for="(dialog, i) in inspection.dialogs" :key="`${i} ${dialog.field.name}`">
    <AddDialog v-if="'owner' in dialog" :request="dialog" />
    <TargetPicker v-else :request="dialog" />
  </template>
</template>
