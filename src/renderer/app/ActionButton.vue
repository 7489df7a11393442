<script setup lang="ts">
import { computed, type Component } from 'vue';
import { infoOfAction, type ActionId } from './action-list';
import { shortcutText, useActions } from './actions';

/** Without `text`, the button shows only its icon. */
const props = defineProps<{ action: ActionId; icon?: Component; text?: string }>();
const actions = useActions();
const label = computed(() => infoOfAction(props.action).label);
const title = computed(() => [label.value, shortcutText(props.action)].filter(Boolean).join(' · '));
</script>

<template>
  <button
    type="button"
    :title="actions.whyDisabled(action) ?? title"
    :aria-label="text ? undefined : label"
    :disabled="!actions.isEnabled(action)"
    @click="actions.run(action)"
  >
    <component :is="icon" v-if="icon" :size="16" aria-hidden="true" />{{ text }}
  </button>
</template>
