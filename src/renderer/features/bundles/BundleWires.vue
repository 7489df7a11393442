<script setup lang="ts">
import { computed } from 'vue';
import type { SegmentBundle } from '../../../core/harness/bundles/bundles';
import { wireFacts } from '../../../core/harness/wires/wire-facts';
import { groupBy, present } from '../../../core/lists';
import { compareNames, mm2 } from '../../../core/wording';
import { useDocument } from '../../document/document';
import ElementLink from '../../ui/ElementLink.vue';
import WireSwatch from '../../ui/WireSwatch.vue';
import { coresText, diameterText, elementOf } from './strand-labels';

const props = defineProps<{ bundle: SegmentBundle }>();
const document = useDocument();

const rows = computed(() =>
  [...groupBy(props.bundle.strands, (strand) => strand.cable)]
    .sort(([a], [b]) => compareNames(a.name, b.name))
    .map(([cable, strands]) => {
      const strand = strands[0]!;
      const { colours, areaMm2 } = wireFacts(document.current!.workspace, strand.wires[0]!);
      const build = coresText(strand) ?? (areaMm2 === undefined ? undefined : mm2(areaMm2));
      const detail = present([strands.length > 1 ? `${strands.length} times` : undefined, build]).join(', ');
      return { element: elementOf(cable), colours, detail, size: diameterText(strand.diameterMm, strand.isEstimated) };
    }),
);
</script>

<template>
  <section v-if="rows.length > 0" class="stack tight" aria-label="Wires">
    <h3>Wires ({{ bundle.strands.length }})</h3>
    <div v-for="{ element, colours, detail, size } in rows" :key="element.row" class="row">
      <WireSwatch :colours="colours" />
      <ElementLink class="grow" :to="element" />
      <span class="muted">{{ detail }}</span>
      <span class="muted size">{{ size }}</span>
    </div>
  </section>
  <section v-if="bundle.elsewhere.length > 0" class="stack tight" aria-label="Wires elsewhere on the segment">
    <h3>Elsewhere on the segment ({{ bundle.elsewhere.length }})</h3>
    <ElementLink v-for="cable in bundle.elsewhere" :key="cable.part.row" :to="elementOf(cable)" />
  </section>
</template>

<style scoped>
.muted {
  white-space: nowrap;
}
.size {
  min-width: 68px;
  text-align: right;
}
</style>
