<script setup lang="ts">
import { computed } from 'vue';
import { fullestSegment } from '../../../core/harness/bundles/protection-layers';
import type { Part } from '../../../core/harness/parts/parts';
import { useDocument } from '../../document/document';
import ElementLink from '../../ui/ElementLink.vue';
import BundleSizes from './BundleSizes.vue';

const props = defineProps<{ part: Part }>();
const document = useDocument();
const segment = computed(() => fullestSegment(document.current!.workspace, props.part));
</script>

<template>
  <section v-if="segment" class="stack" aria-label="Bundle">
    <h3>Bundle in it</h3>
    <dl class="fields">
      <dt>Fullest on</dt>
      <dd><ElementLink :to="segment" /></dd>
    </dl>
    <BundleSizes :segment="segment" :protection="part" />
  </section>
</template>
