<script setup lang="ts">
import { ArrowDown, ArrowUp, Copy, Trash2 } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import type { WireDesign } from '../../../core/commands/wires/builds/design';
import { TEMPLATES, type Template } from '../../../core/commands/wires/builds/templates';
import type { BuildNode } from '../../../core/harness/wires/wire-build';
import { flattenTree } from '../../../core/harness/wires/wire-tree';
import { nameOf } from '../../ui/element-labels';
import QuestionDialog from '../../ui/QuestionDialog.vue';
import PartUses from '../parts/PartUses.vue';
import DesignFields from './DesignFields.vue';
import { ELEMENT_NAMES, outlineOf } from './element-words';
import ElementTree from './ElementTree.vue';
import { useWireEditor } from './wire-editor';
import WireFigure from './WireFigure.vue';

const editor = useWireEditor();
const rows = computed(() => outlineOf<WireDesign>(editor.root!, ({ elements }) => elements ?? []));
const index = computed({
  get: () => rows.value.findIndex(({ node }) => node === editor.chosen),
  set: (i) => (editor.chosen = rows.value[i]?.node ?? editor.chosen),
});
/** Rises whenever another element is chosen, so that the fields are created afresh. */
const fieldsKey = ref(0);
watch(
  () => editor.chosen,
  () => fieldsKey.value++,
);
const drawn = computed(() => (editor.preview.build ? flattenTree(editor.preview.build) : []));
const nodeOf = (name: string | undefined) => drawn.value.find((node) => node.name === name?.trim());
const pick = (node: BuildNode) => (index.value = rows.value.findIndex((row) => nodeOf(row.node.name) === node));

const title = editor.wire ? `Wire ${nameOf(editor.wire.ref('DescribedPart') ?? editor.wire)}` : 'New wire part';
const refusal = ref<string>();
watch([() => editor.preview, editor.part], () => (refusal.value = undefined));
const answer = (isYes: boolean) => (isYes ? (refusal.value = editor.apply()) : editor.close());

function loadTemplate(event: Event): void {
  const select = event.target as HTMLSelectElement;
  editor.loadTemplate(select.value as Template);
  select.value = '';
}
</script>

<template>
  <QuestionDialog
    :question="title"
    detail="Each layer is an element of its own, from the outside inwards."
    :yes="editor.wire ? 'Apply' : 'Create'"
    @answer="answer"
  >
    <PartUses v-if="editor.wire" :element="editor.wire"
      >To change one wire alone, use its Area, Colour and Part number in the inspector.</PartUses
    >
    <div class="row">
      <template v-if="!editor.wire">
        <input v-model="editor.part.number" aria-label="Part number" placeholder="Part number" autocomplete="off" />
        <input v-model="editor.part.description" class="grow" aria-label="Description" placeholder="Description" />
      </template>
      <select aria-label="Template" @change="loadTemplate">
        <option value="" selected disabled>Start from a template…</option>
        <option v-for="({ title: text }, key) in TEMPLATES" :key="key" :value="key">{{ text }}</option>
      </select>
    </div>
    <div class="panes wide">
      <div class="stack tight">
        <ElementTree v-slot="{ node }" v-model="index" :rows="rows">
          <span class="clip">{{ node.name }}</span>
          <span class="muted clip">{{ ELEMENT_NAMES[node.kind].toLowerCase() }} {{ node.colour }}</span>
        </ElementTree>
        <div class="row">
          <button @click="editor.add('core')">Add core</button>
          <button @click="editor.add('filler')">Add filler</button>
        </div>
        <div class="row">
          <button
            class="quiet"
            aria-label="Duplicate"
            :disabled="!editor.parent"
            :title="!editor.parent ? 'The outermost element cannot be duplicated.' : 'Duplicate'"
            @click="editor.duplicate"
          >
            <Copy :size="15" />
          </button>
          <button
            class="quiet"
            aria-label="Move up"
            :disabled="!editor.parent"
            :title="!editor.parent ? 'The outermost element cannot be moved.' : 'Move up'"
            @click="editor.move(-1)"
          >
            <ArrowUp :size="15" />
          </button>
          <button
            class="quiet"
            aria-label="Move down"
            :disabled="!editor.parent"
            :title="!editor.parent ? 'The outermost element cannot be moved.' : 'Move down'"
            @click="editor.move(1)"
          >
            <ArrowDown :size="15" />
          </button>
          <button
            class="quiet"
            aria-label="Remove"
            :disabled="!editor.canRemove"
            :title="
              !editor.canRemove
                ? 'The outermost element can be removed only if it holds exactly one other.'
                : 'Remove; what it holds stays'
            "
            @click="editor.remove"
          >
            <Trash2 :size="15" />
          </button>
        </div>
      </div>
      <div class="stack">
        <DesignFields :key="fieldsKey" />
        <div class="row wrap" role="group" aria-label="Put it in">
          <span class="muted">Put it in a</span>
          <button v-for="kind in ['sheath', 'shield', 'twist'] as const" :key="kind" @click="editor.wrap(kind)">
            {{ kind }}
          </button>
        </div>
      </div>
      <div>
        <WireFigure
          v-if="editor.preview.build"
          :build="editor.preview.build"
          :chosen="nodeOf(editor.chosen?.name)"
          :height-px="280"
          @pick="pick"
        />
      </div>
    </div>
    <p v-if="refusal ?? editor.preview.problem" class="error" role="alert">{{ refusal ?? editor.preview.problem }}</p>
    <p v-for="notice in editor.preview.notices" :key="notice" class="warning">{{ notice }}</p>
  </QuestionDialog>
</template>

<style scoped>
.panes {
  display: grid;
  grid-template-columns: 230px minmax(0, 1fr) 270px;
  gap: 16px;
}
.tree {
  height: 290px;
  border: 1px solid var(--line);
  border-radius: 5px;
}
</style>
