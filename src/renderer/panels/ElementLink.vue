<script setup lang="ts">
import { onBeforeUnmount } from 'vue';
import type { Vec } from '../../core/model/element';
import { useSelection } from '../stores/selection';
import { nameOf } from './describe';

const props = defineProps<{ to: Vec<unknown> }>();
const selection = useSelection();
// A link that goes away under the pointer gets no leave event.
onBeforeUnmount(() => selection.hovered === props.to && selection.hover(undefined));
</script>

<template>
  <button
    type="button"
    class="link"
    @click="selection.reveal(to)"
    @pointerenter="selection.hover(to)"
    @pointerleave="selection.hover(undefined)"
  >
    {{ nameOf(to) }}
  </button>
</template>
