<script setup lang="ts">
import { computed } from 'vue';
import { counted } from '../../../core/wording';
import { useDocument } from '../../document/document';
import { useSchemaCheck } from './schema-check';

const [document, schema] = [useDocument(), useSchemaCheck()];
const names = computed(() => schema.draftNames ?? schema.names);
const state = computed(() => {
  if (schema.draftNames) return 'not applied yet';
  if (!document.workspace) return '';
  if (schema.isBusy) return 'validating…';
  return schema.findings.length > 0 ? counted(schema.findings.length, 'error') : 'valid';
});
</script>

<template>
  <div class="row wrap" role="group" aria-label="Company XSD">
    <span class="muted">Company XSD</span>
    <template v-if="names.length > 0">
      <span class="clip name" :title="`A copy of ${names.join(', ')}. Choose it again when it has changed.`">
        {{ names[0] }}
      </span>
      <span v-if="schema.failure && !schema.draftNames" class="error" role="alert"
        >Not validated: {{ schema.failure }}</span
      >
      <span v-else class="muted" role="status">{{ state }}</span>
    </template>
    <span v-else>none</span>
    <button title="Choose an XSD, together with the files that it includes" @click="schema.choose">Choose…</button>
    <button v-if="names.length > 0" @click="schema.forget">Forget</button>
    <p v-if="schema.choiceError" class="error refusal" role="alert">{{ schema.choiceError }}</p>
  </div>
</template>

<style scoped>
.name {
  max-width: 16em;
}
.refusal {
  flex-basis: 100%;
}
</style>
