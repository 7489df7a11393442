<script setup lang="ts">
import { computed } from 'vue';
import { partOf } from '../../../core/harness/parts/parts';
import type { Vec } from '../../../core/model/vec';
import { useMessages } from '../../app/messages';
import { useDocument } from '../../document/document';
import SharedInput from '../../ui/SharedInput.vue';
import { wiresAmong } from '../wires/cells/wire-values';
import WireValues from '../wires/WireValues.vue';
import { commonFieldsOf, type CommonField } from './common-fields';

const props = defineProps<{ elements: readonly Vec<unknown>[] }>();
const document = useDocument();
const wires = computed(() =>
  document.current && props.elements.every((each) => partOf(each) && wiresAmong([each]).length > 0)
    ? wiresAmong(props.elements)
    : [],
);
const rows = computed(() =>
  (document.current ? commonFieldsOf(props.elements) : []).map((field) => ({
    field,
    values: props.elements.map((each) => field.textOf(each)),
  })),
);

function set(field: CommonField, text: string): void {
  try {
    const differing = props.elements.filter((each) => field.textOf(each) !== text);
    const commands = differing.map((each) => field.commandFor(each, text));
    document.runAll(`Change ${props.elements.length} elements`, commands);
  } catch (error) {
    useMessages().fail('Nothing was changed', error);
  }
}
</script>

<template>
  <div v-if="wires.length + rows.length > 0" class="fields" role="group" aria-label="Common fields">
    <WireValues v-if="wires.length > 0" :wires="wires" />
    <SharedInput
      v-for="{ field, values } in rows"
      :key="field.label"
      :label="field.label"
      :values="values"
      :options="field.options"
      @commit="set(field, $event)"
    />
  </div>
</template>
