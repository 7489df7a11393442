<script setup lang="ts">
import { computed, useId } from 'vue';
import type { Document } from '../../../core/harness/parts/documents';
import { preferredString } from '../../../core/harness/parts/master-data';
import { useDocument } from '../../document/document';
import CommitInput from '../../ui/CommitInput.vue';
import { useItemLists } from './store';

const props = defineProps<{ item: Document }>();
const [document, items, id] = [useDocument(), useItemLists(), useId()];
const shown = computed(() => {
  const item = document.current && props.item;
  const descriptions = item?.children('Description') ?? [];
  const main = preferredString(descriptions);
  return {
    fields: [
      ['number', 'Number', item?.text('DocumentNumber')],
      ['version', 'Version', item?.text('DocumentVersion')],
      ['company', 'Company', item?.text('CompanyName')],
      ['type', 'Type', item?.text('DocumentType')],
      ['description', 'Description', main?.text('Value')],
    ] as const,
    translations: descriptions.filter((each) => each !== main && each.text('Value')),
  };
});

function set(field: string, text: string): void {
  document.run({ op: 'setTitleBlock', document: props.item.id, member: document.memberOf(props.item), [field]: text });
}
</script>

<template>
  <section class="stack" aria-label="Title block">
    <h3>Title block</h3>
    <div class="fields">
      <template v-for="[field, label, value] in shown.fields" :key="field">
        <label :for="`${id}-${field}`">{{ label }}</label>
        <CommitInput :id="`${id}-${field}`" :value="value ?? ''" :title="value" @commit="(text) => set(field, text)" />
      </template>
      <template v-for="each in shown.translations" :key="each.row">
        <span class="muted">{{ each.text('LanguageCode') }}</span>
        <span>{{ each.text('Value') }}</span>
      </template>
    </div>
    <button @click="items.versioning = item">Save as new version…</button>
  </section>
</template>
