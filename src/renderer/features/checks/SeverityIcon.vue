<script setup lang="ts">
import { CircleX, Info, TriangleAlert } from '@lucide/vue';
import type { Severity } from '../../../core/results';

defineProps<{ severity: Severity }>();
const ICONS = { error: CircleX, warning: TriangleAlert, info: Info };
</script>

<template>
  <component
    :is="ICONS[severity]"
    :size="14"
    :style="{ color: `var(--${severity}, var(--muted))` }"
    aria-hidden="true"
  />
</template>
