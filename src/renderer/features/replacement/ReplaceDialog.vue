<script setup lang="ts">
import { DialogDescription, DialogTitle } from 'reka-ui';
import { computed, watch } from 'vue';
import { kindOfType, NEW_PART_TYPES } from '../../../core/commands/parts/definition';
import { cavityReferencesIn } from '../../../core/harness/connectors/cavity-map';
import type { CataloguePart } from '../../../core/harness/parts/catalogue';
import { partVersionOf } from '../../../core/harness/parts/parts';
import { kindsReplacing } from '../../../core/harness/parts/replaceable';
import { unique } from '../../../core/lists';
import { shownName } from '../../../core/model/names';
import { listed } from '../../../core/wording';
import ActionButton from '../../app/ActionButton.vue';
import { asSentence } from '../../app/messages';
import ModalDialog from '../../ui/ModalDialog.vue';
import { usePartChoice } from '../parts/part-choice';
import PartPicker from '../parts/PartPicker.vue';
import CavityMap from './CavityMap.vue';
import { useReplacement } from './store';

const [replacement, picker] = [useReplacement(), usePartChoice()];
const kinds = kindsReplacing(replacement.kind!);
const types = kinds.flatMap((kind) => NEW_PART_TYPES.filter((type) => kindOfType(type) === kind));
const fits = (entry: CataloguePart): boolean => kinds.includes(entry.kind);
const names = computed(() => listed(replacement.selected.map(shownName), 3));
const numbers = computed(() =>
  listed(unique(replacement.selected.map((part) => partVersionOf(part)?.text('PartNumber') ?? 'no part number')), 3),
);
// A new housing starts with as many cavities as the old one.
watch(
  () => picker.picked,
  ({ type }) => {
    if (type === 'connector') picker.fields.cavities = String(cavityReferencesIn(replacement.selected[0]!).size || 2);
  },
);
</script>

<template>
  <ModalDialog
    style="width: min(620px, 94vw); max-width: none; max-height: 90vh; overflow: auto"
    @close="replacement.close()"
  >
    <DialogTitle>Replace part of {{ names }}</DialogTitle>
    <DialogDescription class="muted">
      Now: {{ numbers }}. Names, contacts, placements, modules and routes stay.
    </DialogDescription>
    <form class="stack" @submit.prevent="replacement.apply()">
      <div class="fields">
        <PartPicker :types="types" :fits="fits" />
        <template v-if="replacement.kind === 'splice'">
          <label for="replace-number">Or a new number</label>
          <input id="replace-number" v-model="replacement.newSpliceNumber" autocomplete="off" />
        </template>
        <template v-if="replacement.allUses.length > replacement.selected.length">
          <label for="replace-for">For</label>
          <select id="replace-for" v-model="replacement.isForAllUses">
            <option :value="false">Only {{ names }}</option>
            <option :value="true">All {{ replacement.allUses.length }} uses of {{ numbers }}</option>
          </select>
        </template>
      </div>
      <CavityMap v-if="replacement.cavityRows.length > 0 && replacement.offeredCavities.length > 0" />
      <section class="outcome" aria-label="Consequences" aria-live="polite">
        <p v-if="replacement.outcome?.refusal" class="error" role="alert">
          {{ asSentence(replacement.outcome.refusal) }}
        </p>
        <ul v-else-if="replacement.outcome?.notices.length">
          <li v-for="notice in replacement.outcome.notices" :key="notice">{{ notice }}</li>
        </ul>
        <p v-else-if="replacement.outcome" class="muted">No length changes, and nothing is known not to fit.</p>
        <p v-else-if="picker.subject.part" class="muted">Choose the new part to see what follows.</p>
      </section>
      <div class="row">
        <ActionButton action="addLibrary" text="Add library…" />
        <span class="grow" />
        <button type="button" @click="replacement.close()">Cancel</button>
        <button
          class="primary"
          :disabled="!!replacement.outcome?.refusal || (!!picker.subject.part && !replacement.newSpliceNumber.trim())"
        >
          Replace
        </button>
      </div>
    </form>
  </ModalDialog>
</template>

<style scoped>
.outcome {
  min-height: 56px;
  max-height: 22vh;
  overflow: auto;
}
ul {
  margin: 0;
  padding-left: 18px;
}
</style>
