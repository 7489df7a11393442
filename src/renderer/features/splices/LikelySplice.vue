<script setup lang="ts">
import { computed } from 'vue';
import { likelySplice } from '../../../core/checks/engineering/splices/likely-splice';
import ActionButton from '../../app/ActionButton.vue';
import { useProblems } from '../checks/store';

defineProps<{ sign: string }>();

const problems = useProblems();
const count = computed(() => problems.findings.filter(({ rule }) => rule === likelySplice).length);
</script>

<template>
  <p class="muted">This is probably a splice, as {{ sign }}. As a splice it can be dragged and optimised.</p>
  <div class="row">
    <ActionButton class="grow primary" action="convertToSplice" text="Convert to splice" />
    <ActionButton v-if="count > 1" action="convertLikelySplices" :text="`Convert all ${count}`" />
  </div>
</template>
