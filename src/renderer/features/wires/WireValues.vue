<script setup lang="ts">
// The area, colour and part of just these wires, as rows of a `.fields` grid.
import { computed, shallowRef } from 'vue';
import { catalogueOf } from '../../../core/harness/parts/catalogue';
import { wireName, type Wire } from '../../../core/harness/wires/wires';
import { unique } from '../../../core/lists';
import { compareNames } from '../../../core/wording';
import { useDocument } from '../../document/document';
import SharedInput from '../../ui/SharedInput.vue';
import { applyCellEdit } from './cells/apply-cell-edit';
import { setValuesTask, valuesOfWire, type ValueKey } from './cells/wire-values';

const props = defineProps<{ wires: readonly Wire[] }>();
const document = useDocument();
const all = computed(() =>
  document.current ? props.wires.map((wire) => valuesOfWire(document.workspace!, wire)) : [],
);
const textsOf = (key: ValueKey): string[] => all.value.map(({ texts }) => texts[key]);

/** Listed only once a field has the focus, because that reads every part of the file. */
const partNumbers = shallowRef<string[]>([]);
function listPartNumbers(): void {
  const wireParts = catalogueOf(document.workspace!).filter(({ kind }) => kind === 'wire');
  partNumbers.value = unique(wireParts.map(({ partNumber }) => partNumber)).sort(compareNames);
}

function set(key: ValueKey, text: string): void {
  const changes = props.wires.map((wire) => ({ row: `wire "${wireName(wire)}"`, wire, texts: { [key]: text } }));
  applyCellEdit('Change wires', 1, (edit) => setValuesTask(edit, changes));
}
</script>

<template>
  <SharedInput label="Area, mm²" :values="textsOf('area')" @commit="set('area', $event)" />
  <SharedInput label="Colour" :values="textsOf('colour')" @commit="set('colour', $event)" />
  <div class="part" @focusin="listPartNumbers">
    <SharedInput
      label="Part number"
      :values="textsOf('partNumber')"
      :options="partNumbers"
      @commit="set('partNumber', $event)"
    />
  </div>
</template>

<style scoped>
.part {
  display: contents;
}
.part > :deep(label) {
  color: var(--muted);
}
</style>
