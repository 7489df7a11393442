<script setup lang="ts">
import { placeSuffix, contactPlaceText, type ContactPlace } from '../../../core/harness/connectors/contacts';
import { shownName } from '../../../core/model/names';
import { useSelection } from '../../document/selection';

defineProps<{ places: readonly (ContactPlace & { isAssumed?: boolean })[] }>();
const selection = useSelection();
const ASSUMED_NOTE = ' (the coupling names no cavities, so the same number is assumed)';
</script>

<template>
  <span class="row places">
    <button
      v-for="(place, i) in places"
      :key="i"
      type="button"
      class="link"
      :class="{ assumed: place.isAssumed }"
      :aria-label="contactPlaceText(place)"
      :title="contactPlaceText(place) + (place.isAssumed ? ASSUMED_NOTE : '')"
      @click="selection.reveal(place.part)"
    >
      <span class="clip">{{ shownName(place.part) }}</span><span>{{ placeSuffix(place) }}</span>
    </button>
  </span>
</template>

<style scoped>
/* A long part name is cut short, but the cavity number is always shown. */
.places > button.link,
.places > button.link:hover:enabled {
  display: flex;
  gap: 0;
  min-width: 0;
  white-space: pre;
}
.assumed {
  font-style: italic;
}
</style>
