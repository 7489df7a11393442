<script setup lang="ts">
import { computed, ref } from 'vue';
import { CHARACTERS } from '../../../core/commands/wires/builds/characters';
import type * as V from '../../../core/model/classes.generated';
import { fieldTexts, wordsOf } from '../../../core/model/value-text';
import type { Vec } from '../../../core/model/vec';
import { useDocument } from '../../document/document';
import ElementLink from '../../ui/ElementLink.vue';

/**
 * Lists every attribute of a WireElementSpecification, and of the specifications that it refers to, such as its
 * conductor and insulation.
 */
const props = defineProps<{ specification: Vec<V.WireElementSpecification> }>();
const document = useDocument();
const showsEmpty = ref(false);

const LEFT_OUT = new Set<string>([...CHARACTERS, 'Identification', 'SubWireElementSpecification']);
const groups = computed(() => {
  const { specification } = props;
  const owners = document.current
    ? [specification, ...CHARACTERS.flatMap((each) => specification.ref(each) ?? [])]
    : [];
  return owners.map((owner) => ({
    owner,
    title: wordsOf(owner.vecClass?.name.replace(/Specification$/, '') ?? ''),
    rows: [...(owner.vecClass?.fields.keys() ?? [])]
      .filter((field) => !LEFT_OUT.has(field))
      .map((field) => ({ label: wordsOf(field), texts: fieldTexts(owner, field) }))
      .filter(({ texts }) => showsEmpty.value || texts.length > 0),
  }));
});
</script>

<template>
  <dl class="fields attributes" aria-label="Attributes">
    <template v-for="{ owner, title, rows } in groups" :key="owner.row">
      <dt class="title">{{ title }}</dt>
      <dd><ElementLink :to="owner" /></dd>
      <template v-for="{ label, texts } in rows" :key="label">
        <dt>{{ label }}</dt>
        <dd>
          <div v-for="(text, i) in texts" :key="i">{{ text }}</div>
          <span v-if="texts.length === 0" class="muted">not given</span>
        </dd>
      </template>
    </template>
  </dl>
  <label class="row muted"><input v-model="showsEmpty" type="checkbox" />Show attributes that are not given</label>
</template>

<style scoped>
.attributes {
  grid-template-columns: 124px minmax(0, 1fr);
  gap: 2px 8px;
  font-size: 12px;
}
.attributes > .title {
  margin-top: 4px;
  color: var(--text);
  font-weight: 600;
}
</style>
