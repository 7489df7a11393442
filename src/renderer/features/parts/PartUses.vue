<script setup lang="ts">
// Says, before master data is edited, how many parts of the harness that changes.
import { computed } from 'vue';
import { usesOfMasterData } from '../../../core/harness/parts/master-data-uses';
import { shownName } from '../../../core/model/names';
import type { Vec } from '../../../core/model/vec';
import { counted, listed } from '../../../core/wording';
import { useDocument } from '../../document/document';

const props = defineProps<{ element: Vec<unknown> }>();
const document = useDocument();
const uses = computed(() => (document.current ? usesOfMasterData(document.current.workspace, props.element) : []));
</script>

<template>
  <p v-if="uses.length > 0" role="note" :class="uses.length > 1 ? 'warning' : 'muted'">
    Editing this part changes {{ counted(uses.length, 'use') }}: {{ listed(uses.map(shownName), 4) }}.
    <slot v-if="uses.length > 1" />
  </p>
</template>
