<script setup lang="ts">
import { onMounted, ref } from 'vue';
import { messageOf } from '../../../core/errors';
import { childElementsOf, wordsOf } from '../../../core/model/value-text';
import { asSentence } from '../../app/messages';
import { useDocument } from '../../document/document';
import { nameOf } from '../../ui/element-labels';
import QuestionDialog from '../../ui/QuestionDialog.vue';
import { useInspection, type NewElementRequest } from '../inspector/store';
import { addressed } from './edits';
import { draftForField, newElementOf } from './new-element';
import NewElementForm from './NewElementForm.vue';

const props = defineProps<{ request: NewElementRequest }>();
const [document, inspection] = [useDocument(), useInspection()];
const { owner, field } = props.request;
const draft = ref(draftForField(owner.file.schema, field));
const [problem, showsOptional, form] = [ref(''), ref(false), ref<HTMLElement>()];

function add(): void {
  try {
    document.apply({ op: 'addElement', ...addressed(owner), field: field.name, ...newElementOf(draft.value) });
  } catch (error) {
    problem.value = asSentence(messageOf(error));
    return;
  }
  inspection.close(props.request);
  props.request.done?.(childElementsOf(owner, field.name).at(-1)!);
}
// The dialog first gives the focus to its button, so this has to come later.
onMounted(() => setTimeout(() => form.value?.querySelector<HTMLElement>('input, select, button')?.focus()));
</script>

<template>
  <QuestionDialog
    :question="`Add: ${wordsOf(field.name)}`"
    :detail="`To ${nameOf(owner)}. The schema requires the fields with a star.`"
    yes="Add"
    @answer="$event ? add() : inspection.close(request)"
  >
    <div ref="form" class="form" @keydown.enter="($event.target as HTMLElement).matches('input') && add()">
      <NewElementForm v-model="draft" :file="owner.file" :owner-field="field" :shows-optional="showsOptional" />
    </div>
    <p v-if="problem" class="error" role="alert">{{ problem }}</p>
    <template #aside>
      <label class="row muted"><input v-model="showsOptional" type="checkbox" />Optional fields</label>
    </template>
  </QuestionDialog>
</template>

<style scoped>
.form {
  max-height: 50vh;
  overflow: auto;
}
</style>
