<script setup lang="ts">
import { DialogDescription, DialogTitle } from 'reka-ui';
import { computed, nextTick, ref } from 'vue';
import { casePlaces, caseWiresText, rangesText } from '../../../../core/describe/fitting-cases';
import { onlyFitOf, type Candidate, type FittingCase } from '../../../../core/harness/connectors/fitting-cases';
import { partDescription } from '../../../../core/harness/parts/master-data';
import { sum } from '../../../../core/lists';
import { counted, listed } from '../../../../core/wording';
import ActionButton from '../../../app/ActionButton.vue';
import { asSentence } from '../../../app/messages';
import ModalDialog from '../../../ui/ModalDialog.vue';
import { keyOfCandidate, useTerminalChoice } from './terminal-choice';

const PAGE = 50;
const choice = useTerminalChoice();
const [limit, fitButton] = [ref(PAGE), ref<HTMLElement>()];

/** Questions come first, then what has no fit, then what is settled. */
const rankOf = (each: FittingCase): number => (onlyFitOf(each) ? 2 : each.candidates.length > 0 ? 0 : 1);
const sorted = computed(() =>
  [...choice.cases].sort((a, b) => rankOf(a) - rankOf(b) || b.needs.length - a.needs.length),
);

function optionText({ entry, ranges, doubt, isInUse }: Candidate, { candidates }: FittingCase): string {
  const [version] = entry.versions;
  const hasNamesake = candidates.some((other) => other.entry !== entry && other.entry.partNumber === entry.partNumber);
  const edition = hasNamesake && `${version!.text('CompanyName')} version ${version!.text('PartVersion')}`;
  const texts = [
    entry.partNumber,
    edition,
    isInUse && 'in equal contacts',
    rangesText(ranges),
    doubt,
    partDescription(entry.source, version),
  ];
  return texts.filter(Boolean).join(' · ');
}

function unchosenText(each: FittingCase): string {
  const sure = each.candidates.filter(({ doubt }) => !doubt).length;
  if (sure === 1) return 'Leave as it is';
  return sure > 1 ? `${sure} fit: choose one…` : `${each.candidates.length} may fit: choose one…`;
}

function valueOf(each: FittingCase): string {
  const chosen = choice.chosenFor(each);
  return chosen ? keyOfCandidate(chosen) : '';
}

function useElsewhere(each: FittingCase): void {
  for (const other of choice.openCasesLike(each)) choice.answers.set(other.key, valueOf(each));
}

const summary = computed(() => {
  const { kept = 0, keptMisfits = 0, bought = 0 } = choice.plan ?? {};
  const count = (fitting: string) => counted(choice.changes.filter((each) => each.fitting === fitting).length, fitting);
  const open = sum(choice.cases.filter((each) => !choice.chosenFor(each)).map(({ needs }) => needs.length));
  const texts = [
    `To fit: ${count('terminal')} and ${count('seal')}.`,
    open > 0 && `Left open: ${open}.`,
    kept > 0 && `Kept: ${kept}${keptMisfits > 0 ? `, of which ${keptMisfits} not fitting` : ''}.`,
    bought > 0 && `In bought assemblies: ${bought}.`,
  ];
  return choice.isWorking ? 'Looking for parts that fit…' : texts.filter(Boolean).join(' ');
});
</script>

<template>
  <ModalDialog
    style="width: min(900px, 94vw); max-width: none"
    @close="choice.isOpen = false"
    @open-auto-focus.prevent="nextTick(() => fitButton?.focus())"
  >
    <DialogTitle>Choose terminals and seals</DialogTitle>
    <DialogDescription class="muted">
      From this file and its libraries. Equal contacts share a row, and one choice settles them all.
    </DialogDescription>
    <div class="row wrap">
      <label for="terminals-for">For</label>
      <select id="terminals-for" v-model="choice.options.isForAll">
        <option v-if="choice.selected.length > 0" :value="false">
          {{
            listed(
              choice.selected.map(({ name }) => name),
              3,
            )
          }}
        </option>
        <option :value="true">All connectors</option>
      </select>
      <label for="terminals-seals">Seals</label>
      <select id="terminals-seals" v-model="choice.options.seals">
        <option value="sealed">In sealed housings</option>
        <option value="all">Wherever possible</option>
        <option value="none">None</option>
      </select>
      <label for="terminals-replace">Fitted parts</label>
      <select id="terminals-replace" v-model="choice.options.replace">
        <option value="none">Keep</option>
        <option value="misfits">Replace if they do not fit</option>
        <option value="all">Choose anew</option>
      </select>
    </div>
    <div v-if="sorted.length > 0" class="cases">
      <table aria-label="Terminals and seals">
        <thead>
          <tr>
            <th class="places">Contacts</th>
            <th class="wires">Wire</th>
            <th class="cavity">Cavity</th>
            <th>Part</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="each in sorted.slice(0, limit)" :key="each.key">
            <td :title="listed(casePlaces(each), 100)">
              <strong>{{ counted(each.needs.length, each.fitting) }}</strong>
              <div class="muted clip">{{ listed(casePlaces(each), 3) }}</div>
            </td>
            <td>{{ caseWiresText(each) }}</td>
            <td>
              <div :class="{ muted: !each.system }">{{ each.system ?? 'Not stated' }}</div>
              <div class="muted clip">{{ each.housingNumber }}</div>
            </td>
            <td v-if="each.candidates.length === 0">
              <p class="error">{{ asSentence(each.obstacle ?? `no ${each.fitting} fits`) }}</p>
            </td>
            <td v-else>
              <select
                :aria-label="`The ${each.fitting} for ${listed(casePlaces(each), 3)}`"
                :value="valueOf(each)"
                @change="choice.answers.set(each.key, ($event.target as HTMLSelectElement).value)"
              >
                <option value="">{{ unchosenText(each) }}</option>
                <option v-for="own in each.candidates" :key="keyOfCandidate(own)" :value="keyOfCandidate(own)">
                  {{ optionText(own, each) }}
                </option>
              </select>
              <button v-if="choice.openCasesLike(each).length > 0" class="link" @click="useElsewhere(each)">
                Use it in {{ counted(choice.openCasesLike(each).length, 'more open row') }}
              </button>
            </td>
          </tr>
        </tbody>
      </table>
      <button v-if="sorted.length > limit" class="link" @click="limit += PAGE">
        Show more of the {{ sorted.length }} rows
      </button>
    </div>
    <p v-else-if="!choice.isWorking">No wired cavity lacks a part.</p>
    <p v-if="sorted.length > 0 && sorted.every(({ candidates }) => candidates.length === 0)" class="hint">
      Nothing in this file or its libraries fits. Add a library with terminals and seals: any VEC or KBL file will do.
    </p>
    <p v-else-if="sorted.some(({ system }) => !system)" class="hint">
      Where a housing states nothing about its cavities, the wire alone decides. Check that those parts suit the
      housing.
    </p>
    <div class="row">
      <ActionButton action="addLibrary" text="Add library…" />
      <span class="grow" role="status">{{ summary }}</span>
      <button @click="choice.isOpen = false">Cancel</button>
      <button ref="fitButton" class="primary" :disabled="choice.isWorking" @click="choice.apply()">Fit</button>
    </div>
  </ModalDialog>
</template>

<style scoped>
.cases {
  max-height: 44vh;
  overflow: auto;
}
table {
  width: 100%;
  border-collapse: collapse;
  table-layout: fixed;
}
th,
td {
  padding: 4px 10px 4px 0;
  border-bottom: 1px solid var(--line);
  text-align: left;
}
.places {
  width: 24%;
}
.wires {
  width: 20%;
}
.cavity {
  width: 15%;
}
td select {
  width: 100%;
}
</style>
