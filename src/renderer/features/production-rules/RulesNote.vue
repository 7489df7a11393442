<script setup lang="ts">
// Says beside a report which production rules are in use, and offers them where a length is unknown.
import { computed } from 'vue';
import { describeRules } from '../../../core/production-rules';
import type { Report, ReportLine } from '../../../core/reports/report';
import { counted } from '../../../core/wording';
import { useProductionRules } from '../../document/production-rules';

const props = defineProps<{ columns: Report['columns']; lines: readonly ReportLine[] }>();
const settings = useProductionRules();
const note = computed(() => {
  const length = props.columns.find(({ key }) => key === 'cutMm' || key === 'quantity');
  const unknownCount = props.lines.filter((line) => length?.value(line) === null).length;
  const inUse = describeRules(settings.rules);
  return [
    unknownCount > 0 && `No length in ${counted(unknownCount, 'row')}.`,
    inUse && `Production rules in use: ${inUse}.`,
    settings.fault && 'The stored production rules could not be read.',
  ]
    .filter(Boolean)
    .join(' ');
});
</script>

<template>
  <span class="grow clip muted" :title="note">{{ note }}</span>
  <button @click="settings.isEditing = true">Production rules…</button>
</template>
