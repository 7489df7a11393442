<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue';
import { previewCommand } from '../../../core/commands';
import { DEFAULT_PART_NUMBERS } from '../../../core/commands/splices/master-data';
import { shortened } from '../../../core/drawing/labels';
import { messageOf } from '../../../core/errors';
import { chainEnds, chainLength } from '../../../core/harness/splices/splice-segments';
import { splicesOf } from '../../../core/harness/splices/splices';
import { mm } from '../../../core/wording';
import { asSentence } from '../../app/messages';
import { useDocument } from '../../document/document';
import { useDrawing } from '../../drawing/store';
import { measureOf, withMeasure } from '../../drawing/tools/shared/spot';
import { useTool } from '../../drawing/tools/shared/store';
import MeasureInput from '../../ui/MeasureInput.vue';
import { useSpliceRules } from '../optimiser/splice-rules';
import NewModules from '../variants/NewModules.vue';
import { limitWarnings } from './limit-warnings';
import { partFacts, partOptions } from './part-options';
import { sideViews, type SideView } from './side-views';
import { useSpliceForm } from './splice-form';
import SpliceDiagram from './SpliceDiagram.vue';
import WireChooser from './WireChooser.vue';

const [document, drawing, form, tool] = [useDocument(), useDrawing(), useSpliceForm(), useTool()];
const rules = useSpliceRules();
const workspace = document.workspace!;
const { file } = drawing.topology!;
const filter = ref('');

const wireList = ref<HTMLElement>();
function moveFocus(by: number, { target }: KeyboardEvent): void {
  const boxes = [...wireList.value!.querySelectorAll('input')];
  boxes[boxes.indexOf(target as HTMLInputElement) + by]?.focus();
}

const splices = splicesOf(file).sort((a, b) => Number(!!a.placement) - Number(!!b.placement));
const spliceId = computed({
  get: () => form.existing?.part.id ?? '',
  set: (id) => form.chooseSplice(splices.find((each) => each.part.id === id)),
});
const kind = computed(() => (form.shape === 'end' ? 'end' : 'inline'));
// A library may finish loading while the form is open.
const parts = computed(() =>
  (document.current ? partOptions(workspace, kind.value) : []).filter(
    ({ value }) => form.existing || form.part?.partNumber === value || value !== DEFAULT_PART_NUMBERS[kind.value],
  ),
);
const partValue = computed({
  get: () => parts.value.find(({ part }) => part.versions[0] === form.part?.versions[0])?.value ?? '',
  set: (value) => form.choosePart(parts.value.find((each) => each.value === value)?.part),
});
const facts = computed(() => form.part && partFacts(workspace, form.part));

const measure = computed({
  get: () => measureOf(form.spot!),
  set: (value) => form.setSpot(withMeasure(form.spot!, value)),
});
const fromEnd = computed({
  get: () => form.spot!.fromEnd,
  set: (value) => form.setSpot({ ...form.spot!, fromEnd: value }),
});

/** The command is tried and rolled back, so that what is shown is what will be written. */
const preview = shallowRef<{ sides: SideView[]; notices: string[]; error?: string }>();
watch(
  () => [form.command, rules.limits] as const,
  ([command, limits], _, onCleanup) => {
    const timer = setTimeout(() => {
      try {
        preview.value =
          command &&
          previewCommand(workspace, command, (notices) => {
            const splice = form.result()!;
            return {
              sides: sideViews(workspace, splice),
              notices: [...limitWarnings(workspace, splice, limits), ...notices],
            };
          });
      } catch (error) {
        preview.value = { sides: [], notices: [], error: messageOf(error) };
      }
    }, 120);
    onCleanup(() => clearTimeout(timer));
  },
  { immediate: true },
);
const ambiguity = ref<string>();
const error = computed(() => (form.problem ? (ambiguity.value ?? form.problem) : preview.value?.error));
const warnings = computed(() => [
  ...(preview.value?.sides.flatMap((side) => side.warnings.map((warning) => `${side.name}: ${warning}`)) ?? []),
  ...(preview.value?.notices ?? []),
]);
</script>

<template>
  <form class="form tool-form stack" aria-label="Place splice" @submit.prevent="form.submit()">
    <h2>{{ form.existing?.placement ? 'Move or rewire splice' : 'Place splice' }}</h2>
    <div class="fields">
      <label for="splice">Splice</label>
      <div class="row">
        <select id="splice" v-model="spliceId" class="grow">
          <option value="">New</option>
          <option v-for="{ part, name, placement } in splices" :key="part.row" :value="part.id">
            {{ name }}{{ placement ? '' : ' (not placed)' }}
          </option>
        </select>
        <input v-if="!form.existing" v-model="form.name" class="grow" aria-label="Name" autocomplete="off" />
      </div>
      <label for="shape">Kind</label>
      <select id="shape" v-model="form.shape">
        <option value="oriented">Inline, oriented</option>
        <option value="unoriented">Inline, no orientation</option>
        <option value="end">End splice</option>
      </select>
      <label for="part">Part</label>
      <select id="part" v-model="partValue">
        <option value="">{{ form.existing ? 'Keep its own' : DEFAULT_PART_NUMBERS[kind] }}</option>
        <option v-for="{ value, label } in parts" :key="value" :value="value">{{ label }}</option>
      </select>
      <template v-if="facts">
        <span />
        <span class="muted segment">{{ facts }}</span>
      </template>
      <template v-if="form.shape === 'oriented'">
        <label for="body">Body, mm</label>
        <div class="row">
          <input id="body" v-model="form.body" class="measure" inputmode="decimal" autocomplete="off" />
        </div>
      </template>
      <template v-if="form.spot">
        <label for="offset">Centre, mm</label>
        <div class="row">
          <MeasureInput id="offset" v-model="measure" class="measure" @ambiguity="ambiguity = $event" />
          <span class="unit">from</span>
          <select v-model="fromEnd" class="grow" aria-label="Measured from">
            <option v-for="(node, i) in chainEnds(form.spot.segments)" :key="i" :value="i === 1">
              {{ node?.name }}
            </option>
          </select>
        </div>
        <span />
        <span class="muted segment" :title="form.spot.segments[0]!.segment.name"
          >{{ mm(chainLength(form.spot.segments)) }} long: {{ shortened(form.spot.segments[0]!.segment.name) }}</span
        >
      </template>
      <NewModules
        v-if="!form.existing"
        v-model="form.modules"
        :file="file"
        :proposed="form.proposedModules"
        rule="Those of its wires"
      />
    </div>

    <p v-if="!form.spot" class="hint">
      Point at a segment in the drawing and click, or type the offset and press Enter.
    </p>
    <template v-else>
      <input
        v-model="filter"
        type="search"
        placeholder="Filter by wire, colour or connector"
        aria-label="Filter wires"
        @keydown.enter.down.prevent="moveFocus(1, $event)"
      />
      <div
        ref="wireList"
        class="wires"
        @keydown.down.prevent="moveFocus(1, $event)"
        @keydown.up.prevent="moveFocus(-1, $event)"
      >
        <WireChooser v-model="form.cut" title="Cut into the splice" :wires="form.candidates.passing" :filter="filter" />
        <WireChooser v-model="form.joining" title="Join by a free end" :wires="form.candidates.free" :filter="filter" />
        <p v-if="form.candidates.free.length + form.candidates.passing.length === 0" class="muted">
          No other wire passes here or has a free end.
        </p>
      </div>
      <div class="outcome stack tight">
        <p v-if="error" class="error" role="alert">{{ asSentence(error) }}</p>
        <template v-else-if="preview">
          <SpliceDiagram :sides="preview.sides" />
          <p v-for="warning in warnings" :key="warning" class="warning">{{ warning }}</p>
        </template>
      </div>
    </template>
    <div class="row buttons">
      <button type="button" @click="tool.choose('select')">Cancel</button>
      <button
        class="primary grow"
        :disabled="!form.command"
        :title="!form.command ? 'Pick a spot on a segment, and complete the form.' : undefined"
      >
        {{ form.existing?.placement ? 'Apply' : 'Place' }}
      </button>
    </div>
  </form>
</template>

<style scoped>
.form {
  gap: 8px;
}
.fields {
  grid-template-columns: 72px minmax(0, 1fr);
}
.measure {
  flex: none;
  width: 62px;
  text-align: right;
}
.unit {
  white-space: nowrap;
}
.segment {
  font-size: 12px;
  overflow-wrap: anywhere;
}
.form > .wires {
  flex: 1 1 0;
  min-height: 110px;
  overflow: auto;
  border: 1px solid var(--line);
  border-radius: 5px;
  background: var(--raised);
}
.wires > p {
  padding: 8px;
}
.outcome {
  max-height: 30%;
  overflow: auto;
  font-size: 12px;
}
.buttons {
  position: sticky;
  bottom: -10px;
  margin: auto 0 -10px;
  padding: 4px 0 10px;
  background: var(--panel);
}
</style>
