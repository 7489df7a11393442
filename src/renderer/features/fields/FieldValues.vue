<script setup lang="ts">
// The values of one field. Emptying a value removes it. While the field can take more values, an empty control follows
// them.
import { computed } from 'vue';
import { textsOf, wordsOf } from '../../../core/model/value-text';
import type { Vec } from '../../../core/model/vec';
import { useDocument } from '../../document/document';
import { setValues } from './edits';
import ValueInput from './ValueInput.vue';

const props = defineProps<{ element: Vec<unknown>; name: string; label?: string }>();
const document = useDocument();
const field = computed(() => props.element.vecClass!.fields.get(props.name)!);
const texts = computed(() => (document.current ? textsOf(props.element, props.name) : []));
const shown = computed(() => (texts.value.length < field.value.max ? [...texts.value, ''] : texts.value));

function commit(index: number, text: string): void {
  const values = [...texts.value];
  values.splice(index, 1, ...(text ? [text] : []));
  document.run(setValues(props.element, props.name, values));
}
</script>

<template>
  <div class="stack tight">
    <ValueInput
      v-for="(text, i) in shown"
      :key="i"
      :schema="element.file.schema"
      :field="field"
      :value="text"
      :label="(label ?? wordsOf(name)) + (i > 0 ? ` ${i + 1}` : '')"
      @commit="commit(i, $event)"
    />
  </div>
</template>
