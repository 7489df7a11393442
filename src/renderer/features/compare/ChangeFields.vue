<script setup lang="ts">
import { computed } from 'vue';
import { valueWithUnit, type Change } from '../../../core/compare/change';
import { roundedField } from '../../../core/compare/rounding';
import { vClipboard } from '../../ui/table/clipboard';
import { usePaging } from '../../ui/use-paging';

const props = defineProps<{ change: Change }>();
const sides = computed(() =>
  (['before', 'after'] as const).filter((_, i) => props.change.change !== ['added', 'removed'][i]),
);
const { shown, hidden, showMore } = usePaging(() => props.change.fields.map(roundedField));
</script>

<template>
  <table v-clipboard tabindex="0" aria-label="Fields of the change">
    <thead>
      <tr>
        <th scope="col">Field</th>
        <th v-for="side in sides" :key="side" scope="col">{{ side === 'before' ? 'Older' : 'Newer' }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(field, i) in shown" :key="i">
        <th scope="row" class="muted">{{ field.name }}</th>
        <td v-for="side in sides" :key="side">
          {{ field[side] === null ? '–' : valueWithUnit(field[side], field.unit) }}
        </td>
      </tr>
    </tbody>
  </table>
  <button v-if="hidden > 0" class="quiet" @click="showMore">{{ hidden }} more</button>
</template>

<style scoped>
table {
  width: 100%;
  border-collapse: collapse;
  font-size: 12px;
  table-layout: fixed;
}
th,
td {
  padding: 3px 8px;
  font-weight: 400;
  overflow-wrap: anywhere;
  text-align: left;
  vertical-align: top;
}
thead th {
  padding-block: 5px;
  border-bottom: 1px solid var(--line);
  font-weight: 600;
}
</style>
