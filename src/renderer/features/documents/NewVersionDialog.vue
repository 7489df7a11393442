<script setup lang="ts">
import { computed, reactive, ref, watch } from 'vue';
import { previewCommand, type Command } from '../../../core/commands';
import { needsDesigner } from '../../../core/commands/documents/new-version';
import { titleOf } from '../../../core/describe/outline';
import { messageOf, refuse } from '../../../core/errors';
import { nextVersion, stemForVersion } from '../../../core/harness/parts/next-version';
import { asSentence } from '../../app/messages';
import { useDocument } from '../../document/document';
import { useFiles } from '../../document/files';
import QuestionDialog from '../../ui/QuestionDialog.vue';
import { useItemLists } from './store';

const [document, files, items] = [useDocument(), useFiles(), useItemLists()];
const form = reactive({ version: '', description: '', designer: '', changeRequest: '', dropsApprovals: true });
const problem = ref('');
const descriptionField = ref<HTMLElement>();
const oldVersion = computed(() => items.versioning?.text('DocumentVersion'));

watch(
  () => items.versioning,
  () => {
    Object.assign(form, {
      version: nextVersion(oldVersion.value),
      description: '',
      changeRequest: '',
      dropsApprovals: true,
    });
    problem.value = '';
  },
);
// The dialog first gives the focus to its button, so this has to come later.
watch(descriptionField, (field) => setTimeout(() => field?.focus()));

/** The current time with the user's UTC offset, so that the date is the one on their calendar. */
function localTimestamp(): string {
  const offset = -new Date().getTimezoneOffset();
  const clock = (minutes: number): string => new Date(minutes * 60_000).toISOString();
  return `${clock(Date.now() / 60_000 + offset).slice(0, 19)}${offset < 0 ? '-' : '+'}${clock(Math.abs(offset)).slice(11, 16)}`;
}

async function answer(isYes: boolean): Promise<void> {
  const item = items.versioning!;
  if (!isYes) return void (items.versioning = undefined);
  const command: Command = {
    op: 'newVersion',
    document: item.id,
    member: document.memberOf(item),
    version: form.version,
    description: form.description,
    designer: form.designer || undefined,
    changeRequest: form.changeRequest || undefined,
    date: localTimestamp(),
    approvals: form.dropsApprovals ? 'remove' : 'keep',
  };
  try {
    if (!form.version) refuse('give the new version');
    if (!form.description) refuse('say what has changed');
    previewCommand(document.workspace!, command, () => undefined);
  } catch (error) {
    return void (problem.value = asSentence(messageOf(error)));
  }
  const { history } = document.workspace!;
  const [before, previousVersion] = [history.checkpoint, oldVersion.value];
  await files.saveAs(undefined, { command, rename: (stem) => stemForVersion(stem, previousVersion, form.version) });
  // If the user cancelled the file dialog, this dialog stays open with what was typed.
  if (history.checkpoint !== before) items.versioning = undefined;
}
</script>

<template>
  <QuestionDialog
    v-if="items.versioning"
    question="Save as new version"
    :detail="`${titleOf(items.versioning)} ${oldVersion ? `is at version ${oldVersion}` : 'has no version yet'}. You choose the file's name next.`"
    yes="Save…"
    @answer="answer"
  >
    <div class="fields" @keydown.enter.prevent="answer(true)">
      <label for="version-next">New version</label>
      <input id="version-next" v-model.trim="form.version" autocomplete="off" />
      <label for="version-change">What changed</label>
      <input id="version-change" ref="descriptionField" v-model.trim="form.description" autocomplete="off" />
      <label for="version-designer">Designer</label>
      <input
        id="version-designer"
        v-model.trim="form.designer"
        :placeholder="needsDesigner(items.versioning.file) ? '' : 'optional'"
      />
      <label for="version-request">Request no.</label>
      <input id="version-request" v-model.trim="form.changeRequest" placeholder="optional" />
    </div>
    <label v-if="items.versioning.child('Approval')" class="row">
      <input v-model="form.dropsApprovals" type="checkbox" />Leave out the approvals given for the old version
    </label>
    <p v-if="problem" class="error" role="alert">{{ problem }}</p>
  </QuestionDialog>
</template>
