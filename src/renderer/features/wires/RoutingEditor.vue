<script setup lang="ts">
import { computed } from 'vue';
import { conditionsOf } from '../../../core/harness/variants/conditions';
import { routingsOf, type Routing, type Wire } from '../../../core/harness/wires/wires';
import { useDocument } from '../../document/document';
import { useMandatory } from '../../drawing/tools/mandatory';
import { useTool } from '../../drawing/tools/shared/store';
import ElementLink from '../../ui/ElementLink.vue';

const props = defineProps<{ wire: Wire }>();
const [document, mandatory, tool] = [useDocument(), useMandatory(), useTool()];
const rows = computed(() =>
  (document.current ? routingsOf(props.wire) : []).map((routing) => ({
    routing,
    variants: conditionsOf(routing)
      .map(({ name }) => name)
      .join(', '),
    segments: routing.refs('MandatorySegment'),
    isSpecial: routing.flag('SpecialRouted'),
  })),
);
const isClicking = (index: number): boolean => tool.tool === 'mandatory' && mandatory.chosen?.index === index;
const setSpecial = (routing: Routing, special: boolean) =>
  document.run({
    op: 'setRouting',
    wire: props.wire.id,
    routing: routing.id,
    special,
    member: document.memberOf(routing),
  });
</script>

<template>
  <section
    v-for="({ routing, variants, segments, isSpecial }, i) in rows"
    :key="routing.row"
    class="stack tight"
    aria-label="Routing"
  >
    <h3>Routing{{ rows.length > 1 ? ` ${i + 1}` : '' }}{{ variants && ` · ${variants}` }}</h3>
    <div class="row wrap">
      <span class="muted">Must pass</span>
      <ElementLink v-for="segment in segments" :key="segment.row" :to="segment" />
      <span class="grow muted">{{ segments.length === 0 ? 'nothing' : '' }}</span>
      <button :aria-pressed="isClicking(i)" @click="isClicking(i) ? tool.choose('select') : mandatory.start(wire, i)">
        Click segments
      </button>
    </div>
    <label class="row"
      ><input type="checkbox" :checked="isSpecial" @change="setSpecial(routing, !isSpecial)" />Specially routed: never
      re-routed</label
    >
  </section>
</template>
