<script setup lang="ts">
import { Pencil } from '@lucide/vue';
import { computed, ref } from 'vue';
import { furtherKindsOf } from '../../../core/commands/wires/builds/design';
import { overfullText } from '../../../core/commands/wires/builds/warnings';
import { buildOf, type BuildNode } from '../../../core/harness/wires/wire-build';
import { wireTreeOf, type WireSpecification } from '../../../core/harness/wires/wire-tree';
import type { Vec } from '../../../core/model/vec';
import { useDocument } from '../../document/document';
import WireSwatch from '../../ui/WireSwatch.vue';
import { areaText, ELEMENT_NAMES, outlineOf, sizeText } from './element-words';
import ElementAttributes from './ElementAttributes.vue';
import ElementTree from './ElementTree.vue';
import { useWireEditor } from './wire-editor';
import WireFigure from './WireFigure.vue';

/** `selectedElement` is the element of the specification that the selected wire refers to. */
const props = defineProps<{ specification: WireSpecification; selectedElement?: Vec<unknown> }>();
const document = useDocument();
const build = computed(() => document.current && buildOf(props.specification));
const rows = computed(() => (build.value ? outlineOf(build.value, (node) => node.children) : []));
const picked = ref(rows.value.findIndex(({ node }) => node.name === props.selectedElement?.name));
const index = computed({ get: () => (rows.value[picked.value] ? picked.value : 0), set: (i) => (picked.value = i) });
const chosen = computed(() => rows.value[index.value]?.node);
const pick = (node: BuildNode) => (index.value = rows.value.findIndex((row) => row.node === node));

const kindText = (node: BuildNode): string =>
  [node.kind, ...furtherKindsOf(node)].map((kind) => ELEMENT_NAMES[kind].toLowerCase()).join(', ');
const titleOf = (node: BuildNode): string => `${node.name}: ${kindText(node)}, ${sizeText(node)}`;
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
    <ElementTree v-if="rows.length > 1" v-slot="{ node }" v-model="index" :rows="rows" :title-of="titleOf" dense>
      <WireSwatch v-if="node.colours.length" :colours="node.colours" />
      <span class="clip">{{ node.name }}</span>
      <span class="muted grow clip">{{ areaText(node) || kindText(node) }}</span>
      <span class="muted size">{{ sizeText(node) }}</span>
    </ElementTree>
    <p v-for="warning in warnings" :key="warning" class="warning">{{ warning }}</p>
    <details v-if="chosen?.specification" :open="!selectedElement">
      <summary>Attributes{{ rows.length > 1 ? ` of ${chosen.name}` : '' }}</summary>
      <ElementAttributes :specification="chosen.specification" />
    </details>
  </section>
</template>

<style scoped>
.tree {
  max-height: 230px;
}
.size {
  white-space: nowrap;
}
summary {
  cursor: pointer;
}
</style>
