<script setup lang="ts">
import { computed } from 'vue';
import { listed } from '../../../core/wording';
import { useReplacement } from './store';

const replacement = useReplacement();
const isLost = ({ wires, target }: (typeof replacement.cavityRows)[number]): boolean => wires.length > 0 && !target;
const canFill = computed(
  () =>
    replacement.cavityRows.some(isLost) &&
    replacement.cavityRows.filter(({ wires }) => wires.length > 0).length <= replacement.offeredCavities.length,
);
const choose = (name: string, { target }: Event): void =>
  replacement.mapCavity(name, (target as HTMLSelectElement).value || undefined);
</script>

<template>
  <div class="cavities">
    <table aria-label="Cavity map">
      <thead>
        <tr>
          <th class="number">Old cavity</th>
          <th>Wires</th>
          <th class="number">New cavity</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="row in replacement.cavityRows" :key="row.name" :class="{ error: isLost(row) }">
          <td>{{ row.name }}</td>
          <td :class="{ muted: row.wires.length === 0 }">{{ listed(row.wires, 4) || 'empty' }}</td>
          <td>
            <select
              :aria-label="`New cavity for ${row.name}`"
              :aria-invalid="isLost(row)"
              :value="row.target ?? ''"
              @change="choose(row.name, $event)"
            >
              <option value="">none</option>
              <option v-for="name in replacement.offeredCavities" :key="name" :value="name">{{ name }}</option>
            </select>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
  <div v-if="canFill">
    <button type="button" class="link" @click="replacement.fillFreeCavities()">
      Put the remaining wires into free cavities
    </button>
  </div>
</template>

<style scoped>
.cavities {
  max-height: 30vh;
  overflow: auto;
}
table {
  width: 100%;
  border-collapse: collapse;
}
th,
td {
  padding: 2px 8px;
  border-bottom: 1px solid var(--line);
  text-align: left;
}
th {
  position: sticky;
  top: 0;
  background: var(--panel);
}
.number {
  width: 100px;
}
select {
  width: 100%;
}
</style>
