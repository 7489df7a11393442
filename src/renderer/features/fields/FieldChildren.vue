<script setup lang="ts">
// The elements that a field owns. Quantities, texts, keys and properties are edited in place; any other element is a
// link.
import { ArrowRight, X } from '@lucide/vue';
import { computed } from 'vue';
import { classWords } from '../../../core/model/names';
import type { Field } from '../../../core/model/schema';
import { childElementsOf, textsOf } from '../../../core/model/value-text';
import type { Vec } from '../../../core/model/vec';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import ElementLink from '../../ui/ElementLink.vue';
import IconButton from '../../ui/IconButton.vue';
import { usePaging } from '../../ui/use-paging';
import { useInspection } from '../inspector/store';
import AddOrMore from './AddOrMore.vue';
import { askToRemove } from './edits';
import FieldValues from './FieldValues.vue';
import QuantityEditor from './QuantityEditor.vue';

const props = defineProps<{ element: Vec<unknown>; field: Field; label: string }>();
const [document, inspection, selection] = [useDocument(), useInspection(), useSelection()];
const children = computed(() => (document.current ? childElementsOf(props.element, props.field.name) : []));
const { shown, hidden, showMore } = usePaging(() => children.value);

function editorFor(child: Vec<unknown>) {
  if (child.as('NumericalValue') ?? child.as('ValueRange')) return 'quantity';
  if (child.as('AbstractLocalizedString')) return 'text';
  if (child.supports('Key') && child.supports('ReferenceSystem')) return 'key';
  return child.as('CustomProperty') && child.supports('Value') ? 'property' : 'link';
}

const rows = computed(() =>
  shown.value.map((child, i) => ({
    child,
    editor: editorFor(child),
    name: props.label + (i > 0 ? ` ${i + 1}` : ''),
    property: textsOf(child, 'PropertyType')[0] ?? '',
    value: child.vecClass?.fields.get('Value'),
  })),
);
</script>

<template>
  <div class="stack tight">
    <div v-for="{ child, editor, name, property, value } in rows" :key="child.row" class="entry">
      <QuantityEditor v-if="editor === 'quantity'" class="grow" :element="child" :label="name" />
      <template v-else-if="editor === 'text'">
        <FieldValues class="language" :element="child" name="LanguageCode" :label="`${name}, language`" />
        <FieldValues class="grow" :element="child" name="Value" :label="name" />
      </template>
      <template v-else-if="editor === 'key'">
        <FieldValues class="grow" :element="child" name="Key" :label="name" />
        <FieldValues class="system grow" :element="child" name="ReferenceSystem" :label="`${name}, reference system`" />
      </template>
      <div v-else-if="editor === 'property'" class="grow">
        <ElementLink :to="child">{{ property }}</ElementLink>
        <FieldValues v-if="value!.kind === 'value'" :element="child" name="Value" :label="property" />
        <FieldChildren v-else :element="child" :field="value!" :label="property" />
      </div>
      <span v-else class="grow">
        <ElementLink :to="child" :title="child.id" />
        <span v-if="child.vecClass?.name !== field.type" class="class muted">{{ classWords(child) }}</span>
      </span>
      <IconButton
        v-if="editor !== 'link' && editor !== 'property'"
        :icon="ArrowRight"
        :label="`Open ${name}`"
        @click="selection.reveal(child)"
      />
      <IconButton v-if="children.length > field.min" :icon="X" :label="`Remove ${name}`" @click="askToRemove(child)" />
    </div>
    <AddOrMore
      :label="label"
      :can-add="children.length < field.max"
      :hidden="hidden"
      @add="inspection.open({ owner: element, field })"
      @more="showMore"
    />
  </div>
</template>

<style scoped>
.entry {
  display: flex;
  align-items: baseline;
  gap: 3px;
}
.language {
  width: 54px;
}
.system {
  flex: 1.3;
}
.class {
  display: block;
  font-size: 11px;
}
</style>
