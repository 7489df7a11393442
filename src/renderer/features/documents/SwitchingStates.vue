<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import { joined, link, onlyWith } from '../../../core/describe/outline';
import { conductionIn, endNamesOf, type InnerConnection } from '../../../core/harness/parts/switching';
import type { SwitchingState } from '../../../core/model/classes.generated';
import type { Vec } from '../../../core/model/vec';
import ExpandableList from '../../ui/ExpandableList.vue';
import LinkedText from './LinkedText.vue';

const props = defineProps<{
  states: Vec<SwitchingState>[];
  connections: InnerConnection[];
  first?: Vec<SwitchingState>;
}>();
const chosen = shallowRef(props.first);
const state = computed(() => props.states.find((each) => each === chosen.value) ?? props.states[0]);
const title = computed(() => (props.states.length > 0 ? 'Switching states' : 'Internal connections'));
const rows = computed(() =>
  props.connections.map((each) => ({
    ends:
      each.ends.length > 0
        ? joined(
            each.ends.map((end, i) => link(end, endNamesOf(each)[i])),
            ' – ',
          )
        : [link(each.connection)],
    conduction: conductionIn(each, state.value),
  })),
);
</script>

<template>
  <section class="stack tight" :aria-label="title">
    <h3>{{ title }}</h3>
    <div v-if="state" class="row wrap">
      <button v-for="each in states" :key="each.row" :aria-pressed="each === state" @click="chosen = each">
        {{ each.name }}
      </button>
      <span><LinkedText :content="onlyWith(state)" /></span>
    </div>
    <ExpandableList v-slot="{ row: { ends, conduction } }" :rows="rows">
      <p class="row" :class="{ muted: conduction === 'open' }">
        <svg width="44" height="20" fill="none" stroke="currentColor" stroke-width="1.5" aria-hidden="true">
          <path :d="conduction === 'open' ? 'M0 13h12l19-9M32 13h12' : 'M0 13h44'" />
          <path v-if="conduction !== 'always closed'" d="M12 13h0M32 13h0" stroke-width="5" stroke-linecap="round" />
        </svg>
        <span class="grow"><LinkedText :content="ends" /></span>
        <span :class="{ closed: conduction === 'closed' }">{{ conduction }}</span>
      </p>
    </ExpandableList>
  </section>
</template>

<style scoped>
.closed {
  font-weight: 600;
}
</style>
