<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import { partOf } from '../../../core/harness/parts/parts';
import { wireFacts } from '../../../core/harness/wires/wire-facts';
import { siblingsOf, wireName, type Wire } from '../../../core/harness/wires/wires';
import { compareNames, figure } from '../../../core/wording';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import { endsText } from '../../ui/element-labels';
import WireSwatch from '../../ui/WireSwatch.vue';

const props = defineProps<{ title: string; wires: Wire[]; filter: string }>();
const chosen = defineModel<Wire[]>({ required: true });
const [document, selection] = [useDocument(), useSelection()];

const rows = computed(() =>
  props.wires
    .map((wire) => {
      const { areaMm2, colours } = wireFacts(document.workspace!, wire);
      const cable = siblingsOf(wire).length > 1 ? `in ${partOf(wire)!.name}: ` : '';
      return {
        wire,
        colours,
        name: wireName(wire),
        area: areaMm2 === undefined ? '' : figure(areaMm2),
        ends: cable + endsText(wire),
      };
    })
    .sort((a, b) => compareNames(a.name, b.name)),
);
const shown = computed(() => {
  const words = props.filter.toLowerCase().split(/\s+/);
  const textOf = (row: (typeof rows.value)[0]): string =>
    [row.name, row.area, row.ends, row.colours.map(({ key }) => key).join('/')].join(' ').toLowerCase();
  return rows.value.filter(
    (row) => chosen.value.includes(row.wire) || words.every((word) => textOf(row).includes(word)),
  );
});

/** A bundle may hold hundreds of wires, so Tab stops at one of them and the arrows do the rest. */
const focused = shallowRef<Wire>();
const tabStop = computed(() => (shown.value.find(({ wire }) => wire === focused.value) ?? shown.value[0])?.wire);

function toggle(wire: Wire): void {
  chosen.value = chosen.value.includes(wire) ? chosen.value.filter((other) => other !== wire) : [...chosen.value, wire];
}
</script>

<template>
  <div v-if="wires.length > 0" role="group" :aria-label="title" @pointerleave="selection.hover(undefined)">
    <h3>{{ title }} ({{ wires.length }})</h3>
    <label
      v-for="{ wire, name, colours, area, ends } in shown"
      :key="wire.row"
      class="option"
      :title="`${name}: ${ends}`"
      @pointerenter="selection.hover(wire)"
    >
      <input
        type="checkbox"
        :aria-label="name"
        :checked="chosen.includes(wire)"
        :tabindex="wire === tabStop ? 0 : -1"
        @change="toggle(wire)"
        @focus="focused = wire"
      />
      <WireSwatch :colours="colours" />
      <span class="name clip">{{ name }}</span>
      <span class="area">{{ area }}</span>
      <span class="grow clip muted">{{ ends }}</span>
    </label>
  </div>
</template>

<style scoped>
h3 {
  padding: 6px 8px 2px;
}
.option {
  height: 24px;
  padding: 0 8px;
  font-size: 12px;
}
.option:has(:focus-visible) {
  background: var(--hover);
}
.name {
  min-width: 46px;
  max-width: 40%;
  font-weight: 600;
}
.area {
  flex: none;
  width: 28px;
  text-align: right;
}
</style>
