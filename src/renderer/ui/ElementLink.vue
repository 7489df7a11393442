<script setup lang="ts">
import { computed, onBeforeUnmount } from 'vue';
import type { Vec } from '../../core/model/vec';
import { useDocument } from '../document/document';
import { useSelection } from '../document/selection';
import { nameOf } from './element-labels';

const props = defineProps<{ to: Vec<unknown> }>();
const [document, selection] = [useDocument(), useSelection()];
const name = computed(() => document.current && nameOf(props.to));
// A link that is removed while the pointer is over it gets no leave event.
onBeforeUnmount(() => selection.hovered === props.to && selection.hover(undefined));
</script>

<template>
  <button
    type="button"
    class="link"
    @click="selection.reveal(to)"
    @contextmenu="selection.hover(to)"
    @pointerenter="selection.hover(to)"
    @pointerleave="selection.hover(undefined)"
  >
    <slot>{{ name }}</slot>
  </button>
</template>
