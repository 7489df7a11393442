<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { segmentLengthMm } from '../../../core/harness/topology/topology';
import { sumIfKnown } from '../../../core/lists';
import { ofClass } from '../../../core/model/vec';
import { mm } from '../../../core/wording';
import ActionButton from '../../app/ActionButton.vue';
import { useActions } from '../../app/actions';
import { useSelection } from '../../document/selection';
import PotentialSection from '../connectors/PotentialSection.vue';
import { useTrace } from '../connectors/trace';
import CommonFields from './CommonFields.vue';
import FactList from './FactList.vue';
import type { FactSheet } from './facts';

const [actions, selection, trace] = [useActions(), useSelection(), useTrace()];
const sheet = computed((): FactSheet => {
  const segments = ofClass(selection.elements, 'TopologySegment');
  return {
    facts: [['Segments', segments.length > 0 ? mm(sumIfKnown(segments.map(segmentLengthMm)), 3) : undefined]],
    lists: [{ title: 'Selected', elements: selection.elements }],
  };
});
</script>

<template>
  <template v-if="trace.potential">
    <h2>One potential</h2>
    <PotentialSection />
  </template>
  <template v-else>
    <h2>{{ selection.elements.length }} selected</h2>
    <CommonFields :elements="selection.elements" />
    <div class="row wrap">
      <ActionButton
        v-if="actions.isEnabled('mergeNodes')"
        action="mergeNodes"
        :text="`Merge into ${selection.element!.name}`"
      />
      <ActionButton v-if="actions.isEnabled('routeSelection')" action="routeSelection" text="Route" />
      <ActionButton v-if="actions.isEnabled('replacePart')" action="replacePart" text="Replace part…" />
      <span class="grow" />
      <ActionButton action="deleteSelection" :icon="Trash2" />
    </div>
    <FactList :sheet="sheet" />
  </template>
</template>
