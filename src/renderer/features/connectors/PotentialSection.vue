<script setup lang="ts">
import { Zap } from '@lucide/vue';
import { computed } from 'vue';
import { kindOf } from '../../../core/harness/parts/parts';
import ActionButton from '../../app/ActionButton.vue';
import { KIND_NAMES } from '../../ui/element-labels';
import FactList from '../inspector/FactList.vue';
import PlaceLinks from './PlaceLinks.vue';
import { useTrace } from './trace';

const trace = useTrace();
const lists = computed(() => [
  { title: 'Wires on it', elements: trace.potential?.wires ?? [] },
  { title: 'With a free end', elements: trace.potential?.loose ?? [] },
]);
</script>

<template>
  <template v-if="trace.potential">
    <p v-if="trace.potential.isAssumed" class="muted">
      It crosses a coupling that names no cavities. Those of one number are taken to face each other.
    </p>
    <section class="stack tight" aria-label="Contacts on it">
      <h3>Contacts on it ({{ trace.potential.places.length }})</h3>
      <div v-for="(place, i) in trace.potential.places" :key="i" class="row">
        <PlaceLinks class="grow" :places="[place]" />
        <span class="muted">{{ KIND_NAMES[kindOf(place.part)][0] }}</span>
      </div>
    </section>
    <FactList :sheet="{ facts: [], lists }" />
  </template>
  <div v-else class="row"><ActionButton action="trace" :icon="Zap" text="Trace" /></div>
</template>
