<script setup lang="ts">
import { computed } from 'vue';
import {
  cableEndsOf,
  allElementEnds,
  hasEndMeasures,
  hasPullback,
  whyMeasureDoesNotApply,
  whyNoEndMeasures,
  type ElementEnds,
  type EndMeasures,
} from '../../../core/harness/lengths/cable-ends';
import { chosenPartsAt } from '../../../core/harness/variants/chosen-contacts';
import { siblingsOf, type Wire } from '../../../core/harness/wires/wires';
import { present, unique } from '../../../core/lists';
import { figure, listed, mm } from '../../../core/wording';
import { asSentence } from '../../app/messages';
import { useDocument } from '../../document/document';
import CommitInput from '../../ui/CommitInput.vue';
import ElementLink from '../../ui/ElementLink.vue';
import { vClipboard } from '../../ui/table/clipboard';
import { lengthIn, lengthText, runTyped } from '../../ui/typed-measures';
import WireEndsDrawing from './WireEndsDrawing.vue';

const props = defineProps<{ wire: Wire; isWhole: boolean }>();
const document = useDocument();
const MEASURES = [
  ['cutBackMm', 'Cut-back'],
  ['strippingMm', 'Stripping'],
] as const;
const SIDES = ['first', 'last'];
type Measure = (typeof MEASURES)[number][0];

const holderOf = ({ end }: EndMeasures) => end && chosenPartsAt(end)[0];
const shown = computed(() => {
  const ends = document.current && cableEndsOf(document.current.workspace, props.wire);
  if (!ends) return undefined;
  const elements = allElementEnds(ends);
  const holders = [0, 1].map(
    (side) => listed(unique(present(elements.map(({ sides }) => holderOf(sides[side]!)?.name))), 2) || 'Free end',
  );
  const isStripped = ({ strippingMm, pullbackMm }: EndMeasures) => !!strippingMm || pullbackMm !== undefined;
  const withPullback = hasPullback(props.wire.file) ? elements.filter(({ sides }) => sides.some(isStripped)) : [];
  return { ends, elements, holders, withPullback, isStripped, isEditable: hasEndMeasures(props.wire.file) };
});

const isListed = ({ wire, node }: ElementEnds): boolean =>
  !!wire || (node.element?.file === props.wire.file && siblingsOf(props.wire).length > 1);
const hasInput = (element: ElementEnds, side: EndMeasures, measure: Measure): boolean =>
  side[measure] !== undefined || (isListed(element) && !whyMeasureDoesNotApply(element, measure));
const set = ({ wire, node }: ElementEnds, end: number, measure: Measure | 'pullbackMm', text: string) =>
  runTyped(() => ({
    op: 'setWireEnd',
    wire: (wire ?? props.wire).id,
    element: wire ? undefined : node.element?.id,
    end,
    [measure]: text ? lengthIn(text) : null,
    member: document.memberOf(props.wire),
  }));
</script>

<template>
  <section v-if="shown" class="stack tight" aria-label="Ends">
    <h3>Ends</h3>
    <div class="row holders">
      <span v-for="(holder, side) in shown.holders" :key="side" class="clip" :title="holder">{{ holder }}</span>
    </div>
    <WireEndsDrawing :ends="shown.ends" />
    <p class="muted">
      Overall {{ mm(shown.ends.overallMm) }}{{ shown.ends.overallMm ? `: the ${shown.ends.basis}` : '' }}.
    </p>
    <table v-if="shown.isEditable" v-clipboard>
      <thead>
        <tr>
          <th class="name" rowspan="2">mm</th>
          <th v-for="side in ['First end', 'Last end']" :key="side" colspan="2" scope="colgroup">{{ side }}</th>
          <th class="own" rowspan="2">Own length</th>
        </tr>
        <tr>
          <template v-for="side in SIDES" :key="side">
            <th scope="col" title="Cut back, from the end of the whole cable">Cut</th>
            <th scope="col" title="Stripped, from the element's own end">Strip</th>
          </template>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="(element, i) in shown.elements"
          :key="i"
          :class="{ chosen: !isWhole && element.wire === wire && shown.elements.length > 1 }"
        >
          <th scope="row" class="name clip" :title="element.name">{{ element.name }}</th>
          <template v-for="(side, end) in element.sides" :key="end">
            <td v-for="[measure, label] in MEASURES" :key="measure">
              <CommitInput
                v-if="hasInput(element, side, measure)"
                inputmode="decimal"
                :aria-label="`${label} of ${element.name} at its ${SIDES[end]} end, mm`"
                :value="lengthText(side[measure])"
                @commit="set(element, end, measure, $event)"
              />
              <span
                v-else
                class="muted"
                :title="asSentence(whyMeasureDoesNotApply(element, measure) ?? 'the harness does not list it')"
                >–</span
              >
            </td>
          </template>
          <td
            class="own"
            :title="element.conducts && element.insulates ? `Insulation: ${mm(element.insulationMm)}` : undefined"
          >
            {{ element.ownMm === undefined ? '?' : figure(element.ownMm) }}
          </td>
        </tr>
      </tbody>
    </table>
    <p v-else class="muted">{{ asSentence(whyNoEndMeasures(wire.file)) }}</p>
    <template v-for="(element, i) in shown.elements" :key="i">
      <div v-for="tap in element.taps" :key="tap.end.row" class="row tap">
        <span class="grow">
          {{ shown.elements.length > 1 ? `${element.name}: contact` : 'Contact' }} at {{ tap.position }},
          <ElementLink v-if="holderOf(tap)" :to="holderOf(tap)!" /><template v-else>free</template>
        </span>
        <label v-if="shown.isEditable && hasInput(element, tap, 'strippingMm')" class="row muted">
          Strip
          <CommitInput
            inputmode="decimal"
            :aria-label="`Stripping of ${element.name} at ${tap.position}, mm`"
            :value="lengthText(tap.strippingMm)"
            @commit="set(element, tap.position, 'strippingMm', $event)"
          />
        </label>
      </div>
      <p v-for="warning in element.warnings" :key="warning" class="warning">{{ warning }}</p>
    </template>
    <details
      v-if="shown.withPullback.length > 0"
      :open="shown.withPullback.some(({ sides }) => sides.some((side) => side.pullbackMm))"
    >
      <summary title="The stripped piece stays on the wire, pulled back by this much">Pull-back, mm</summary>
      <table v-clipboard>
        <tbody>
          <tr v-for="(element, i) in shown.withPullback" :key="i">
            <th scope="row" class="name clip" :title="element.name">{{ element.name }}</th>
            <template v-for="(side, end) in element.sides" :key="end">
              <td class="muted">{{ shown.isStripped(side) ? SIDES[end] : '' }}</td>
              <td>
                <CommitInput
                  v-if="shown.isStripped(side)"
                  inputmode="decimal"
                  :aria-label="`Pull-back of ${element.name} at its ${SIDES[end]} end, mm`"
                  :value="lengthText(side.pullbackMm)"
                  @commit="set(element, end, 'pullbackMm', $event)"
                />
              </td>
            </template>
            <td class="own" />
          </tr>
        </tbody>
      </table>
    </details>
  </section>
</template>

<style scoped>
summary {
  cursor: pointer;
}
.holders {
  justify-content: space-between;
}
table {
  width: 100%;
  border-collapse: collapse;
  table-layout: fixed;
  font-size: 12px;
}
th,
td {
  padding: 1px;
  font-weight: normal;
  text-align: center;
}
thead th {
  color: var(--muted);
  vertical-align: bottom;
}
.name {
  width: 27%;
  text-align: left;
}
.own {
  width: 18%;
  text-align: right;
}
.chosen > * {
  background: var(--chosen);
}
section input:not([type]) {
  width: 100%;
  height: 22px;
  padding: 0 3px;
  color: var(--text);
  text-align: right;
}
.tap input:not([type]) {
  width: 40px;
}
</style>
