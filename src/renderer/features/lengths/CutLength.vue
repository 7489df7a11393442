<script setup lang="ts">
import { computed } from 'vue';
import { lengthChangesOf, writtenWith } from '../../../core/commands/lengths/write-lengths';
import { basisText, cutNotes, sourceText, twistSourceText } from '../../../core/describe/cut-notes';
import { cableCutOf, cutLengthOf } from '../../../core/harness/lengths/cut-length';
import type { LengthTerm } from '../../../core/harness/lengths/housing-add-ons';
import { twistFactor } from '../../../core/harness/lengths/twist';
import { usesOfMasterData } from '../../../core/harness/parts/master-data-uses';
import { roleOf } from '../../../core/harness/parts/parts';
import { defaultTolerance, toleranceOf, toleranceText } from '../../../core/harness/placements/tolerances';
import { LENGTH_SLACK_MM } from '../../../core/harness/topology/length-tolerances';
import { siblingsOf, typeOfLength, type Wire } from '../../../core/harness/wires/wires';
import { withAliases } from '../../../core/model/names';
import { lengthMm } from '../../../core/model/units';
import { figure, mm } from '../../../core/wording';
import ActionButton from '../../app/ActionButton.vue';
import { asSentence } from '../../app/messages';
import { useDocument } from '../../document/document';
import CommitInput from '../../ui/CommitInput.vue';
import ElementLink from '../../ui/ElementLink.vue';
import { vClipboard } from '../../ui/table/clipboard';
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
  const stale = changes.filter(({ fromMm, toMm }) => Math.abs(toMm - fromMm!) > LENGTH_SLACK_MM);
  const stated = (isCable ? [] : wire.children('WireLength')).map((length) => {
    const [type = 'Unnamed', value] = [length.text('LengthType'), length.child('LengthValue')];
    const differs = stale.some((each) => each.wire === wire && each.type === typeOfLength(length));
    return { type, differs, mm: lengthMm(value), tolerance: toleranceOf(value) };
  });
  const elements = (isCable ? written : []).map((each) => ({
    wire: each,
    mm: cutLengthOf(workspace, each).cutMm,
    differs: stale.some((change) => change.wire === each),
  }));
  const tolerance = defaultTolerance(wire.file, 'WireLengths', cut.cutMm);
  const notes = isCable ? [] : cutNotes(workspace, wire);
  const terms = cut.ends.flat();
  return {
    ...cut,
    differences: cut.notes,
    obstacles: cut.obstacles.map((each) => withAliases(each, [wire.file])),
    notes,
    terms,
    written,
    stated,
    elements,
    tolerance,
    rules: workspace.rules,
    basisText: basisText(cut),
    isStated: cut.basis === 'functional' || cut.basis === 'production' || cut.basis === 'bought',
    takeUpMm: cut.twists.some(({ factor }) => factor)
      ? cut.routedMm && cut.routedMm * (twistFactor(cut.twists) - 1)
      : undefined,
    offersRules: terms.some(({ rule }) => rule) || cut.percentMm > 0 || cut.roundingMm > 0,
    canWrite: changes.length > 0,
    canOverwrite: written.some((each) =>
      lengthChangesOf(workspace, each, true).some(
        ({ type, fromMm }) =>
          type === 'Production' && fromMm && !changes.some((change) => change.wire === each && change.type === type),
      ),
    ),
  };
});

const signed = (value: number | undefined): string =>
  value === undefined ? 'unknown' : `${value < 0 ? '−' : '+'} ${figure(Math.abs(value))} mm`;
const isAverage = ({ kind, part }: LengthTerm): boolean =>
  (kind === 'average' || kind === 'missing') &&
  !!part?.children('Role').some((role) => role.is('ConnectorHousingRole'));
/** The add-on belongs to the housing, which other connectors may share. */
function sharingText({ part }: LengthTerm): string {
  const housing = roleOf(part!, 'ConnectorHousingRole')?.ref('ConnectorHousingSpecification');
  const count = housing ? usesOfMasterData(document.workspace!, housing).length : 0;
  return count > 1 ? `For all ${count} uses of this housing` : '';
}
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
    <table v-clipboard>
      <tbody>
        <tr>
          <th scope="row">Routed <small v-if="shown.routedMm !== undefined">File: segment lengths</small></th>
          <td>{{ mm(shown.routedMm) }}</td>
        </tr>
        <tr v-if="shown.twists.length > 0">
          <th scope="row">
            Twist take-up
            <small v-for="twist in shown.twists" :key="twist.grouping.row">
              <ElementLink :to="twist.grouping" /> {{ twistSourceText(twist) }}
            </small>
          </th>
          <td>{{ signed(shown.takeUpMm) }}</td>
        </tr>
        <tr v-for="(term, i) in shown.terms" :key="`${i} ${term.part?.row}`">
          <th scope="row">
            <ElementLink v-if="term.part" :to="term.part" />
            {{ isAverage(term) ? 'Average' : term.label }}
            <small>{{ sourceText(term) }}</small>
            <small v-if="isAverage(term) && sharingText(term)">{{ sharingText(term) }}</small>
          </th>
          <td v-if="isAverage(term)">
            +
            <CommitInput
              inputmode="decimal"
              :placeholder="term.source ? lengthText(term.mm) : 'none'"
              :aria-label="`Average add-on of ${term.part!.name}, mm`"
              :value="lengthText(term.source ? undefined : term.mm)"
              @commit="setAverage(term, $event)"
            />
            mm
          </td>
          <td v-else>{{ signed(term.mm) }}</td>
        </tr>
        <tr v-if="shown.percentMm > 0">
          <th scope="row">
            Percentage <small>Rule: {{ shown.rules.percent }}%</small>
          </th>
          <td>{{ signed(shown.percentMm) }}</td>
        </tr>
        <tr v-if="shown.roundingMm > 0">
          <th scope="row">
            Rounding <small>Rule: up to a multiple of {{ mm(shown.rules.roundUpMm) }}</small>
          </th>
          <td>{{ signed(shown.roundingMm) }}</td>
        </tr>
        <tr v-if="shown.isStated" class="subtotal">
          <th scope="row">Calculated</th>
          <td>{{ mm(shown.calculatedMm) }}</td>
        </tr>
        <tr class="sum">
          <th scope="row">
            Cut length <small>{{ shown.basisText }}</small>
          </th>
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
    <p v-for="note in shown.differences" :key="note" class="difference">{{ note }}</p>
    <p v-for="note in shown.notes" :key="note" class="muted">{{ note }}</p>
    <div class="row">
      <button
        :disabled="!shown.canWrite"
        :title="
          !shown.canWrite
            ? 'No known length differs from what the file states.'
            : 'Write the DMU and Production lengths that are known and differ'
        "
        @click="writeLengths(shown.written)"
      >
        Write lengths
      </button>
      <button
        v-if="shown.canOverwrite"
        title="Replace the stated Production length by the calculation, although the file does not give every term"
        @click="writeLengths(shown.written, true)"
      >
        Use calculated
      </button>
      <ActionButton v-if="shown.offersRules" action="productionRules" text="Production rules…" />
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
  vertical-align: top;
  white-space: nowrap;
}
td > input:not([type]) {
  width: 52px;
  height: 22px;
  text-align: right;
}
small {
  display: block;
  color: var(--muted);
  font-size: 11px;
  font-weight: normal;
}
.row {
  flex-wrap: wrap;
}
.subtotal > * {
  border-top: 1px solid var(--line);
}
.sum > * {
  border-top: 1px solid var(--line);
  color: var(--text);
  font-weight: 600;
}
.difference,
.differs > * {
  color: var(--warning);
}
p {
  overflow-wrap: anywhere;
}
</style>
