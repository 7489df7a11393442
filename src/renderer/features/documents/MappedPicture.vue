<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import { links, versioned } from '../../../core/describe/outline';
import type { ExternalMapping, MappedDocument } from '../../../core/harness/parts/external-mappings';
import { present, unique } from '../../../core/lists';
import { isSvg } from '../../../core/package/member';
import { referencedId, idsInSvg } from '../../../core/package/svg-highlights';
import ExpandableList from '../../ui/ExpandableList.vue';
import AttachedFile from './AttachedFile.vue';
import FilePreview from './FilePreview.vue';
import LinkedText from './LinkedText.vue';

const props = defineProps<{ picture: MappedDocument }>();
const chosen = shallowRef<ExternalMapping>();
const svg = computed(() => (props.picture.member && isSvg(props.picture.member) ? props.picture.member : undefined));
const ids = computed(() => svg.value && idsInSvg(svg.value.bytes));
const idOf = (mapping: ExternalMapping) => ids.value && referencedId(ids.value, mapping.text('ExternalReference'));
const highlighted = computed(() => new Set(chosen.value?.exists ? [chosen.value] : props.picture.highlighted));
const highlightedIds = computed(() => unique(present([...highlighted.value].map(idOf))));
</script>

<template>
  <div class="stack tight">
    <p v-if="picture.document"><LinkedText :content="[versioned(picture.document)]" /></p>
    <FilePreview v-if="svg" :member="svg" :highlighted-ids="highlightedIds" />
    <AttachedFile :member="picture.member" :absence="picture.absence" :highlighted-ids="highlightedIds" />
    <ExpandableList v-slot="{ row }" :rows="picture.mappings" :first="12">
      <div class="row">
        <span class="grow"><LinkedText :content="links([row.ref('MappedElement') ?? row])" /></span>
        <button
          v-if="idOf(row)"
          class="quiet key"
          :aria-label="`Highlight ${row.text('ExternalReference')}`"
          :aria-pressed="highlighted.has(row)"
          @click="chosen = chosen === row ? undefined : row"
        >
          <span class="clip">{{ row.text('ExternalReference') }}</span>
        </button>
        <span v-else class="key" :class="svg ? 'warning' : 'muted'"
          >{{ row.text('ExternalReference') }}{{ svg ? ' is not in the SVG' : '' }}</span
        >
      </div>
    </ExpandableList>
  </div>
</template>

<style scoped>
.key {
  max-width: 60%;
  min-height: 22px;
  overflow-wrap: anywhere;
}
</style>
