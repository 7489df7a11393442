<script setup lang="ts">
import { computed } from 'vue';
import { lengthChangesOf, writtenWith } from '../../../core/commands/lengths/write-lengths';
import { cutNotes } from '../../../core/describe/cut-notes';
import { cableCutOf, cutLengthOf } from '../../../core/harness/lengths/cut-length';
import type { LengthTerm } from '../../../core/harness/lengths/housing-add-ons';
import { defaultTolerance, toleranceOf, toleranceText } from '../../../core/harness/placements/tolerances';
import { siblingsOf, type Wire } from '../../../core/harness/wires/wires';
import { lengthMm } from '../../../core/model/units';
import { figure, mm } from '../../../core/wording';
import { asSentence } from '../../app/messages';
import { useDocument } from '../../document/document';
import CommitInput from '../../ui/CommitInput.vue';
import ElementLink from '../../ui/ElementLink.vue';
import { lengthIn, lengthText, runTyped } from '../../ui/typed-measures';
import { writeLengths } from './write-lengths';

const props = defineProps<{ wire: Wire; isWhole: boolean }>();
const document = useDocument();
const shown = computed(() => {
  if (!document.current) return undefined;
  const [{ workspace }, { wire, isWhole }] = [document.current, props];
  const isCable = isWhole && siblingsOf(wire).length > 1;
  const cut = (isCable ? cableCutOf : cutLengthOf)(workspace, wire);
  const written = writtenWith(wire, isWhole);
  const changes = written.flatMap((each) => lengthChangesOf(workspace, each));
  // A difference of up to 0.5 mm is another tool's rounding, and is not flagged.
  const stale = changes.filter(({ fromMm, toMm }) => Math.abs(toMm - fromMm!) > 0.5);
  const stated = (isCable ? [] : wire.children('WireLength')).map((length) => {
    const [type = 'Unnamed', value] = [length.text('LengthType'), length.child('LengthValue')];
    const differs = stale.some((each) => each.wire === wire && each.type.toLowerCase() === type.toLowerCase());
    return { type, differs, mm: lengthMm(value), tolerance: toleranceOf(value) };
  });
  const elements = (isCable ? written : []).map((each) => ({
    wire: each,
    mm: cutLengthOf(workspace, each).cutMm,
    differs: stale.some((change) => change.wire === each),
  }));
  const tolerance = defaultTolerance(wire.file, 'WireLengths', cut.cutMm);
  const notes = isCable ? [] : cutNotes(workspace, wire);
  return { ...cut, written, stated, elements, tolerance, notes, canWrite: changes.length > 0 };
});

const signed = (value: number | undefined): string =>
  value === undefined ? 'unknown' : `${value < 0 ? '−' : '+'} ${figure(Math.abs(value))} mm`;
const isAverage = ({ kind, part }: LengthTerm): boolean =>
  (kind === 'average' || kind === 'missing') &&
  !!part?.children('Role').some((role) => role.is('ConnectorHousingRole'));
const setAverage = ({ part }: LengthTerm, text: string) =>
  runTyped(() => ({
    op: 'setAverageAddOn',
    connector: part!.id,
    addOnMm: text ? lengthIn(text) : null,
    member: document.memberOf(part!),
  }));
</script>

<template>
  <section v-if="shown" class="stack tight" aria-label="Cut length">
    <h3>Cut length</h3>
    <table>
      <tbody>
        <tr>
          <th scope="row">Routed</th>
          <td>{{ mm(shown.routedMm) }}</td>
        </tr>
        <tr v-for="(term, i) in shown.ends.flat()" :key="`${i} ${term.part?.row}`">
          <th scope="row">
            <ElementLink v-if="term.part" :to="term.part" />
            {{ isAverage(term) ? 'Average' : term.label }}
          </th>
          <td v-if="isAverage(term)">
            +
            <CommitInput
              inputmode="decimal"
              placeholder="none"
              :aria-label="`Average add-on of ${term.part!.name}, mm`"
              :value="lengthText(term.mm)"
              @commit="setAverage(term, $event)"
            />
            mm
          </td>
          <td v-else>{{ signed(term.mm) }}</td>
        </tr>
        <tr class="sum">
          <th scope="row">Cut length</th>
          <td>{{ mm(shown.cutMm) }}</td>
        </tr>
        <tr v-if="shown.tolerance">
          <th scope="row">Default tolerance</th>
          <td>{{ toleranceText(shown.tolerance) }} mm</td>
        </tr>
        <tr v-for="(each, i) in shown.stated" :key="`stated ${i}`" :class="{ differs: each.differs }">
          <th scope="row">Stated {{ each.type }}{{ each.differs ? ', differs' : '' }}</th>
          <td>{{ mm(each.mm) }}{{ each.tolerance && ` ${toleranceText(each.tolerance)}` }}</td>
        </tr>
        <tr v-for="each in shown.elements" :key="each.wire.row" :class="{ differs: each.differs }">
          <th scope="row"><ElementLink :to="each.wire" />{{ each.differs ? ' is stated otherwise' : '' }}</th>
          <td>{{ mm(each.mm) }}</td>
        </tr>
      </tbody>
    </table>
    <p v-if="shown.obstacles.length > 0" class="muted">{{ asSentence(shown.obstacles.join('; ')) }}</p>
    <p v-for="note in shown.notes" :key="note" class="muted">{{ note }}</p>
    <div class="row">
      <button
        :disabled="!shown.canWrite"
        title="Write the DMU and Production lengths that are known and differ"
        @click="writeLengths(shown.written)"
      >
        Write lengths
      </button>
    </div>
  </section>
</template>

<style scoped>
table {
  width: 100%;
  border-collapse: collapse;
}
th {
  padding: 2px 8px 2px 0;
  color: var(--muted);
  font-weight: normal;
  text-align: left;
  overflow-wrap: anywhere;
}
td {
  padding: 2px 0;
  text-align: right;
  white-space: nowrap;
}
td > input:not([type]) {
  width: 52px;
  height: 22px;
  text-align: right;
}
.sum > * {
  border-top: 1px solid var(--line);
  color: var(--text);
  font-weight: 600;
}
.differs > * {
  color: var(--warning);
}
p {
  overflow-wrap: anywhere;
}
</style>
