<script setup lang="ts">
import { computed } from 'vue';
import { importReport } from '../../../core/reports/import';
import { useDocument } from '../../document/document';

const document = useDocument();
const rows = computed(() =>
  importReport(document.current!.workspace).sort((a, b) => Math.sign(b.notCarried) - Math.sign(a.notCarried)),
);
</script>

<template>
  <section v-if="rows.length > 0" class="stack tight" aria-label="Import summary">
    <h3>Import summary</h3>
    <table>
      <thead>
        <tr>
          <th>KBL element</th>
          <th>Carried</th>
          <th>Not carried</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ kind, carried, notCarried } in rows" :key="kind" :class="{ lost: notCarried > 0 }">
          <td>{{ kind.replaceAll('_', ' ') }}</td>
          <td>{{ carried }}</td>
          <td>{{ notCarried }}</td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
table {
  border-collapse: collapse;
  font-size: 12px;
}
th {
  color: var(--muted);
  font-weight: 400;
  white-space: nowrap;
}
th,
td {
  padding: 1px 0 1px 8px;
  text-align: right;
}
th:first-child,
td:first-child {
  padding-left: 0;
  text-align: left;
  overflow-wrap: anywhere;
}
.lost {
  background: var(--warning-back);
  color: var(--warning);
}
</style>
