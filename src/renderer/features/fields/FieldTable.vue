<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { unknownContentOf } from '../../../core/model/source-text';
import { fieldTexts, wordsOf } from '../../../core/model/value-text';
import type { Vec } from '../../../core/model/vec';
import ActionButton from '../../app/ActionButton.vue';
import { useDocument } from '../../document/document';
import { vClipboard } from '../../ui/table/clipboard';
import { usePaging } from '../../ui/use-paging';
import { useInspection } from '../inspector/store';
import FieldEditor from './FieldEditor.vue';
import XmlText from './XmlText.vue';

const props = defineProps<{ element: Vec<unknown> }>();
const [document, inspection] = [useDocument(), useInspection()];

const fields = computed(() => {
  const { element } = props;
  // The fields that nearly every class has come after those that are particular to this class.
  const common = element.file.schema.classNamed('ConfigurableElement')!.fields;
  const all = document.current ? [...(element.vecClass?.fields.values() ?? [])] : [];
  return all
    .sort((a, b) => Number(common.has(a.name)) - Number(common.has(b.name)))
    .map(({ name, required }) => ({ name, isEmpty: !required && element.rowsOf(name).length === 0 }));
});
const copy = (): string[][] =>
  fields.value.flatMap(({ name }) => fieldTexts(props.element, name).map((text) => [wordsOf(name), text]));
const emptyCount = computed(() => fields.value.filter(({ isEmpty }) => isEmpty).length);
const unknown = computed(() => document.current && unknownContentOf(props.element));
const { shown, hidden, showMore } = usePaging(() => unknown.value?.children ?? []);
</script>

<template>
  <template v-if="element.vecClass">
    <div v-clipboard="{ copy }" class="fields own">
      <template v-for="{ name, isEmpty } in fields" :key="name">
        <FieldEditor v-if="!isEmpty || inspection.showsEmpty" :element="element" :field="name" />
      </template>
    </div>
    <div class="row">
      <label v-if="emptyCount > 0" class="row muted">
        <input v-model="inspection.showsEmpty" type="checkbox" />Show empty fields ({{ emptyCount }})
      </label>
      <span class="grow" />
      <ActionButton action="removeElement" :icon="Trash2" />
    </div>
    <section
      v-if="unknown && (unknown.type || unknown.attributes.length > 0 || shown.length > 0)"
      class="stack tight"
      aria-label="Other content"
    >
      <h3>Other content, kept as it is</h3>
      <dl class="fields">
        <template v-if="unknown.type"
          ><dt>xsi:type</dt>
          <dd>{{ unknown.type }}</dd></template
        >
        <template v-for="[name, value] in unknown.attributes" :key="name"
          ><dt class="clip" :title="name">{{ name }}</dt>
          <dd>{{ value }}</dd></template
        >
      </dl>
      <XmlText v-for="child in shown" :key="child.row" :element="child" :max-length="2000" />
      <button v-if="hidden" type="button" class="link" @click="showMore">{{ hidden }} more…</button>
    </section>
    <dl class="fields">
      <dt>Class</dt>
      <dd>{{ element.vecClass.name }}</dd>
      <dt>XML id</dt>
      <dd>{{ element.id || 'none' }}</dd>
    </dl>
  </template>
  <template v-else>
    <p class="muted">This version of VEC does not define this element. It is kept as it is.</p>
    <XmlText :element="element" />
  </template>
</template>

<style scoped>
.own {
  --label-width: 104px;
}
</style>
