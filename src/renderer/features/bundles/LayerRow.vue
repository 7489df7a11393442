<script setup lang="ts">
import { computed } from 'vue';
import { fillOf } from '../../../core/harness/bundles/bundles';
import { statedContentOf, type BundleLayer } from '../../../core/harness/bundles/protection-layers';
import { fillLimitOf, isAboveLimit } from '../../../core/harness/bundles/tube-fill';
import { kindOf } from '../../../core/harness/parts/parts';
import { extentOf, type Segment } from '../../../core/harness/topology/topology';
import { figure, mm } from '../../../core/wording';
import { useDocument } from '../../document/document';
import { KIND_NAMES } from '../../ui/element-labels';
import ElementLink from '../../ui/ElementLink.vue';
import FillBar from './FillBar.vue';

const props = defineProps<{ layer: BundleLayer; segment: Segment }>();

const document = useDocument();
const limit = computed(() => fillLimitOf(document.current!.workspace));

const SOURCE_NOTES = { stated: '', description: ' (by its description)', assumed: ' (assumed)' };

const element = computed(() => props.layer.part ?? props.layer.placement);
const detail = computed(() => {
  const { part, wallMm, source, fromMm, toMm } = props.layer;
  const kind = part ? kindOf(part) : 'protection';
  const isPartial = toMm - fromMm < extentOf(props.segment) - 0.5;
  const stretch = isPartial ? `, from ${figure(fromMm, 0)} to ${mm(toMm, 0)}` : '';
  return `${KIND_NAMES[kind][0]}, ${mm(wallMm)} thick${SOURCE_NOTES[source]}${stretch}`;
});
/** As in the check, a layer counts only if the file puts it under the tube. */
const fill = computed(() => props.layer.boreMm && fillOf(statedContentOf(props.layer).contentMm, props.layer.boreMm));
/** The layer that would make the tube too full, but may as well lie over it. */
const doubtful = computed(() => {
  const { fill: withLayers, under } = props.layer;
  const tips = !!under && isAboveLimit(withLayers ?? 0, limit.value) && !isAboveLimit(fill.value ?? 0, limit.value);
  return tips ? (under.part ?? under.placement).name : undefined;
});
</script>

<template>
  <div class="layer" role="group" :aria-label="element.name">
    <ElementLink :to="element" />
    <span class="muted">{{ detail }}</span>
    <FillBar v-if="layer.boreMm" :fill="fill!" :available-mm="layer.boreMm" :limit="limit" label="Bore taken" />
    <span v-if="doubtful" class="muted">Too narrow if {{ doubtful }} lies under it, which the file does not say.</span>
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
