<script setup lang="ts">
import { computed } from 'vue';
import { shortened } from '../../../core/drawing/labels';
import { isHarnessObject } from '../../../core/harness/parts/harness-objects';
import type { Vec } from '../../../core/model/vec';
import { useDocument } from '../../document/document';
import { innerElementLabels, summaryOf } from '../../ui/element-labels';
import MarkedText from '../../ui/MarkedText.vue';
import { wordsIn } from '../../ui/search-words';
import WireSwatch from '../../ui/WireSwatch.vue';
import type { Match } from './element-index';

const props = defineProps<{ element: Vec<unknown>; query: string; match?: Match; isInner?: boolean }>();
const document = useDocument();
const summary = computed(() => summaryOf(document.current!.workspace, props.element));
const words = computed(() => wordsIn(props.query));
const inner = computed(
  () => document.current && props.isInner && !isHarnessObject(props.element) && innerElementLabels(props.element),
);
</script>

<template>
  <span class="grow">
    <span v-if="inner" class="row grow muted" :title="inner.join('\n')">
      <span class="inner clip"><MarkedText :text="inner[0]" :words="words" /></span>
      <span class="detail grow clip">{{ inner[1] }}</span>
    </span>
    <span v-else class="row grow" :title="`${summary.name}\n${summary.type} · ${summary.detail}`">
      <WireSwatch v-if="summary.colours" :colours="summary.colours" />
      <span class="name clip"><MarkedText :text="shortened(summary.name)" :words="words" /></span>
      <span class="detail grow clip muted">{{ query ? summary.type : summary.detail }}</span>
    </span>
    <span v-if="match" class="match clip muted" :title="`${match.field}: ${match.text}`"
      >{{ match.field }}: <MarkedText :text="match.text" :words="words" :lead="8"
    /></span>
  </span>
</template>

<style scoped>
.inner {
  max-width: 60%;
}
.match {
  display: block;
  font-size: 12px;
}
.detail {
  font-size: 12px;
  text-align: right;
}
</style>
