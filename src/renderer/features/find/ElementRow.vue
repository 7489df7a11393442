<script setup lang="ts">
import { computed } from 'vue';
import { shortened } from '../../../core/drawing/labels';
import { isHarnessObject } from '../../../core/harness/parts/harness-objects';
import type { Vec } from '../../../core/model/vec';
import { useDocument } from '../../document/document';
import { innerElementLabels, summaryOf } from '../../ui/element-labels';
import WireSwatch from '../../ui/WireSwatch.vue';

const props = defineProps<{ element: Vec<unknown>; showsType: boolean; isInner?: boolean }>();
const document = useDocument();
const summary = computed(() => summaryOf(document.current!.workspace, props.element));
const inner = computed(
  () => document.current && props.isInner && !isHarnessObject(props.element) && innerElementLabels(props.element),
);
</script>

<template>
  <span v-if="inner" class="row grow muted" :title="inner.join('\n')">
    <span class="inner clip">{{ inner[0] }}</span>
    <span class="detail grow clip">{{ inner[1] }}</span>
  </span>
  <span v-else class="row grow" :title="`${summary.name}\n${summary.type} · ${summary.detail}`">
    <WireSwatch v-if="summary.colours" :colours="summary.colours" />
    <span class="name clip">{{ shortened(summary.name) }}</span>
    <span class="detail grow clip muted">{{ showsType ? summary.type : summary.detail }}</span>
  </span>
</template>

<style scoped>
.inner {
  max-width: 60%;
}
.detail {
  font-size: 12px;
  text-align: right;
}
</style>
