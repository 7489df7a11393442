<script setup lang="ts">
import { ArrowLeftRight, FlipHorizontal2, Lock, LockOpen, Target, Trash2, Undo2, Unlink } from '@lucide/vue';
import { computed } from 'vue';
import { spliceMixNote } from '../../../core/describe/mixed-wires';
import { chainEnds, chainLength, chainAround } from '../../../core/harness/splices/splice-segments';
import { chosenContacts } from '../../../core/harness/splices/splice-sides';
import { bodyLengthOf, type Splice } from '../../../core/harness/splices/splices';
import { counted, figure, mm, mm2 } from '../../../core/wording';
import ActionButton from '../../app/ActionButton.vue';
import { useDocument } from '../../document/document';
import { useDrawing } from '../../drawing/store';
import { spotOfSplice } from '../../drawing/tools/shared/spot';
import ElementLink from '../../ui/ElementLink.vue';
import WireSwatch from '../../ui/WireSwatch.vue';
import { useSpliceRules } from '../optimiser/splice-rules';
import VariantNote from '../variants/VariantNote.vue';
import { sideViews, type SideView, type WireView } from './side-views';
import SpliceDiagram from './SpliceDiagram.vue';

const props = defineProps<{ splice: Splice }>();
const document = useDocument();
const rules = useSpliceRules();
const isLocked = computed(() => rules.locked.includes(props.splice.part));
const sides = computed(() => sideViews(document.workspace!, props.splice));
const variantNote = computed(() => {
  const hidden = props.splice.contacts.length - chosenContacts(props.splice).length;
  return hidden > 0 ? `The choice leaves out ${counted(hidden, 'wire')} of this splice.` : spliceMixNote(props.splice);
});
/** The diagram faces in the same direction as the splice in the drawing. */
const isMirrored = computed(() => {
  const symbol = useDrawing().scene?.symbols.find(({ element }) => element === props.splice.part);
  return (symbol?.kind === 'orientedSplice' || !!symbol?.hasDerivedSides) && symbol.direction[0]! < -0.01;
});
const spot = computed(() => (chainAround(props.splice) ? spotOfSplice(props.splice) : undefined));
const kind = computed(() => {
  const { kind: stated, oriented, placement } = props.splice;
  if (stated === 'inline')
    return oriented
      ? `Inline, oriented, ${mm(bodyLengthOf(document.workspace!, props.splice))} body`
      : placement
        ? 'Inline, no orientation'
        : 'Inline';
  return stated === 'end' ? 'End splice' : 'Not given';
});

const othersOf = (side: SideView): SideView[] => sides.value.filter((other) => other !== side && other.receptionId);
const target = (wire: WireView) => ({
  splice: props.splice.part.id,
  wire: wire.id,
  member: document.memberOf(props.splice.part),
});
</script>

<template>
  <p v-if="!splice.placement" class="warning">
    This splice is {{ splice.contacts.length ? 'wired, but ' : '' }}not placed yet.
  </p>
  <SpliceDiagram :sides="sides" :is-mirrored="isMirrored" />
  <p v-if="sides.some((side) => side.isDerived)" class="muted">
    The file puts no wire on a side. The sides shown are derived from the routes.
  </p>
  <VariantNote v-if="variantNote" :text="variantNote" />
  <div class="row">
    <ActionButton
      class="grow"
      :class="{ primary: !splice.placement }"
      action="editSplice"
      :text="splice.placement ? 'Move or rewire…' : 'Place…'"
    />
    <ActionButton v-if="splice.oriented" action="flipSplice" :icon="FlipHorizontal2" text="Flip" />
    <ActionButton action="deleteSelection" :icon="Trash2" />
  </div>
  <div class="row">
    <ActionButton class="grow" action="optimiseSelectedSplices" :icon="Target" text="Find the best spot…" />
    <ActionButton
      action="toggleSpliceLock"
      :icon="isLocked ? Lock : LockOpen"
      :text="isLocked ? 'Locked' : 'Lock'"
      :aria-pressed="isLocked"
    />
  </div>
  <dl class="fields">
    <dt>Kind</dt>
    <dd>{{ kind }}</dd>
    <template v-if="spot">
      <dt>Centre</dt>
      <dd>
        <div v-for="(node, i) in chainEnds(spot.segments)" :key="i">
          {{ mm(i === 0 ? spot.offsetMm : chainLength(spot.segments) - spot.offsetMm) }} from
          <ElementLink v-if="node" :to="node" />
        </div>
      </dd>
    </template>
    <template v-else-if="splice.centre?.node">
      <dt>On node</dt>
      <dd><ElementLink :to="splice.centre.node" /></dd>
    </template>
  </dl>
  <section
    v-for="side in sides"
    :key="side.receptionId ?? side.name"
    class="side"
    :aria-label="side.isDerived ? `${side.name}, derived` : `Side ${side.name}`"
    :class="{ derived: side.isDerived }"
    :style="{ borderColor: `var(--${side.colourName})` }"
  >
    <div class="row">
      <strong class="grow clip">{{ side.name }} · {{ mm2(side.areaMm2) }}</strong>
      <span v-if="side.isDerived" class="muted clip">derived{{ side.faces ? `, towards ${side.faces}` : '' }}</span>
      <span v-if="side.range" class="muted">takes {{ figure(side.range.min) }} to {{ mm2(side.range.max) }}</span>
    </div>
    <p v-for="warning in side.warnings" :key="warning" class="warning" role="status">{{ warning }}</p>
    <p v-if="side.wires.length === 0" class="muted">No wire</p>
    <div v-for="wire in side.wires" :key="wire.id" class="row wire">
      <WireSwatch :colours="wire.colours" />
      <ElementLink class="name" :to="splice.part.file.byId(wire.id)!" />
      <span class="grow muted far">{{
        [wire.areaMm2 && mm2(wire.areaMm2), wire.leadsTo].filter(Boolean).join(' · ')
      }}</span>
      <span
        v-if="wire.turnsBack"
        class="row"
        role="img"
        title="Runs past the splice and turns back"
        aria-label="Turns back"
        ><Undo2 :size="13"
      /></span>
      <span v-if="wire.lengthMm !== undefined" class="length" title="DMU length">{{ mm(wire.lengthMm, 1) }}</span>
      <button
        v-for="other in othersOf(side)"
        :key="other.receptionId"
        class="quiet"
        :title="`Move ${wire.name} to ${other.name}`"
        :aria-label="`Move ${wire.name} to ${other.name}`"
        @click="document.run({ op: 'setWireSide', reception: other.receptionId!, ...target(wire) })"
      >
        <ArrowLeftRight :size="14" :style="{ color: `var(--${other.colourName})` }" />
      </button>
      <button
        class="quiet"
        :title="`Take ${wire.name} out of the splice`"
        :aria-label="`Take ${wire.name} out of the splice`"
        @click="document.run({ op: 'disconnectWire', ...target(wire) })"
      >
        <Unlink :size="14" />
      </button>
    </div>
  </section>
</template>

<style scoped>
.side {
  padding-left: 8px;
  border-left: 3px solid;
}
.side.derived {
  border-left-style: dashed;
}
.side .warning {
  margin: 4px 0;
}
.wire {
  gap: 5px;
  font-size: 12px;
}
.wire .name {
  max-width: 35%;
}
.wire .quiet {
  min-height: 24px;
  padding: 0 3px;
}
.far {
  line-height: 1.15;
  overflow-wrap: anywhere;
}
.length {
  white-space: nowrap;
}
</style>
