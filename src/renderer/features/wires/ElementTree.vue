<script setup lang="ts" generic="T">
// A wire's elements as an outline in which one is chosen, by click or by arrow key.
import { useId, watch } from 'vue';

const props = defineProps<{ rows: { node: T; depth: number }[]; titleOf?: (node: T) => string; dense?: boolean }>();
defineSlots<{ default(props: { node: T }): unknown }>();
const index = defineModel<number>({ required: true });
const id = useId();

const moveBy = (by: number) => (index.value = Math.min(Math.max(index.value + by, 0), props.rows.length - 1));
watch(index, (i) => document.getElementById(`${id}-${i}`)?.scrollIntoView({ block: 'nearest' }), { flush: 'post' });
</script>

<template>
  <div
    class="tree"
    :class="{ dense }"
    role="tree"
    aria-label="Elements"
    tabindex="0"
    :aria-activedescendant="`${id}-${index}`"
    @keydown.down.prevent.stop="moveBy(1)"
    @keydown.up.prevent.stop="moveBy(-1)"
  >
    <div
      v-for="({ node, depth }, i) in rows"
      :id="`${id}-${i}`"
      :key="i"
      class="option"
      role="treeitem"
      :class="{ selected: i === index }"
      :aria-level="depth + 1"
      :aria-selected="i === index"
      :title="titleOf?.(node)"
      :style="{ paddingLeft: `${dense ? 4 + 10 * depth : 6 + 12 * depth}px` }"
      @click="index = i"
    >
      <slot :node="node" />
    </div>
  </div>
</template>

<style scoped>
.tree {
  overflow: auto;
}
.dense .option {
  height: 22px;
  padding-right: 4px;
}
</style>
