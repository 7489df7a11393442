<script setup lang="ts">
import { computed } from 'vue';
import { optionName } from '../../../core/harness/variants/options';
import { counted, listed } from '../../../core/wording';
import ActionButton from '../../app/ActionButton.vue';
import { useSelection } from '../../document/selection';
import { useVariants } from './store';

const [selection, variants] = [useSelection(), useVariants()];
const names = computed(() => variants.chosen.map(optionName));
const share = computed(() => {
  const { outcome } = variants;
  return outcome ? `${outcome.chosenWires} of ${counted(outcome.wires, 'wire')}` : '…';
});
</script>

<template>
  <section v-if="names.length > 0" class="banner" aria-label="Chosen harness">
    <div class="row">
      <span class="grow clip" role="status" :title="names.join(', ')">
        <strong>Showing {{ listed(names, 3) }}</strong> · {{ share }} · Edits apply to the whole harness
      </span>
      <ActionButton action="clearChoice" text="Show all" />
    </div>
    <ul v-if="variants.conflicts.length > 0" class="warning" aria-label="Conflicts">
      <li v-for="{ message, elements } in variants.conflicts" :key="message">
        {{ message }}
        <button v-if="elements[0]" class="link" @click="selection.reveal(elements[0])">Show</button>
      </li>
    </ul>
  </section>
</template>

<style scoped>
.banner {
  flex: none;
  border-bottom: 1px solid var(--line);
  background: var(--chosen);
}
.row {
  padding: 3px 10px;
}
ul {
  max-height: 84px;
  margin: 0;
  padding: 4px 10px;
  border-radius: 0;
  overflow: auto;
  list-style: none;
}
</style>
