<script setup lang="ts">
// A row for a `.fields` grid. It shows the modules that a new part will join, and opens to change them.
import { computed, ref } from 'vue';
import { conditionText } from '../../../core/describe/structure-tree';
import { listName, modulesBringing, optionalLists, type Membership } from '../../../core/harness/variants/memberships';
import { modulesIn, structureName, type Structure } from '../../../core/harness/variants/structures';
import type { VecFile } from '../../../core/model/vec';
import { compareNames, listed } from '../../../core/wording';
import { useDocument } from '../../document/document';

const props = defineProps<{
  file: VecFile;
  /** Undefined until the form knows the part's neighbours. */
  proposed: Membership | undefined;
  /** Says what the part follows, such as "Those of its wires". */
  rule: string;
}>();
/** The modules that the user has ticked, in place of the proposal. */
const ticked = defineModel<Structure[] | undefined>({ required: true });
const document = useDocument();
const isOpen = ref(false);

const proposedModules = computed(() => (props.proposed ? modulesBringing(props.proposed) : []));
const all = computed(() => (document.current ? modulesIn(props.file) : []));
/** The proposed modules come first. Ticking moves no row. Read only while open, as the proposal follows the pointer. */
const choices = computed(() => {
  const rank = (module: Structure): number => (proposedModules.value.includes(module) ? 0 : 1);
  return all.value.toSorted((a, b) => rank(a) - rank(b) || compareNames(structureName(a), structureName(b)));
});
const shown = computed(() => ticked.value ?? proposedModules.value);
const condition = computed(() => (ticked.value ? '' : conditionText([...(props.proposed?.conditions ?? [])])));
const summary = computed(() => {
  const lists = ticked.value ?? (props.proposed && optionalLists(props.proposed));
  if (!lists) return props.rule;
  const names = listed(lists.map(listName).sort(compareNames), 3);
  return [names, condition.value && `only with ${condition.value}`].filter(Boolean).join(', ') || 'None';
});

function toggle(module: Structure): void {
  ticked.value = shown.value.includes(module)
    ? shown.value.filter((each) => each !== module)
    : [...shown.value, module];
}
</script>

<template>
  <template v-if="all.length > 0 || condition">
    <span class="muted">Modules</span>
    <details role="group" aria-label="Modules to join" @toggle="isOpen = ($event.target as HTMLDetailsElement).open">
      <summary :title="summary">{{ summary }}</summary>
      <div v-if="isOpen" class="stack tight">
        <div class="choices">
          <label v-for="module in choices" :key="module.row" class="row">
            <input type="checkbox" :checked="shown.includes(module)" @change="toggle(module)" />{{
              structureName(module)
            }}
          </label>
        </div>
        <button v-if="ticked" type="button" class="link" @click="ticked = undefined">Use the proposed modules</button>
      </div>
    </details>
  </template>
</template>

<style scoped>
summary {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
  cursor: pointer;
}
.choices {
  max-height: 130px;
  margin-top: 4px;
  padding: 2px 6px;
  overflow: auto;
  border: 1px solid var(--line);
  border-radius: 5px;
  background: var(--raised);
}
</style>
