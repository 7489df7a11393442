<script setup lang="ts">
import { ref } from 'vue';
import type { Command } from '../../../core/commands';
import { messageOf } from '../../../core/errors';
import { fittingName, type CavityRow } from '../../../core/harness/connectors/cavity-rows';
import type { Part } from '../../../core/harness/parts/parts';
import { asSentence } from '../../app/messages';
import { useDocument } from '../../document/document';
import FilterableSelect from '../../ui/FilterableSelect.vue';
import QuestionDialog from '../../ui/QuestionDialog.vue';
import NewModules from '../variants/NewModules.vue';
import { useCavityForm } from './use-cavity-form';

const props = defineProps<{ part: Part; row: CavityRow }>();
const emit = defineEmits<{ close: [] }>();
const document = useDocument();
const {
  fields,
  fittings,
  wires,
  targets,
  targetCavities,
  destination,
  isToRing,
  modules,
  addsFitting,
  proposedModules,
  commands,
  removal,
  summary,
} = useCavityForm(props.row);
const problem = ref('');
const TITLES = { terminal: 'Terminal', seal: 'Seal', plug: 'Plug' };

function apply(label: string, edits: Command[]): void {
  try {
    if (edits.length > 0) document.applyAll(label, edits);
    emit('close');
  } catch (error) {
    problem.value = asSentence(messageOf(error));
  }
}
const answer = (isYes: boolean): void => apply('Change contact', isYes ? commands() : []);
</script>

<template>
  <QuestionDialog
    :question="row.cavity ? `Cavity ${row.name} of ${part.name}` : part.name"
    :detail="summary || 'Holds no wire'"
    yes="Apply"
    @answer="answer"
  >
    <div class="fields" @keydown.enter="($event.target as HTMLElement).matches('input') && answer(true)">
      <label for="cavity-wire">{{ row.wire ? 'Further wire' : 'Wire' }}</label>
      <select id="cavity-wire" v-model="fields.wire" :disabled="wires.length === 0">
        <option value="">{{ wires.length > 0 ? 'None' : 'No wire has a free end' }}</option>
        <option v-for="{ id, text } in wires" :key="id" :value="id">{{ text }}</option>
      </select>
      <label v-if="fields.wire && row.wire && row.cavity" class="row option-line">
        <input v-model="fields.isAlternative" type="checkbox" />As an alternative, with a contact of its own
      </label>
      <template v-for="{ fitting, part: fitted, options, field } in fittings" :key="fitting">
        <label :for="`cavity-${fitting}`">{{ TITLES[fitting] }}</label>
        <div class="row">
          <select :id="`cavity-${fitting}`" v-model="field.picked" class="grow">
            <option value="keep">{{ fitted ? fittingName(fitted) : 'None' }}</option>
            <option v-if="fitted" value="none">None</option>
            <option value="new">New {{ fitting }}…</option>
            <optgroup v-if="options.length > 0" label="Part numbers">
              <option v-for="{ key, text } in options" :key="key" :value="key">{{ text }}</option>
            </optgroup>
          </select>
          <input
            v-if="field.picked === 'new'"
            v-model="field.number"
            class="grow"
            :aria-label="`Part number of the ${fitting}`"
            placeholder="part number, if any"
            autocomplete="off"
          />
        </div>
      </template>
      <NewModules
        v-if="addsFitting"
        v-model="modules"
        :file="part.file"
        :proposed="proposedModules"
        rule="Those of its wires"
      />
      <template v-if="row.cavity">
        <label for="cavity-bridge">Bridge to</label>
        <input
          id="cavity-bridge"
          v-model="fields.bridged"
          placeholder="further cavities, such as 2, 3"
          autocomplete="off"
        />
      </template>
      <template v-if="row.point">
        <label for="cavity-target">Move to</label>
        <div class="row">
          <FilterableSelect
            v-slot="{ shown }"
            noun="connectors"
            :options="targets"
            :text-of="({ text }) => text"
            :is-chosen="(target) => target.part.id === fields.connector"
          >
            <select id="cavity-target" v-model="fields.connector" class="grow" @change="fields.cavity = ''">
              <option v-for="target in shown" :key="target.part.row" :value="target.part.id">{{ target.text }}</option>
            </select>
          </FilterableSelect>
          <select v-if="!isToRing" v-model="fields.cavity" class="grow" aria-label="Cavity to move to">
            <option value="">Do not move</option>
            <option v-for="{ id, text } in targetCavities" :key="id" :value="id">{{ text }}</option>
          </select>
        </div>
        <label v-if="destination?.isTaken && row.cavity" class="row option-line">
          <input v-model="fields.swap" type="checkbox" />Swap the two, and make no double crimp
        </label>
      </template>
    </div>
    <p v-if="problem" class="error" role="alert">{{ problem }}</p>
    <template v-if="row.point" #aside>
      <button @click="apply('Take wire out of cavity', [removal])">Take out</button>
    </template>
  </QuestionDialog>
</template>

<style scoped>
.fields > .option-line {
  grid-column: 2;
  color: var(--text);
}
</style>
