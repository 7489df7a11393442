<script setup lang="ts">
import { computed } from 'vue';
import { bundleOf } from '../../../core/harness/bundles/bundles';
import type { Segment } from '../../../core/harness/topology/topology';
import { useDocument } from '../../document/document';
import BundleSizes from './BundleSizes.vue';
import BundleWires from './BundleWires.vue';

const props = defineProps<{ segment: Segment }>();
const document = useDocument();
// The bundle is copied, so that the wires' names and colours are updated after an edit that leaves the cached bundle as
// it was.
const bundle = computed(() => ({ ...bundleOf(document.current!.workspace, props.segment) }));
</script>

<template>
  <section class="stack" aria-label="Bundle">
    <h3>Bundle</h3>
    <BundleSizes :segment="segment" />
  </section>
  <BundleWires :bundle="bundle" />
</template>
