<script setup lang="ts">
import type { ChangeKind } from '../../../core/results';

defineProps<{ change: ChangeKind }>();

const SIGNS = { added: '+', removed: '−', changed: '' };
</script>

<template>
  <b class="sign" :style="{ background: `var(--${change})` }" aria-hidden="true">{{ SIGNS[change] }}</b>
</template>

<style scoped>
.sign {
  display: inline-block;
  width: 12px;
  height: 12px;
  margin-right: 4px;
  border-radius: 50%;
  color: var(--paper);
  font-size: 12px;
  line-height: 12px;
  text-align: center;
  vertical-align: middle;
}
</style>
