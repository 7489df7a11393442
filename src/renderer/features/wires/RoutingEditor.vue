<script setup lang="ts">
import { computed } from 'vue';
import { entriesOf, recordRoute } from '../../../core/harness/routes/stops';
import { elementAt } from '../../../core/harness/topology/positions';
import { conditionsOf } from '../../../core/harness/variants/conditions';
import { partsAt, routingsOf, type Routing, type Wire } from '../../../core/harness/wires/wires';
import { useDocument } from '../../document/document';
import { useMandatory } from '../../drawing/tools/mandatory';
import { useTool } from '../../drawing/tools/shared/store';
import ElementLink from '../../ui/ElementLink.vue';

const props = defineProps<{ wire: Wire }>();
const [document, mandatory, tool] = [useDocument(), useMandatory(), useTool()];

function entryChoicesOf(routing: Routing) {
  const { first, last } = recordRoute(props.wire, routing);
  return [first, last].flatMap(({ end, entryIds }) => {
    const entries = entriesOf(end, routing).map(({ location, position }) => ({
      id: location.id,
      name: elementAt(position).name,
    }));
    return entries.length > 0 ? { partName: partsAt(end!)[0]!.name, entries, chosenId: entryIds[0] } : [];
  });
}

const rows = computed(() =>
  (document.current ? routingsOf(props.wire) : []).map((routing) => ({
    routing,
    variants: conditionsOf(routing)
      .map(({ name }) => name)
      .join(', '),
    segments: routing.refs('MandatorySegment'),
    entryChoices: entryChoicesOf(routing),
    isSpecial: routing.flag('SpecialRouted'),
  })),
);
const isClicking = (index: number): boolean => tool.tool === 'mandatory' && mandatory.chosen?.index === index;
const change = (routing: Routing, values: { special?: boolean; entry?: string }) =>
  document.run({
    op: 'setRouting',
    wire: props.wire.id,
    routing: routing.id,
    ...values,
    member: document.memberOf(routing),
  });

/** The list shows what the file has, also after an edit that is refused. */
function chooseEntry(routing: Routing, chosenId: string | undefined, event: Event): void {
  const list = event.target as HTMLSelectElement;
  const entry = list.value;
  list.value = chosenId ?? '';
  void change(routing, { entry });
}
</script>

<template>
  <section
    v-for="({ routing, variants, segments, entryChoices, isSpecial }, i) in rows"
    :key="routing.row"
    class="stack tight"
    aria-label="Routing"
  >
    <h3>Routing{{ rows.length > 1 ? ` ${i + 1}` : '' }}{{ variants && ` · ${variants}` }}</h3>
    <div class="row wrap">
      <span class="muted">Must pass</span>
      <ElementLink v-for="segment in segments" :key="segment.row" :to="segment" />
      <span class="grow muted">{{ segments.length === 0 ? 'nothing' : '' }}</span>
      <button :aria-pressed="isClicking(i)" @click="isClicking(i) ? tool.choose('select') : mandatory.start(wire, i)">
        Click segments
      </button>
    </div>
    <label v-for="({ partName, entries, chosenId }, k) in entryChoices" :key="k" class="row">
      <span class="muted">Enters {{ partName }} at</span>
      <select
        class="grow"
        :value="chosenId"
        :disabled="isSpecial"
        :title="isSpecial ? 'A specially routed wire is never re-routed.' : undefined"
        @change="chooseEntry(routing, chosenId, $event)"
      >
        <option v-for="{ id, name } in entries" :key="id" :value="id">{{ name }}</option>
      </select>
    </label>
    <label class="row"
      ><input type="checkbox" :checked="isSpecial" @change="change(routing, { special: !isSpecial })" />Specially
      routed: never re-routed</label
    >
  </section>
</template>
