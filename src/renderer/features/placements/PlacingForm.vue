<script setup lang="ts">
import { computed } from 'vue';
import { ON_POINT_TYPES, type NewPartType } from '../../../core/commands/parts/definition';
import { placementTypesOf, type CataloguePart, type PlacementType } from '../../../core/harness/parts/catalogue';
import { kindOf } from '../../../core/harness/parts/parts';
import { unplacedParts, validPlacementsOf } from '../../../core/harness/placements/placeable-parts';
import { walkLengthMm, type Walk } from '../../../core/harness/topology/walks';
import { statesMemberships } from '../../../core/harness/variants/memberships';
import { counted, listed, mm } from '../../../core/wording';
import { asSentence } from '../../app/messages';
import { useDocument } from '../../document/document';
import { useDrawing } from '../../drawing/store';
import { useActiveTool } from '../../drawing/tools';
import { clipSeries } from '../../drawing/tools/clips';
import { measurementPointsOf } from '../../drawing/tools/dimension';
import { usePlacing } from '../../drawing/tools/shared/placing';
import { useTool, type PlacingTool } from '../../drawing/tools/shared/store';
import { usePartChoice } from '../parts/part-choice';
import PartPicker from '../parts/PartPicker.vue';
import { proposalFor } from '../variants/new-modules';
import NewModules from '../variants/NewModules.vue';

const TITLES: Record<PlacingTool, string> = {
  part: 'Place part',
  clips: 'Place clips along a path',
  protection: 'Place protection',
  dimension: 'Add dimension',
  measure: 'Measure',
};
const NEW_TYPES: Partial<Record<PlacingTool, NewPartType[]>> = {
  part: [...ON_POINT_TYPES, 'ringTerminal'],
  clips: ['fixing'],
  protection: ['tape', 'tube', 'protection'],
};

const [document, drawing, placing, parts, tool] = [
  useDocument(),
  useDrawing(),
  usePlacing(),
  usePartChoice(),
  useTool(),
];
const active = useActiveTool();
const series = computed(() => (placing.mode === 'clips' ? clipSeries() : { positions: [], problem: undefined }));
const placementType = computed((): PlacementType => (placing.mode === 'protection' ? 'OnWay' : 'OnPoint'));
const fits = computed(() => {
  const [type, isSeries] = [placementType.value, placing.mode === 'clips'];
  return ({ kind, specifications }: CataloguePart): boolean =>
    (isSeries ? kind === 'fixing' : kind !== 'splice') && placementTypesOf(kind, specifications).includes(type);
});
const unplaced = computed(() =>
  document.current && placing.mode !== 'clips'
    ? unplacedParts(drawing.topology!.file).filter(
        (part) => kindOf(part) !== 'splice' && validPlacementsOf(part).includes(placementType.value),
      )
    : [],
);
const proposedModules = computed(() => {
  const file = document.current && drawing.topology?.file;
  // The neighbours change with each move of the pointer, so they are looked up only where they can matter.
  return file && statesMemberships(file) ? proposalFor(file, placing.neighbours) : undefined;
});
const prompt = computed(() => {
  const taken = placing.picks.length;
  if (placing.mode === 'part')
    return placing.needed > 1
      ? `Click where point ${parts.pointNames[Math.min(taken, placing.needed - 1)]} goes.`
      : 'Click where it goes, or type the offset and press Enter.';
  if (taken === 2 && placing.walks.length === 0) return 'No path joins these two places. Click another end.';
  if (taken === 2)
    return placing.mode === 'measure'
      ? 'Click to start another measure.'
      : 'Click to move its end, or press Enter to finish.';
  if (taken === 1 && placing.fixedMm && placing.keepsLength) return 'Click in the direction that it runs.';
  const what = placing.mode === 'dimension' || placing.mode === 'measure' ? ': a node, a part or any spot' : '';
  return `Click where it ${taken === 0 ? 'starts' : 'ends'}${what}.`;
});

/** Names the segments of this path that not all of the alternative paths share. */
function viaText(path: Walk): string {
  const own = path.steps.filter(
    ({ segment }) => !placing.walks.every(({ steps }) => steps.some((step) => step.segment === segment)),
  );
  return listed(
    own.map(({ segment }) => segment.name),
    3,
  );
}
</script>

<template>
  <form class="tool-form stack" :aria-label="TITLES[placing.mode]" @submit.prevent="active.tool.submit?.()">
    <h2>{{ TITLES[placing.mode] }}</h2>
    <div v-if="placing.mode !== 'measure'" class="fields">
      <PartPicker
        v-if="NEW_TYPES[placing.mode]"
        :types="NEW_TYPES[placing.mode]!"
        :fits="fits"
        :unplaced="unplaced"
        :hides-points="placing.mode === 'clips'"
      />
      <template v-if="!parts.subject.part">
        <label for="name">{{ placing.mode === 'clips' ? 'Names start' : 'Name' }}</label>
        <input
          id="name"
          v-model="placing.name"
          :placeholder="placing.mode === 'clips' ? 'F' : placing.suggestedName"
          autocomplete="off"
        />
      </template>
      <template v-if="placing.mode === 'clips'">
        <label for="spacing">Spacing, mm</label>
        <input id="spacing" v-model="placing.spacing" inputmode="decimal" autocomplete="off" />
        <label for="first">First at, mm</label>
        <input id="first" v-model="placing.first" inputmode="decimal" autocomplete="off" />
      </template>
      <template v-else>
        <label for="tolerance">Tolerance, mm</label>
        <input id="tolerance" v-model="placing.tolerance" placeholder="such as 5 or +10/-0" autocomplete="off" />
      </template>
      <NewModules
        v-if="NEW_TYPES[placing.mode] && !parts.subject.part && drawing.topology"
        v-model="placing.modules"
        :file="drawing.topology.file"
        :proposed="proposedModules"
        rule="Those of the wires there"
      />
      <template v-if="placing.mode === 'dimension'">
        <label for="fixed">Fixed at, mm</label>
        <input id="fixed" v-model="placing.value" placeholder="calculated" inputmode="decimal" autocomplete="off" />
      </template>
      <template v-for="(pick, i) in placing.mode === 'dimension' ? placing.picks : []" :key="i">
        <template v-if="measurementPointsOf(pick).length > 0">
          <label :for="`point${i}`">{{ pick.anchor!.part.name }} at</label>
          <select :id="`point${i}`" v-model="placing.measuredTo[i]">
            <option value="">{{ pick.anchor!.point === 'centre' ? 'Its centre' : 'Its place on the bundle' }}</option>
            <option v-for="point in measurementPointsOf(pick)" :key="point" :value="point">
              Measurement point {{ point }}
            </option>
          </select>
        </template>
      </template>
    </div>
    <label v-if="placing.fixedMm" class="row">
      <input v-model="placing.keepsLength" type="checkbox" />
      Keep the part's length of {{ mm(placing.fixedMm) }}
    </label>
    <p class="hint">{{ prompt }}</p>
    <div v-if="placing.walks.length > 1" class="stack tight" role="radiogroup" aria-label="Path">
      <h3>Path</h3>
      <label v-for="(path, i) in placing.walks" :key="i" class="row">
        <input v-model="placing.walkIndex" type="radio" :value="i" />
        <strong class="length">{{ mm(walkLengthMm(path)) }}</strong>
        <span class="muted clip">via {{ viaText(path) }}</span>
      </label>
    </div>
    <p v-if="placing.walks.length > 0" role="status" aria-label="Length">
      Along the harness: <strong>{{ mm(walkLengthMm(placing.walk!)) }}</strong>{{
        placing.mode === 'clips' ? `, ${counted(series.positions.length, 'clip')}` : ''
      }}
    </p>
    <p v-if="series.problem" class="error" role="alert">{{ asSentence(series.problem) }}</p>
    <div class="row">
      <button type="button" @click="tool.choose('select')">Close</button>
      <button v-if="placing.isComplete && active.tool.submit" class="primary grow">Place</button>
    </div>
  </form>
</template>

<style scoped>
.length {
  white-space: nowrap;
}
</style>
