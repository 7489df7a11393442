<script setup lang="ts">
import { DialogClose, DialogDescription, DialogTitle } from 'reka-ui';
import { computed, ref, watch } from 'vue';
import { messageOf, withContext } from '../../../core/errors';
import { parseRules, RULE_NAMES, rulesAsText } from '../../../core/production-rules';
import { decodeTextFile, UTF8 } from '../../../core/xml/encoding';
import { asSentence } from '../../app/messages';
import { useProductionRules } from '../../document/production-rules';
import { host } from '../../host';
import { writeInChunks } from '../../host/chunks';
import ModalDialog from '../../ui/ModalDialog.vue';
import { RULE_FIELDS, rulesIn, textsOf, workedExample } from './rule-fields';

const GROUPS = {
  'Cut length': RULE_NAMES.filter((name) => !name.endsWith('Percent')),
  'Tape and tube': RULE_NAMES.filter((name) => name.endsWith('Percent')),
};

const settings = useProductionRules();
const texts = ref(textsOf(settings.rules));
const [problem, outcome] = [ref(''), ref('')];
watch(texts, () => ([problem.value, outcome.value] = ['', '']), { deep: true, flush: 'sync' });

const example = computed(() => {
  try {
    return workedExample(rulesIn(texts.value));
  } catch {
    return 'The example needs a usable number in each filled field.';
  }
});

async function attempt(failure: string, work: () => Promise<void> | void): Promise<void> {
  [problem.value, outcome.value] = ['', ''];
  try {
    await work();
  } catch (error) {
    problem.value = `${failure}. ${asSentence(messageOf(error))}`;
  }
}

const apply = () =>
  attempt('Not applied', () => {
    settings.set(rulesIn(texts.value));
    settings.isEditing = false;
  });

const importFile = () =>
  attempt('Not imported', async () => {
    const [file] = await host.chooseMembers(false);
    if (!file) return;
    texts.value = textsOf(withContext(`In ${file.name}`, () => parseRules(decodeTextFile(file.bytes).text)));
    outcome.value = `Read ${file.name}. Apply puts its rules into use.`;
  });

const exportFile = () =>
  attempt('Not exported', async () => {
    const text = rulesAsText(rulesIn(texts.value));
    const target = await host.chooseTarget('production-rules.json', 'any');
    if (!target) return;
    await writeInChunks(target.token, [UTF8.encode(text)]);
    outcome.value = `Exported ${target.name}.`;
  });
</script>

<template>
  <ModalDialog @close="settings.isEditing = false">
    <DialogTitle>Production rules</DialogTitle>
    <DialogDescription class="muted">
      A rule fills in only what the harness file leaves unstated. The rules hold for every file that you open on this
      computer.
    </DialogDescription>
    <p v-if="settings.fault" class="warning">The stored rules are not in use. {{ asSentence(settings.fault) }}</p>
    <template v-for="(names, title) in GROUPS" :key="title">
      <h3>{{ title }}</h3>
      <div class="fields">
        <template v-for="name in names" :key="name">
          <label :for="`rule-${name}`">{{ RULE_FIELDS[name].label }}</label>
          <input
            :id="`rule-${name}`"
            v-model="texts[name]"
            inputmode="decimal"
            autocomplete="off"
            :placeholder="RULE_FIELDS[name].unset"
            :aria-describedby="`unit-${name}`"
            @keydown.enter.prevent="apply"
          />
          <span :id="`unit-${name}`" class="muted">{{ RULE_FIELDS[name].unit }}</span>
        </template>
      </div>
      <div v-if="title === 'Cut length'" class="stack tight example">
        <p class="muted">(route × twist factor + add-ons) × (1 + percentage), rounded up</p>
        <p aria-live="polite">{{ example }}</p>
      </div>
    </template>
    <p v-if="outcome" role="status">{{ outcome }}</p>
    <p v-if="problem" class="error" role="alert">{{ problem }}</p>
    <div class="row">
      <button @click="importFile">Import…</button>
      <button @click="exportFile">Export…</button>
      <button @click="texts = textsOf({ version: 1 })">Clear</button>
      <span class="grow" />
      <DialogClose>Cancel</DialogClose>
      <button class="primary" @click="apply">Apply</button>
    </div>
  </ModalDialog>
</template>

<style scoped>
.fields {
  grid-template-columns: minmax(0, 1fr) 110px 24px;
}
.example {
  padding: 6px 8px;
  border: 1px solid var(--line);
  border-radius: 5px;
}
</style>
