<script setup lang="ts">
import { Pencil } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { furtherKindsOf } from '../../../core/commands/builds/design';
import { overfullText } from '../../../core/commands/builds/doubts';
import { buildOf, type BuildNode } from '../../../core/harness/wire-build';
import { wireTreeOf, type WireSpecification } from '../../../core/harness/wire-tree';
import type { Vec } from '../../../core/model/element';
import { useDocument } from '../../stores/document';
import { useWireEditor } from '../../stores/wire-editor';
import WireSwatch from '../WireSwatch.vue';
import ElementAttributes from './ElementAttributes.vue';
import { areaText, ELEMENT_NAMES, outlineOf, sizeText } from './element-words';
import WireFigure from './WireFigure.vue';

/** `own` is the element that the selected wire is. */
const props = defineProps<{ specification: WireSpecification; own?: Vec<unknown> }>();
const document = useDocument();
const build = computed(() => document.current && buildOf(props.specification));
const rows = computed(() => (build.value ? outlineOf(build.value, (node) => node.children) : []));
const index = ref(
  Math.max(
    0,
    rows.value.findIndex(({ node }) => node.name === props.own?.name),
  ),
);
const chosen = computed(() => (rows.value[index.value] ?? rows.value[0])?.node);
const pick = (node: BuildNode) => (index.value = rows.value.findIndex((row) => row.node === node));
const step = (by: number) => (index.value = Math.min(Math.max(index.value + by, 0), rows.value.length - 1));

watch(index, (i) => window.document.getElementById(`build-${i}`)?.scrollIntoView({ block: 'nearest' }));

const kindText = (node: BuildNode): string =>
  [node.kind, ...furtherKindsOf(node)].map((kind) => ELEMENT_NAMES[kind].toLowerCase()).join(', ');
const warnings = computed(() => [
  ...(document.current ? wireTreeOf(props.specification).faults.map(({ message }) => message) : []),
  ...rows.value.flatMap(({ node }) => (node.isOverfull ? overfullText(node.name) : [])),
]);
</script>

<template>
  <section v-if="build" class="stack tight" aria-label="Build">
    <div class="row">
      <h3 class="grow">Build</h3>
      <button class="quiet" @click="useWireEditor().open(specification)">
        <Pencil :size="14" aria-hidden="true" />Edit wire
      </button>
    </div>
    <WireFigure
      :build="build"
      :chosen="rows.length > 1 ? chosen : undefined"
      :height-px="rows.length > 1 ? 170 : 90"
      @pick="pick"
    />
    <p v-if="build.isEstimated" class="muted">
      The file gives no diameter. This one is estimated from {{ rows.length > 1 ? 'the elements' : 'the area' }}.
    </p>
    <div
      v-if="rows.length > 1"
      class="tree"
      role="tree"
      aria-label="Elements"
      tabindex="0"
      :aria-activedescendant="`build-${index}`"
      @keydown.down.prevent.stop="step(1)"
      @keydown.up.prevent.stop="step(-1)"
    >
      <div
        v-for="({ node, depth }, i) in rows"
        :id="`build-${i}`"
        :key="i"
        class="option"
        role="treeitem"
        :class="{ selected: node === chosen }"
        :aria-level="depth + 1"
        :aria-selected="node === chosen"
        :title="`${node.name}: ${kindText(node)}, ${sizeText(node)}`"
        :style="{ paddingLeft: `${4 + 10 * depth}px` }"
        @click="index = i"
      >
        <WireSwatch v-if="node.colours.length" :colours="node.colours" />
        <span class="clip">{{ node.name }}</span>
        <span class="muted grow clip">{{ areaText(node) || kindText(node) }}</span>
        <span class="muted size">{{ sizeText(node) }}</span>
      </div>
    </div>
    <p v-for="warning in warnings" :key="warning" class="warning">{{ warning }}</p>
    <details v-if="chosen?.specification" :open="!own">
      <summary>Attributes{{ rows.length > 1 ? ` of ${chosen.name}` : '' }}</summary>
      <ElementAttributes :specification="chosen.specification" />
    </details>
  </section>
</template>

<style scoped>
.tree {
  max-height: 230px;
  overflow: auto;
}
.option {
  height: 22px;
  padding-right: 4px;
}
.size {
  white-space: nowrap;
}
summary {
  cursor: pointer;
}
</style>
