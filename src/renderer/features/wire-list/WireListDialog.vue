<script setup lang="ts">
import { DialogDescription, DialogTitle } from 'reka-ui';
import { computed, nextTick, reactive, ref } from 'vue';
import { compareNames, counted, listed } from '../../../core/wording';
import { asSentence } from '../../app/messages';
import { useFiles } from '../../document/files';
import ModalDialog from '../../ui/ModalDialog.vue';
import type { IncomingList } from './incoming-list';
import PreviewRows from './PreviewRows.vue';
import ReadingOptions from './ReadingOptions.vue';
import { useListPreview } from './use-list-preview';

const props = defineProps<{ list: IncomingList }>();
const emit = defineEmits<{ close: [] }>();
const files = useFiles();
const preview = reactive(useListPreview(props.list));
const importButton = ref<HTMLElement>();

const summary = computed(() => {
  const { reading, differences, unusable, hasWork, obstacle } = preview;
  if (reading.questions.length > 0) return 'Answer the questions first.';
  if (!differences) return obstacle ? '' : 'Working…';
  const { added, changed, newConnectors, newSplices } = differences;
  const counts = [
    [added.length, 'new wire'],
    [changed.length, 'changed wire'],
    [newConnectors.length, 'new connector'],
    [newSplices.length, 'new splice'],
  ] as const;
  const done = listed(counts.flatMap(([count, noun]) => (count > 0 ? counted(count, noun) : [])));
  const left = unusable.length > 0 ? ` ${counted(unusable.length, 'row')} will be left out.` : '';
  return (done ? `${done}.` : hasWork ? '' : 'The list adds and changes nothing.') + left;
});
const newParts = computed(() => [
  ...(preview.differences?.newConnectors ?? []).toSorted(compareNames),
  ...(preview.differences?.newSplices ?? []).toSorted(compareNames),
]);

/** The tool that places the new parts then takes the focus. */
const isImporting = ref(false);

function submit(): void {
  if (preview.hasWork) void preview.apply(() => ((isImporting.value = true), emit('close')));
}
</script>

<template>
  <ModalDialog
    fills-window
    @close="emit('close')"
    @interact-outside.prevent
    @open-auto-focus.prevent="nextTick(() => importButton?.focus())"
    @close-auto-focus="isImporting && $event.preventDefault()"
  >
    <div class="preview stack">
      <header class="row">
        <DialogTitle>Import wire list</DialogTitle>
        <DialogDescription class="muted clip grow">{{ list.fileName ?? 'Pasted cells' }}</DialogDescription>
        <template v-if="preview.recalled">
          <span>Read as you corrected it for the last list with these headings.</span>
          <button @click="preview.forget()">Forget that</button>
        </template>
      </header>
      <ReadingOptions :reading="preview.reading" :corrections="preview.corrections" @correct="preview.correct" />
      <div class="remarks stack tight">
        <p v-if="preview.correctionFault" class="error" role="alert">{{ asSentence(preview.correctionFault) }}</p>
        <p v-if="preview.obstacle" class="error" role="alert">{{ asSentence(preview.obstacle) }}</p>
        <div
          v-for="{ message, candidates } in preview.reading.questions"
          :key="message"
          class="warning row wrap"
          role="group"
          :aria-label="message"
        >
          <span>{{ message }}</span>
          <button v-for="{ label, corrections } in candidates" :key="label" @click="preview.correct(corrections)">
            {{ label }}
          </button>
        </div>
        <p v-for="notice in preview.reading.notices" :key="notice" class="muted">{{ notice }}</p>
      </div>
      <PreviewRows :reading="preview.reading" :differences="preview.differences" :unusable="preview.unusable" />
      <p v-if="newParts.length > 0" class="clip" :title="listed(newParts, 200)">
        <span class="muted">To be created:</span> {{ listed(newParts, 40) }}
      </p>
      <label v-if="preview.differences?.missing.length" class="row">
        <input v-model="preview.wantsRemoval" type="checkbox" :disabled="!preview.mayRemove" />
        Remove the {{ counted(preview.differences.missing.length, 'wire') }} that the list lacks
        <span v-if="!preview.mayRemove" class="muted">(not while a row cannot be read, which may be one of them)</span>
      </label>
      <footer class="row">
        <label v-if="files.file" class="row">
          Into
          <select v-model="preview.isNew" aria-label="Into">
            <option :value="false">{{ files.file.name }}</option>
            <option :value="true">A new harness</option>
          </select>
        </label>
        <span class="grow" role="status" aria-label="Summary">{{ summary }}</span>
        <button @click="emit('close')">Cancel</button>
        <button ref="importButton" class="primary" :aria-disabled="!preview.hasWork" @click="submit">Import</button>
      </footer>
    </div>
  </ModalDialog>
</template>

<style scoped>
.preview {
  gap: 8px;
  height: 100%;
  padding: 12px 14px;
}
.preview > :not(.rows) {
  flex: none;
}
header,
footer {
  gap: 10px;
}
.remarks {
  max-height: 24vh;
  overflow: auto;
}
.remarks:empty {
  display: none;
}
.warning button {
  color: var(--text);
}
/* The button keeps the focus while it waits, so that Enter imports. */
[aria-disabled='true'] {
  opacity: 0.45;
  cursor: default;
}
</style>
