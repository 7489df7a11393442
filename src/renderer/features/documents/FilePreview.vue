<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Member } from '../../../core/package/member';
import { previewOf, textOfMember } from '../../../core/package/previews';
import { withHighlights } from '../../../core/package/svg-highlights';
import { listed } from '../../../core/wording';
import { imageUrl } from '../../drawing/symbol-images';

/** `highlightedIds` are ids of elements in an SVG. Without `zoom`, the preview is small. */
const props = defineProps<{ member: Member; highlightedIds?: readonly string[]; zoom?: number }>();
const preview = computed(() => previewOf(props.member));
const url = computed(
  () =>
    preview.value?.imageType &&
    imageUrl(withHighlights(props.member.bytes, props.highlightedIds ?? []), preview.value.imageType),
);
const brokenUrl = ref<string>();
</script>

<template>
  <p v-if="url && url === brokenUrl" class="warning">
    This {{ preview?.imageType?.includes('svg') ? 'SVG' : 'image' }} cannot be shown.
  </p>
  <img
    v-else-if="url"
    class="symbol preview"
    :style="zoom ? { width: `${zoom * 100}%`, height: `${zoom * 64}vh` } : undefined"
    :src="url"
    :alt="`Preview of ${member.path}${highlightedIds?.length ? `, with ${listed(highlightedIds)} highlighted` : ''}`"
    @error="brokenUrl = url"
  />
  <pre v-else-if="preview" :class="{ small: !zoom }" tabindex="0">{{ textOfMember(member) }}</pre>
</template>

<style scoped>
.preview {
  display: block;
  height: 220px;
}
pre {
  margin: 0;
  padding: 8px;
  border: 1px solid var(--line);
  border-radius: 6px;
  background: var(--paper);
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}
.small {
  max-height: 220px;
  overflow: auto;
}
</style>
