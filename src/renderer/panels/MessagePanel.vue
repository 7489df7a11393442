<script setup lang="ts">
import { CircleAlert, Info, X } from '@lucide/vue';
import { useMessages } from '../stores/messages';

const messages = useMessages();
</script>

<template>
  <section v-if="messages.messages.length > 0" class="messages" aria-label="Messages">
    <div class="list grow" tabindex="0">
      <p
        v-for="{ id, level, text } in messages.messages"
        :key="id"
        :class="level"
        :role="level === 'error' ? 'alert' : 'status'"
      >
        <component :is="level === 'error' ? CircleAlert : Info" :size="14" aria-hidden="true" /> {{ text }}
      </p>
    </div>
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
