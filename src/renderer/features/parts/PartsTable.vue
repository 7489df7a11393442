<script setup lang="ts">
import { computed } from 'vue';
import { partSizeText } from '../../../core/describe/part-summary';
import { specificationsDescribing } from '../../../core/harness/parts/catalogue';
import { partDescription, symbolOf } from '../../../core/harness/parts/master-data';
import { groupBy } from '../../../core/lists';
import { partKey } from '../../../core/package/package-index';
import { useDocument } from '../../document/document';
import { svgUrl } from '../../drawing/symbol-images';
import ElementLink from '../../ui/ElementLink.vue';
import { vClipboard } from '../../ui/table/clipboard';

const document = useDocument();
const rows = computed(() => {
  const workspace = document.current?.workspace;
  if (!workspace) return [];
  const versions = workspace.files.flatMap((file) => file.all('PartVersion'));
  return [...groupBy(versions, partKey)].map(([key, same]) => {
    const [version] = same;
    return {
      key,
      version: version!,
      size: partSizeText(same.flatMap(specificationsDescribing)),
      description: partDescription(workspace, version),
      symbol: symbolOf(workspace, version),
    };
  });
});
</script>

<template>
  <section class="parts stack" aria-label="Parts">
    <p class="muted">
      This file has no topology to draw. {{ rows.length ? 'These are its parts.' : 'It names no parts either.' }}
    </p>
    <table v-if="rows.length > 0" v-clipboard>
      <thead>
        <tr>
          <th>Part number</th>
          <th>Version</th>
          <th>Type</th>
          <th>Company</th>
          <th>Description</th>
          <th>Size</th>
          <th>Symbol</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ key, version, size, description, symbol } in rows" :key="key">
          <td><ElementLink :to="version" /></td>
          <td>{{ version.text('PartVersion') }}</td>
          <td>{{ version.text('PrimaryPartType') }}</td>
          <td>{{ version.text('CompanyName') }}</td>
          <td>{{ description }}</td>
          <td>{{ size }}</td>
          <td><img v-if="symbol" :src="svgUrl(symbol)" :alt="symbol.path" height="28" /></td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
.parts {
  flex: 1;
  min-height: 0;
  padding: 16px;
  overflow: auto;
  background: var(--paper);
}
table {
  border-collapse: collapse;
}
th,
td {
  padding: 5px 12px 5px 0;
  border-bottom: 1px solid var(--line);
  text-align: left;
}
img {
  background: #fff;
}
</style>
