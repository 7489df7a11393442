<script setup lang="ts">
import { computed } from 'vue';
import { shortened } from '../../core/drawing/labels';
import type { Vec } from '../../core/model/element';
import { useDocument } from '../stores/document';
import { summaryOf } from './describe';
import WireSwatch from './WireSwatch.vue';

const props = defineProps<{ element: Vec<unknown>; showsType: boolean }>();
const document = useDocument();
const summary = computed(() => summaryOf(document.current!.workspace, props.element));
</script>

<template>
  <span class="row grow" :title="`${summary.name}\n${summary.type} · ${summary.detail}`">
    <WireSwatch v-if="summary.colours" :colours="summary.colours" />
    <span class="name clip">{{ shortened(summary.name) }}</span>
    <span class="detail grow clip muted">{{ showsType ? summary.type : summary.detail }}</span>
  </span>
</template>

<style scoped>
.detail {
  font-size: 12px;
  text-align: right;
}
</style>
