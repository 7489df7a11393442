<script setup lang="ts">
import type { MappedDocument } from '../../../core/harness/parts/external-mappings';
import ExpandableList from '../../ui/ExpandableList.vue';
import MappedPicture from './MappedPicture.vue';

defineProps<{ pictures: MappedDocument[] }>();
</script>

<template>
  <section class="stack tight" aria-label="External mappings">
    <h3>External mappings</h3>
    <ExpandableList v-slot="{ row }" :rows="pictures" :first="4"
      ><MappedPicture :key="row.document?.id" :picture="row"
    /></ExpandableList>
  </section>
</template>
