<script setup lang="ts">
import { computed } from 'vue';
import { present } from '../../../core/lists';
import { useDocument } from '../../document/document';
import { svgUrl } from '../../drawing/symbol-images';
import { summaryOf } from '../../ui/element-labels';
import ElementLink from '../../ui/ElementLink.vue';
import ExpandableList from '../../ui/ExpandableList.vue';
import WireSwatch from '../../ui/WireSwatch.vue';
import type { FactSheet } from './facts';

const props = defineProps<{ sheet: FactSheet }>();
const document = useDocument();
const facts = computed(() =>
  props.sheet.facts
    .map(([label, ...values]) => ({ label, values: present(values) }))
    .filter(({ values }) => values.length > 0),
);
const lists = computed(() =>
  props.sheet.lists
    .filter(({ elements }) => elements.length > 0)
    .map(({ title, elements }) => ({
      title,
      rows: elements.map((element) => ({ element, ...summaryOf(document.workspace!, element) })),
    })),
);
</script>

<template>
  <img v-if="sheet.symbol" class="symbol" :src="svgUrl(sheet.symbol)" :alt="`Symbol ${sheet.symbol.path}`" />
  <dl v-if="facts.length > 0" class="fields">
    <template v-for="({ label, values }, i) in facts" :key="i">
      <dt>{{ label }}</dt>
      <dd>
        <template v-for="(value, j) in values" :key="j">
          <template v-if="typeof value === 'string'">{{ value }}</template>
          <ElementLink v-else-if="'to' in value" :to="value.to">{{ value.text }}</ElementLink>
          <ElementLink v-else :to="value" />
        </template>
      </dd>
    </template>
  </dl>
  <section v-for="{ title, rows } in lists" :key="title" class="stack tight" :aria-label="title">
    <h3>{{ title }} ({{ rows.length }})</h3>
    <ExpandableList v-slot="{ row: { element, colours, kind, type, detail } }" :rows="rows" :first="40"
      ><div class="row">
        <WireSwatch v-if="colours" :colours="colours" />
        <ElementLink class="grow" :to="element" />
        <span class="muted detail">{{ kind === 'wire' || kind === 'segment' ? detail : type }}</span>
      </div></ExpandableList
    >
  </section>
</template>

<style scoped>
.detail {
  white-space: nowrap;
}
</style>
