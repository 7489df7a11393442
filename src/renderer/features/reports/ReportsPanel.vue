<script setup lang="ts">
import { Download, Square, SquareCheck } from '@lucide/vue';
import {
  DropdownMenuCheckboxItem,
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuLabel,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuTrigger,
} from 'reka-ui';
import { computed, onBeforeUnmount, ref } from 'vue';
import { HARNESS_REPORTS } from '../../../core/reports';
import { EXPORT_FORMATS } from '../../../core/reports/export';
import { shownColumns, type ReportLine } from '../../../core/reports/report';
import { counted } from '../../../core/wording';
import { useSelection } from '../../document/selection';
import DataTable from '../../ui/table/DataTable.vue';
import RulesNote from '../production-rules/RulesNote.vue';
import { useReports } from './store';
import { useLines } from './use-lines';

const [reports, selection] = [useReports(), useSelection()];
const report = computed(() => HARNESS_REPORTS[reports.kind]);
const { lines, isWorking, unpackedCount } = useLines(() => report.value);
const columns = computed(() => shownColumns(report.value, lines.value, reports.filters[reports.kind]));
const table = ref<{ focusFirst(): void }>();

const chosen = computed(() => new Set(selection.elements));
const isChosen = (element: ReportLine['elements'][number]): boolean => chosen.value.has(element);
const isSelected = ({ elements, related }: ReportLine): boolean => elements.some(isChosen) || !!related?.some(isChosen);

function activate({ elements }: ReportLine, adds: boolean): void {
  const others = adds ? selection.elements.filter((each) => !elements.includes(each)) : [];
  selection.selectAll(adds && elements.every(isChosen) ? others : [...others, ...elements]);
  if (!adds) selection.reveals++;
}

const hover = (line?: ReportLine): void => selection.hover(line?.elements.length === 1 ? line.elements[0] : undefined);
onBeforeUnmount(hover);
</script>

<template>
  <div class="row tools">
    <select v-model="reports.kind" aria-label="Report">
      <option v-for="({ title }, kind) in HARNESS_REPORTS" :key="kind" :value="kind">{{ title }}</option>
    </select>
    <input
      v-model="reports.filters[reports.kind]"
      type="search"
      placeholder="Filter"
      aria-label="Filter the rows"
      @keydown.down.prevent="table?.focusFirst()"
    />
    <RulesNote v-if="reports.kind === 'wires' || reports.kind === 'bom'" :columns="report.columns" :lines="lines" />
    <span v-else class="grow clip muted">{{
      unpackedCount > 0 ? `Packing ${counted(unpackedCount, 'bundle')}…` : ''
    }}</span>
    <DropdownMenuRoot>
      <DropdownMenuTrigger
        :disabled="reports.isExporting"
        :title="reports.isExporting ? 'The export in progress must finish first.' : undefined"
        ><Download :size="14" aria-hidden="true" /> Export</DropdownMenuTrigger
      >
      <DropdownMenuPortal>
        <DropdownMenuContent class="popup" align="end">
          <DropdownMenuLabel v-if="reports.isFilteredOrSorted" class="muted note"
            >A file has every row, without your filter and sorting.</DropdownMenuLabel
          >
          <DropdownMenuItem
            v-for="format in EXPORT_FORMATS"
            :key="format"
            class="option"
            @select="reports.exportShown(format)"
          >
            {{ report.title }} as {{ format.toUpperCase() }}…
          </DropdownMenuItem>
          <DropdownMenuItem class="option" @select="reports.exportAll()">All reports as one workbook…</DropdownMenuItem>
          <DropdownMenuCheckboxItem v-model="reports.isGermanCsv" class="option row setting" @select.prevent>
            <component :is="reports.isGermanCsv ? SquareCheck : Square" :size="14" aria-hidden="true" />
            CSV for a German Excel
          </DropdownMenuCheckboxItem>
        </DropdownMenuContent>
      </DropdownMenuPortal>
    </DropdownMenuRoot>
  </div>
  <DataTable
    ref="table"
    :key="reports.kind"
    v-model:sorting="reports.sortings[reports.kind]"
    :label="report.title"
    :columns="columns"
    :rows="lines"
    :filter="reports.filters[reports.kind]"
    :empty="isWorking ? 'Working it out…' : report.empty"
    :aria-busy="isWorking"
    :is-selected="isSelected"
    @pick="selection.selectAll($event.elements)"
    @activate="activate"
    @hover="hover"
  />
</template>

<style scoped>
.tools {
  padding: 4px 8px;
  border-bottom: 1px solid var(--line);
}
.setting {
  border-top: 1px solid var(--line);
}
.note {
  padding: 4px 8px;
}
</style>
