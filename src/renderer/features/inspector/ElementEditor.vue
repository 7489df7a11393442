<script setup lang="ts">
import { FlipVertical2, RotateCcw, RotateCw, Trash2 } from '@lucide/vue';
import { computed, onMounted, ref, watch } from 'vue';
import { isHarnessObject } from '../../../core/harness/parts/harness-objects';
import { placementsOf } from '../../../core/harness/parts/parts';
import { segmentLengthMm } from '../../../core/harness/topology/topology';
import { wireName } from '../../../core/harness/wires/wires';
import { aliasesOf } from '../../../core/model/names';
import type { Vec } from '../../../core/model/vec';
import ActionButton from '../../app/ActionButton.vue';
import { useShell } from '../../app/shell';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import CommitInput from '../../ui/CommitInput.vue';
import { nameOf } from '../../ui/element-labels';
import { lengthIn, lengthText, runTyped } from '../../ui/typed-measures';
import DimensionEditor from '../placements/DimensionEditor.vue';
import PlacementEditor from '../placements/PlacementEditor.vue';
import { wiresAmong } from '../wires/cells/wire-values';
import RoutingEditor from '../wires/RoutingEditor.vue';
import WireValues from '../wires/WireValues.vue';

const props = defineProps<{ element: Vec<unknown> }>();
const [document, selection, shell] = [useDocument(), useSelection(), useShell()];
const member = document.memberOf(props.element);
const [segment, dimension] = [props.element.as('TopologySegment'), props.element.as('Dimension')];
const part = computed(() => props.element.as('OccurrenceOrUsage'));
const wire = computed(() => props.element.as('WireElementReference'));
const wires = computed(() => (document.current ? wiresAmong([props.element]) : []));
const shown = computed(() => {
  const { element } = props;
  return (
    document.current && {
      // Renaming changes the element's own name, also where the views show its alias.
      name: wire.value ? wireName(wire.value) : isHarnessObject(element) ? element.name : nameOf(element),
      aliases: aliasesOf(element).join(', '),
      length: segment && segmentLengthMm(segment),
      isPlaced: !!part.value && placementsOf(part.value).length > 0,
    }
  );
});

const rename = (name: string) => runTyped(() => ({ op: 'rename', element: props.element.id, name, member }));
const setLength = (text: string) =>
  runTyped(() => ({ op: 'setSegmentLength', segment: props.element.id, lengthMm: lengthIn(text), member }));

const nameField = ref<{ $el: HTMLInputElement }>();
function takeFocus(): void {
  if (shell.isRenaming) nameField.value?.$el.select();
  shell.isRenaming = false;
}
onMounted(takeFocus);
watch(() => shell.isRenaming, takeFocus);
</script>

<template>
  <div v-if="shown" class="fields">
    <label for="rename">Name</label>
    <CommitInput id="rename" ref="nameField" :value="shown.name" @commit="rename" />
    <template v-if="shown.aliases">
      <span class="muted">Alias</span>
      <span>{{ shown.aliases }}</span>
    </template>
    <template v-if="segment">
      <label for="length">Length, mm</label>
      <CommitInput id="length" inputmode="decimal" :value="lengthText(shown.length)" @commit="setLength" />
    </template>
    <WireValues v-if="wires.length === 1" :wires="wires" />
    <DimensionEditor v-if="dimension" :dimension="dimension" />
  </div>
  <PlacementEditor v-if="part && !selection.splice" :key="part.row" :part="part" />
  <slot />
  <RoutingEditor v-if="wire" :wire="wire" />
  <div v-if="!selection.splice" class="row wrap">
    <template v-if="segment">
      <ActionButton action="turnLeft" :icon="RotateCcw" />
      <ActionButton action="turnRight" :icon="RotateCw" />
      <ActionButton action="mirrorBranch" :icon="FlipVertical2" />
    </template>
    <ActionButton v-if="element.is('TopologyNode')" action="joinSegments" text="Join segments" />
    <ActionButton v-if="shown?.isPlaced" action="unplace" text="Take off" />
    <ActionButton v-if="wire" action="routeSelection" text="Route" />
    <span class="grow" />
    <ActionButton action="deleteSelection" :icon="Trash2" />
  </div>
</template>
