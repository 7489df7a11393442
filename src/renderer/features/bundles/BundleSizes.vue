<script setup lang="ts">
import { computed } from 'vue';
import {
  bundleOf,
  diameterOfArea,
  estimatedDiameterMm,
  fillOf,
  effectiveDiameterMm,
  reservedAreaMm2,
} from '../../../core/harness/bundles/bundles';
import { layersOn, stackOf, thickestOf } from '../../../core/harness/bundles/protection-layers';
import type { Part } from '../../../core/harness/parts/parts';
import { extentOf, type Segment } from '../../../core/harness/topology/topology';
import { counted, figure, mm, mm2 } from '../../../core/wording';
import { useDocument } from '../../document/document';
import BundleFigure from './BundleFigure.vue';
import FillBar from './FillBar.vue';
import LayerRow from './LayerRow.vue';
import { diameterText } from './strand-labels';
import { usePacking } from './use-packing';

/** Given a `protection`, the cross-section is taken through that protection, and shows no layer outside it. */
const props = defineProps<{ segment: Segment; protection?: Part }>();
const document = useDocument();

// The bundle is copied, so that the wires' names and colours are updated after an edit that leaves the cached bundle as
// it was.
const bundle = computed(() => ({ ...bundleOf(document.current!.workspace, props.segment) }));
const sized = computed(() => bundle.value.strands.filter((strand) => strand.diameterMm !== undefined));
const estimatedCount = computed(() => sized.value.filter((strand) => strand.isEstimated).length);
const unknownCount = computed(() => bundle.value.strands.length - sized.value.length);
const { tight, packing } = usePacking(() => bundle.value.diameters);
const packedMm = computed(() => tight.value?.diameter ?? 0);
const coreMm = computed(() => effectiveDiameterMm(bundle.value.diameters, packedMm.value));

const layers = computed(() => {
  const all = layersOn(document.current!.workspace, props.segment, coreMm.value);
  return props.protection ? stackOf(thickestOf(all.filter(({ part }) => part === props.protection))) : all;
});
const stack = computed(() => stackOf(thickestOf(layers.value)));
const outerMm = computed(() => stack.value.at(-1)?.outerMm ?? coreMm.value);
const reserved = computed(() => {
  const area = document.current && !props.protection ? reservedAreaMm2(props.segment) : undefined;
  return area === undefined ? undefined : { area, diameterMm: diameterOfArea(area) };
});

function sizeText(diameterMm: number, isAssumed = false): string {
  return `${unknownCount.value > 0 ? 'at least ' : ''}${diameterText(diameterMm, isAssumed || estimatedCount.value > 0)}`;
}
</script>

<template>
  <p v-if="bundle.strands.length === 0" class="muted">No wire is routed through it.</p>
  <template v-if="sized.length > 0">
    <BundleFigure
      :class="{ loose: !tight }"
      :strands="sized"
      :packing="packing"
      :layers="stack"
      :reserved-mm="reserved?.diameterMm"
    />
    <dl class="fields" :aria-busy="!tight">
      <template v-if="bundle.toMm - bundle.fromMm < extentOf(segment)">
        <dt>Thickest</dt>
        <dd>{{ figure(bundle.fromMm) }} to {{ mm(bundle.toMm) }} from the start node</dd>
      </template>
      <dt title="The smallest circle found that holds the wires as drawn">Packed</dt>
      <dd>{{ tight ? sizeText(packedMm) : 'packing…' }}</dd>
      <dt title="1.2 × √(Σ d²), and never less than the packing">Estimate</dt>
      <dd>{{ sizeText(estimatedDiameterMm(bundle.diameters, packedMm)) }}</dd>
      <template v-if="stack.length > 0">
        <dt title="Over the protections, laid round the estimate">Outer</dt>
        <dd>
          {{
            sizeText(
              outerMm,
              stack.some(({ source }) => source === 'assumed'),
            )
          }}
        </dd>
      </template>
      <template v-if="reserved">
        <dt title="The room that the vehicle's design keeps free for the segment">Reserved</dt>
        <dd>
          {{ mm2(reserved.area) }}
          <FillBar
            :fill="fillOf(outerMm, reserved.diameterMm)"
            :available-mm="reserved.diameterMm"
            label="Reserved area taken"
          />
        </dd>
      </template>
    </dl>
    <LayerRow v-for="(layer, i) in layers.toReversed()" :key="i" :layer="layer" :segment="segment" />
  </template>
  <p v-else-if="reserved" class="muted">Reserved: {{ mm2(reserved.area) }}, {{ diameterText(reserved.diameterMm) }}</p>
  <p v-if="estimatedCount > 0" class="muted">
    ≈ The file gives no diameter for {{ counted(estimatedCount, 'wire') }}, so it is estimated from the conductors'
    area.
  </p>
  <p v-if="unknownCount > 0" class="warning">
    Left out of the sizes, for want of a diameter or an area: {{ counted(unknownCount, 'wire') }}.
  </p>
</template>

<style scoped>
.loose {
  opacity: 0.35;
}
</style>
