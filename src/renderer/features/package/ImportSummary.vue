<script setup lang="ts">
import { computed } from 'vue';
import { unique } from '../../../core/lists';
import { importReport } from '../../../core/reports/import';
import type { ImportRow } from '../../../core/results';
import { useDocument } from '../../document/document';
import { vClipboard } from '../../ui/table/clipboard';

const document = useDocument();
const rankOf = ({ notCarried, onlyAsText }: ImportRow): number => (notCarried ? 0 : onlyAsText ? 1 : 2);
const rows = computed(() => importReport(document.current!.workspace).sort((a, b) => rankOf(a) - rankOf(b)));
const hasText = computed(() => rows.value.some((row) => row.onlyAsText));
const notes = computed(() => unique(document.current!.workspace.imports.flatMap((each) => each.notes)));
</script>

<template>
  <section v-if="rows.length > 0" class="stack tight" aria-label="Import summary">
    <h3>Import summary</h3>
    <p v-for="note in notes" :key="note" class="muted">{{ note }}</p>
    <table v-clipboard>
      <thead>
        <tr>
          <th>KBL element</th>
          <th>Carried</th>
          <th>Not carried</th>
          <th v-if="hasText">Only as text</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ kind, carried, notCarried, onlyAsText } in rows" :key="kind" :class="{ lost: notCarried > 0 }">
          <td>{{ kind.replaceAll('_', ' ').replace('.', ': ') }}</td>
          <td>{{ carried }}</td>
          <td>{{ notCarried }}</td>
          <td v-if="hasText">{{ onlyAsText }}</td>
        </tr>
      </tbody>
    </table>
    <p v-if="hasText" class="muted">
      What is kept only as text became a custom property or a note. No length, quantity or check uses it.
    </p>
  </section>
</template>

<style scoped>
p {
  margin: 0;
  font-size: 12px;
  overflow-wrap: anywhere;
}
table {
  border-collapse: collapse;
  font-size: 12px;
}
th {
  color: var(--muted);
  font-weight: 400;
  vertical-align: bottom;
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
