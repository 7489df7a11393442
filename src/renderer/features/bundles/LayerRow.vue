<script setup lang="ts">
import { computed } from 'vue';
import { fillOf } from '../../../core/harness/bundles/bundles';
import { statedContentOf, type BundleLayer } from '../../../core/harness/bundles/protection-layers';
import { kindOf } from '../../../core/harness/parts/parts';
import { extentOf, type Segment } from '../../../core/harness/topology/topology';
import { figure, mm } from '../../../core/wording';
import { KIND_NAMES } from '../../ui/element-labels';
import ElementLink from '../../ui/ElementLink.vue';
import FillBar from './FillBar.vue';

const props = defineProps<{ layer: BundleLayer; segment: Segment }>();

const SOURCE_NOTES = { stated: '', description: ' (by its description)', assumed: ' (assumed)' };

const element = computed(() => props.layer.part ?? props.layer.placement);
const detail = computed(() => {
  const { part, wallMm, source, fromMm, toMm } = props.layer;
  const kind = part ? kindOf(part) : 'protection';
  const isPartial = toMm - fromMm < extentOf(props.segment) - 0.5;
  const stretch = isPartial ? `, from ${figure(fromMm, 0)} to ${mm(toMm, 0)}` : '';
  return `${KIND_NAMES[kind][0]}, ${mm(wallMm)} thick${SOURCE_NOTES[source]}${stretch}`;
});
/** The tube is overfull only by a layer that may as well lie over it, so the check does not report it. */
const misfit = computed(() => {
  const { boreMm, fill, under } = props.layer;
  if (!boreMm || !under || fill! <= 1) return undefined;
  const statedFill = fillOf(statedContentOf(props.layer).contentMm, boreMm);
  return statedFill <= 1 ? { statedFill, name: (under.part ?? under.placement).name } : undefined;
});
</script>

<template>
  <div class="layer" role="group" :aria-label="element.name">
    <ElementLink :to="element" />
    <span class="muted">{{ detail }}</span>
    <FillBar
      v-if="layer.boreMm"
      :fill="misfit?.statedFill ?? layer.fill!"
      :available-mm="layer.boreMm"
      label="Bore taken"
    />
    <span v-if="misfit" class="muted">Too narrow if {{ misfit.name }} lies under it, which the file does not say.</span>
  </div>
</template>

<style scoped>
.layer {
  display: flex;
  flex-direction: column;
  padding-left: 8px;
  border-left: 2px solid var(--line);
}
</style>
