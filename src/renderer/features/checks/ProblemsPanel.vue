<script setup lang="ts">
import { ChevronDown, ChevronRight, Settings2, Wrench } from '@lucide/vue';
import { computed, reactive, ref, shallowRef } from 'vue';
import { findingRowOf } from '../../../core/checks';
import type { Finding } from '../../../core/checks/rule';
import type { Severity } from '../../../core/results';
import { counted } from '../../../core/wording';
import ActionButton from '../../app/ActionButton.vue';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import { vClipboard } from '../../ui/table/clipboard';
import VirtualList from '../../ui/VirtualList.vue';
import { problemRows, SEVERITIES, type ProblemRow } from './rows';
import { useSchemaCheck } from './schema-check';
import SeverityIcon from './SeverityIcon.vue';
import { useProblems } from './store';

const [document, problems, selection] = [useDocument(), useProblems(), useSelection()];
const schema = useSchemaCheck();
const query = ref('');
const hidden = reactive(new Set<Severity>());
const toggled = reactive(new Map<string, boolean>());
const NOUNS = { error: 'error', warning: 'warning', info: 'note' };

const shown = computed(() => {
  const wanted = query.value.trim().toLowerCase();
  return problems.findings.filter(
    ({ severity, rule, message }) =>
      !hidden.has(severity) && (!wanted || `${rule.name} ${rule.title} ${message}`.toLowerCase().includes(wanted)),
  );
});
const rows = computed(() => problemRows(shown.value, toggled));

const list = ref<{ $el: HTMLElement; focusFirst(): void }>();
const picked = shallowRef<ProblemRow>();
const isPicked = ({ key, finding }: ProblemRow): boolean =>
  key === picked.value?.key &&
  finding?.message === picked.value.finding?.message &&
  finding?.element === picked.value.finding?.element;
const current = computed(() => rows.value.find(isPicked));
/** Ctrl+A marks every problem for copying. */
const isAllMarked = ref(false);

function pick(row: ProblemRow): void {
  picked.value = row;
  isAllMarked.value = false;
  if (row.finding) problems.show(row.finding);
}

function activate(row: ProblemRow): void {
  pick(row);
  if (!row.finding) toggled.set(row.key, !row.isOpen);
}

/** The repair button disappears with its finding, so the focus moves to the list. */
function repair({ finding, rule }: ProblemRow, isWholeKind: boolean): void {
  if (isWholeKind) problems.repairRules([rule]);
  else if (finding) problems.repairOne(finding);
  list.value?.$el.focus();
}

function locationText(finding: Finding): string {
  const { workspace } = document;
  const { member, line } = findingRowOf(workspace!, finding);
  return [workspace!.isPackage && member, line && `line ${line}`].filter(Boolean).join(', ');
}

/** Copies the chosen problem or group, or else all that pass the filter. */
function copy(): string[][] {
  const row = current.value;
  const group = shown.value.filter(({ rule, severity }) => !row || (rule === row.rule && severity === row.severity));
  const cellsOf = (each: Finding) => [NOUNS[each.severity], each.rule.name, each.message, locationText(each)];
  const findings = isAllMarked.value ? shown.value : row?.finding ? [row.finding] : group;
  return [['Severity', 'Rule', 'Message', 'Location'], ...findings.map(cellsOf)];
}

const titleOf = ({ rule }: ProblemRow): string => rule.title.replaceAll('`', '');
</script>

<template>
  <div class="row head">
    <input
      v-model="query"
      type="search"
      placeholder="Filter problems"
      aria-label="Filter problems"
      @keydown.down.prevent="list?.focusFirst()"
    />
    <button
      v-for="severity in SEVERITIES"
      :key="severity"
      class="quiet"
      :aria-pressed="!hidden.has(severity)"
      @click="hidden.delete(severity) || hidden.add(severity)"
    >
      <SeverityIcon :severity="severity" />{{ counted(problems.counts[severity], NOUNS[severity]) }}
    </button>
    <span class="grow clip muted">{{ problems.isChecking || schema.isBusy ? 'Checking…' : '' }}</span>
    <ActionButton action="repairAll" :icon="Wrench" text="Repair all" />
    <ActionButton action="checkSettings" :icon="Settings2" />
  </div>
  <p v-if="schema.failure" class="error" role="alert">
    Not validated against {{ schema.names[0] }}: {{ schema.failure }}
  </p>
  <p v-if="rows.length === 0 && !problems.isChecking" class="muted head">
    {{ problems.findings.length > 0 ? 'No problem passes the filter.' : 'The checks found nothing.' }}
  </p>
  <VirtualList
    ref="list"
    v-clipboard="{ copy }"
    label="Problems"
    :aria-busy="problems.isChecking"
    :rows="rows"
    :is-selected="(row) => isAllMarked || isPicked(row)"
    @keydown.ctrl.a.prevent="isAllMarked = true"
    @keydown.meta.a.prevent="isAllMarked = true"
    @blur="isAllMarked = false"
    @pick="pick"
    @activate="activate"
    @hover="(row) => selection.hover(row?.finding?.element)"
  >
    <template #default="{ row }">
      <template v-if="row.finding">
        <span class="grow clip finding" :title="row.finding.message">{{ row.finding.message }}</span>
        <span class="muted where">{{ locationText(row.finding) }}</span>
      </template>
      <template v-else>
        <component :is="row.isOpen ? ChevronDown : ChevronRight" :size="14" aria-hidden="true" />
        <SeverityIcon :severity="row.severity" /><span class="unseen">{{ NOUNS[row.severity as Severity] }}</span>
        <strong class="clip">{{ titleOf(row) }}</strong>
        <span class="muted">{{ row.count }}</span>
        <Wrench v-if="row.repairable > 0" :size="12" class="muted" role="img" aria-label="can be repaired" />
        <span class="grow" />
        <span class="muted where">{{ row.rule.name }}</span>
      </template>
    </template>
  </VirtualList>
  <div
    v-if="current && (current.finding || current.repairable > 0)"
    class="row detail"
    role="group"
    aria-label="Chosen problem"
  >
    <p class="grow">{{ current.finding?.message ?? `Repair: ${current.rule.repair}.` }}</p>
    <button
      v-if="current.finding?.repair"
      :disabled="problems.isChecking"
      :title="problems.isChecking ? 'The checks must finish first.' : undefined"
      @click="repair(current, false)"
    >
      {{ current.rule.repair }}
    </button>
    <button v-if="current.repairable > (current.finding?.repair ? 1 : 0)" @click="repair(current, true)">
      Repair all {{ current.repairable }} of this kind
    </button>
  </div>
</template>

<style scoped>
.head,
.detail {
  flex: none;
  padding: 4px 8px;
}
.head > input {
  width: 170px;
}
.finding {
  padding-left: 42px;
}
.where {
  font-size: 12px;
  white-space: nowrap;
}
.detail {
  border-top: 1px solid var(--line);
}
.detail > p {
  max-height: 56px;
  overflow: auto;
  overflow-wrap: anywhere;
}
</style>
