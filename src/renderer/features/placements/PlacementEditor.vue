<script setup lang="ts">
import { ArrowDown, ArrowUp, Plus } from '@lucide/vue';
import { computed } from 'vue';
import { missingAccessories } from '../../../core/commands/parts/accessories';
import { isInConnector } from '../../../core/harness/connectors/parts-in-connectors';
import { placedParts, placementsOf, type Part } from '../../../core/harness/parts/parts';
import { fixedLengthOf } from '../../../core/harness/placements/fixed-lengths';
import { layersAt, onWaysOf } from '../../../core/harness/placements/on-way-placements';
import { validPlacementsOf } from '../../../core/harness/placements/placeable-parts';
import { toleranceOf } from '../../../core/harness/placements/tolerances';
import { endsOf, extentOf } from '../../../core/harness/topology/topology';
import { shownName } from '../../../core/model/names';
import { roundOff } from '../../../core/model/units';
import { ofClass, type Vec } from '../../../core/model/vec';
import { mm } from '../../../core/wording';
import { useDocument } from '../../document/document';
import { useDrawing } from '../../drawing/store';
import { pickOfLocation, slideCommand, type LocationWithTolerance } from '../../drawing/tools/shared/pick';
import { usePlacing } from '../../drawing/tools/shared/placing';
import CommitInput from '../../ui/CommitInput.vue';
import ElementLink from '../../ui/ElementLink.vue';
import { lengthIn, lengthText, runTyped, textOfTolerance, toleranceIn } from '../../ui/typed-measures';

const props = defineProps<{ part: Part }>();
const [document, drawing, placing] = [useDocument(), useDrawing(), usePlacing()];
const { part } = props;
const member = document.memberOf(part);

const shown = computed(() => {
  const { workspace } = document.current!;
  const locations = placementsOf(part).flatMap((each) =>
    ofClass(each.subtree(), 'Location').sort((a, b) => b.field.localeCompare(a.field)),
  );
  const offsets = locations.flatMap((location) => {
    const { at, position } = pickOfLocation({ part, location }) ?? {};
    if (!at || 'node' in at) return [];
    const title =
      location.field !== 'Location'
        ? location.field.replace('Location', '')
        : locations.length > 1
          ? location.name.replace(/^\d+$/, 'Offset $&')
          : 'Offset';
    return {
      location,
      at,
      title,
      segment: position!.segment!,
      tolerance: toleranceOf(location.as('SegmentLocation')!.child('Offset')),
    };
  });
  const stacks = onWaysOf(part).map(layersAt);
  return {
    offsets,
    fixedMm: fixedLengthOf(part),
    first: locations[0],
    stacks: stacks.filter((layers) => layers.length > 1).map((layers) => layers.reverse()),
    accessories: stacks.length > 0 || !locations[0] ? [] : missingAccessories(workspace, part),
    placementTypes:
      locations.length === 0 && !isInConnector(part) && drawing.topology?.file === part.file
        ? validPlacementsOf(part)
        : [],
  };
});
type Offset = (typeof shown.value.offsets)[number];

const change = ({ location, at }: Offset, make: () => Partial<LocationWithTolerance>) =>
  runTyped(() => slideCommand({ part, location }, { at: { ...at, ...make() } }, member));
const switchAnchor = (row: Offset) =>
  change(row, () => ({
    anchor: row.at.anchor === 'end' ? 'start' : 'end',
    offsetMm: roundOff(extentOf(row.segment) - row.at.offsetMm),
  }));

function moveLayer(layers: Vec<unknown>[], from: number, to: number): void {
  const order = layers.map(({ id }) => id);
  order.splice(to, 0, ...order.splice(from, 1));
  document.run({ op: 'orderLayers', protections: order.reverse(), member });
}

function addAccessory(number: string): void {
  const location = shown.value.first!;
  const command = slideCommand({ part, location }, pickOfLocation({ part, location })!, member);
  if (command.op === 'placePart') document.run({ ...command, accessories: [number] });
}
</script>

<template>
  <div v-if="shown.offsets.length > 0" class="fields">
    <template v-for="(row, i) in shown.offsets" :key="row.location.id">
      <label :for="`offset${i}`">{{ row.title }}, mm</label>
      <CommitInput
        :id="`offset${i}`"
        inputmode="decimal"
        :value="lengthText(row.at.offsetMm)"
        @commit="(text) => change(row, () => ({ offsetMm: lengthIn(text) }))"
      />
      <label :for="`anchor${i}`">From</label>
      <select
        :id="`anchor${i}`"
        :aria-label="`${row.title} measured from`"
        :value="row.at.anchor"
        @change="switchAnchor(row)"
      >
        <option v-for="(node, end) in endsOf(row.segment)" :key="end" :value="end ? 'end' : 'start'">
          {{ node?.name }}
        </option>
      </select>
      <label :for="`tolerance${i}`">Tolerance, mm</label>
      <CommitInput
        :id="`tolerance${i}`"
        placeholder="none"
        :value="textOfTolerance(row.tolerance)"
        @commit="(text) => change(row, () => ({ tolerance: toleranceIn(text) }))"
      />
    </template>
  </div>
  <p v-if="shown.fixedMm && shown.offsets.length > 0" class="hint">
    Its part is {{ mm(shown.fixedMm) }} long, so moving one end moves the other.
  </p>
  <div v-if="shown.placementTypes.length > 0" class="row">
    <button
      v-for="type in shown.placementTypes"
      :key="type"
      class="primary grow"
      @click="placing.start(type === 'OnWay' ? 'protection' : 'part', { part })"
    >
      {{ type === 'OnWay' ? 'Place along a way' : 'Place on a point' }}
    </button>
  </div>
  <section v-for="(layers, n) in shown.stacks" :key="n" class="stack tight" aria-label="Layers">
    <h3>Layers, outermost first</h3>
    <div v-for="(layer, i) in layers" :key="layer.row" class="row">
      <ElementLink v-if="!placedParts(layer).includes(part)" class="grow" :to="placedParts(layer)[0] ?? layer" />
      <template v-else>
        <strong class="grow clip">{{ shownName(part) }}</strong>
        <button
          aria-label="Move outwards"
          :disabled="i === 0"
          :title="i === 0 ? 'This is the outermost layer.' : 'Move outwards'"
          @click="moveLayer(layers, i, i - 1)"
        >
          <ArrowUp :size="14" />
        </button>
        <button
          aria-label="Move inwards"
          :disabled="i === layers.length - 1"
          :title="i === layers.length - 1 ? 'This is the innermost layer.' : 'Move inwards'"
          @click="moveLayer(layers, i, i + 1)"
        >
          <ArrowDown :size="14" />
        </button>
      </template>
    </div>
  </section>
  <div v-if="shown.accessories.length > 0" class="row wrap">
    <button
      v-for="({ version, need }, i) in shown.accessories"
      :key="i"
      @click="addAccessory(version.text('PartNumber')!)"
    >
      <Plus :size="14" aria-hidden="true" />{{ version.text('PartNumber')
      }}<span class="muted">{{ need === 'oneOf' ? 'one of' : need }}</span>
    </button>
  </div>
</template>
