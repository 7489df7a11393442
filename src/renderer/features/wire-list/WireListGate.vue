<script setup lang="ts">
import { defineAsyncComponent, ref, watch } from 'vue';
import { useWindowEvent } from '../../ui/use-window-event';
import { useIncomingList } from './incoming-list';

const WireListDialog = defineAsyncComponent(() => import('./WireListDialog.vue'));
const incoming = useIncomingList();
/** Each list gets a preview of its own, also one that comes while another is shown. */
const count = ref(0);
watch(
  () => incoming.list,
  () => count.value++,
);
useWindowEvent('paste', incoming.paste);
</script>

<template>
  <WireListDialog v-if="incoming.list" :key="count" :list="incoming.list" @close="incoming.list = undefined" />
</template>
