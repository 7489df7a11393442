<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { computed, ref } from 'vue';
import { conditionText } from '../../../core/describe/structure-tree';
import type { Part } from '../../../core/harness/parts/parts';
import { conditionsOf } from '../../../core/harness/variants/conditions';
import {
  assembliesOf,
  modulesInList,
  moduleListsOf,
  modulesIn,
  modulesOf,
  occurrencesOf,
  structureName,
} from '../../../core/harness/variants/structures';
import { compareNames, listed } from '../../../core/wording';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import ElementLink from '../../ui/ElementLink.vue';

const props = defineProps<{ part: Part }>();
const [document, selection] = [useDocument(), useSelection()];
const wanted = ref('');
const view = computed(() => {
  const { part } = props;
  if (!document.current) return undefined;
  const own = modulesOf(part);
  const others = modulesIn(part.file).filter((each) => !own.includes(each));
  return {
    own,
    others: others.sort((a, b) => compareNames(structureName(a), structureName(b))),
    assemblies: assembliesOf(part),
    completes: [...new Set(moduleListsOf(part).flatMap(modulesInList))].map(structureName),
    condition: conditionText(conditionsOf(part)),
  };
});

function run(op: 'joinModules' | 'leaveModules', id: string): void {
  document.run({ op, parts: [props.part.id], modules: [id], member: document.memberOf(props.part) });
  wanted.value = '';
}
</script>

<template>
  <section v-if="view" class="stack tight" aria-label="Modules">
    <h3>Modules</h3>
    <div v-for="module in view.own" :key="module.row" class="row">
      <button class="link grow" @click="selection.reveal(occurrencesOf(module)[0] ?? module)">
        {{ structureName(module) }}
      </button>
      <button
        class="quiet small"
        :title="`Leave ${structureName(module)}`"
        :aria-label="`Leave ${structureName(module)}`"
        @click="run('leaveModules', module.id)"
      >
        <X :size="14" />
      </button>
    </div>
    <p v-for="assembly in view.assemblies" :key="assembly.row">Part of assembly <ElementLink :to="assembly" /></p>
    <p v-if="view.completes.length > 0">Completion part, with any of {{ listed(view.completes) }}</p>
    <p v-if="view.condition">Only with {{ view.condition }}</p>
    <p v-else-if="view.own.length + view.assemblies.length + view.completes.length === 0" class="muted">
      In no module.
    </p>
    <div v-if="view.others.length > 0" class="row">
      <select v-model="wanted" class="grow" aria-label="Module to join">
        <option value="">Choose a module…</option>
        <option v-for="module in view.others" :key="module.row" :value="module.id">{{ structureName(module) }}</option>
      </select>
      <button
        :disabled="!wanted"
        :title="!wanted ? 'Choose a module first.' : undefined"
        @click="run('joinModules', wanted)"
      >
        <Plus :size="14" />Join
      </button>
    </div>
  </section>
</template>

<style scoped>
.small {
  min-height: 22px;
}
</style>
