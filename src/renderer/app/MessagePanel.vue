<script setup lang="ts">
import { CircleAlert, Info, X } from '@lucide/vue';
import { computed, ref } from 'vue';
import { counted } from '../../core/wording';
import { useMessages } from './messages';

const messages = useMessages();
const isUnfolded = ref(false);
const earlier = computed(() => messages.messages.filter(({ isEarlier }) => isEarlier).length);
const shown = computed(() => messages.messages.filter(({ isEarlier }) => isUnfolded.value || !isEarlier));
</script>

<template>
  <section v-if="messages.messages.length > 0" class="messages" aria-label="Messages">
    <div class="list grow" :tabindex="shown.length > 0 ? 0 : undefined">
      <p
        v-for="{ id, level, text, isEarlier } in shown"
        :key="id"
        :class="[level, { muted: isEarlier }]"
        :role="level === 'error' ? 'alert' : 'status'"
      >
        <component :is="level === 'error' ? CircleAlert : Info" :size="14" aria-hidden="true" /> {{ text }}
      </p>
    </div>
    <button v-if="earlier > 0" class="quiet muted" :aria-expanded="isUnfolded" @click="isUnfolded = !isUnfolded">
      {{ isUnfolded ? 'Hide' : 'Show' }} {{ counted(earlier, 'earlier notice') }}
    </button>
    <button class="quiet" aria-label="Dismiss messages" title="Dismiss messages" @click="messages.clear()">
      <X :size="16" />
    </button>
  </section>
</template>

<style scoped>
.messages {
  display: flex;
  align-items: start;
  border-top: 1px solid var(--line);
}
.list {
  max-height: 112px;
  overflow: auto;
}
p {
  padding: 5px 10px;
  border-radius: 0;
  overflow-wrap: anywhere;
}
p svg {
  margin-right: 3px;
  vertical-align: -2px;
}
</style>
