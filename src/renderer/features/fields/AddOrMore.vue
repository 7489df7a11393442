<script setup lang="ts">
// The row under a field's entries, with buttons to add an entry and to show the entries that paging hides.
import { Plus } from '@lucide/vue';
import IconButton from '../../ui/IconButton.vue';

defineProps<{ label: string; canAdd: boolean; hidden: number }>();
defineEmits<{ add: []; more: [] }>();
</script>

<template>
  <div v-if="canAdd || hidden" class="row">
    <IconButton v-if="canAdd" :icon="Plus" :label="`Add ${label}`" @click="$emit('add')" />
    <button v-if="hidden" type="button" class="link" @click="$emit('more')">{{ hidden }} more…</button>
  </div>
</template>
