<script setup lang="ts">
import { cavitiesIn, type Cavity } from '../../../core/harness/connectors/cavities';
import type { Part } from '../../../core/harness/parts/parts';
import { endsAtContactPoint, wireName, wireOf } from '../../../core/harness/wires/wires';
import { shownName } from '../../../core/model/names';
import { listed } from '../../../core/wording';
import { useDrawing } from '../../drawing/store';
import { useTool } from '../../drawing/tools/shared/store';
import FilterableSelect from '../../ui/FilterableSelect.vue';
import PartPicker from '../parts/PartPicker.vue';
import NewModules from '../variants/NewModules.vue';
import { useWireForm } from './wire-form';

const [drawing, form, tool] = [useDrawing(), useWireForm(), useTool()];

function cavityText({ name, contactPoints }: Cavity): string {
  const wires = contactPoints.flatMap(endsAtContactPoint).map((end) => wireName(wireOf(end)));
  return wires.length > 0 ? `${name} · ${listed(wires, 2)}` : name;
}
const choose = (i: number, shown: readonly Part[], event: Event): void =>
  form.setEnd(i, shown[(event.target as HTMLSelectElement).selectedIndex - 1]);
</script>

<template>
  <form class="tool-form stack" aria-label="Add wire" @submit.prevent="form.submit()">
    <h2>Add wire</h2>
    <div class="fields">
      <template v-for="(end, i) in form.ends()" :key="i">
        <label :for="`end${i}`">{{ i === 0 ? 'From' : 'To' }}</label>
        <div class="row">
          <FilterableSelect
            v-slot="{ shown }"
            noun="ends"
            :options="form.holders"
            :text-of="(part) => shownName(part)"
            :is-chosen="(part) => part === end.part"
          >
            <select :id="`end${i}`" class="grow" :value="end.part?.id ?? ''" @change="choose(i, shown, $event)">
              <option value="">Choose…</option>
              <option v-for="part in shown" :key="part.row" :value="part.id">{{ shownName(part) }}</option>
            </select>
          </FilterableSelect>
          <select
            v-if="end.part && cavitiesIn(end.part).length > 0"
            v-model="end.cavity"
            class="grow"
            :aria-label="`Cavity ${i + 1}`"
          >
            <option v-for="cavity in cavitiesIn(end.part)" :key="cavity.name" :value="cavity.name">
              {{ cavityText(cavity) }}
            </option>
          </select>
        </div>
      </template>
      <PartPicker :types="['wire']" :fits="(entry) => entry.kind === 'wire'" />
      <label for="name">Name</label>
      <input id="name" v-model="form.name" :placeholder="form.suggestedName" autocomplete="off" />
      <NewModules
        v-if="drawing.topology"
        v-model="form.modules"
        :file="drawing.topology.file"
        :proposed="form.proposedModules"
        rule="Those of its ends"
      />
    </div>
    <p class="hint">
      Click two connectors, ring terminals or splices in the drawing, or choose them here. The wire is routed by the
      shortest path.
    </p>
    <div class="row">
      <button type="button" @click="tool.choose('select')">Close</button>
      <button
        class="primary grow"
        :disabled="form.ends().some((end) => !end.part)"
        :title="form.ends().some((end) => !end.part) ? 'Choose both ends first.' : undefined"
      >
        Add
      </button>
    </div>
  </form>
</template>
