<script setup lang="ts">
import { DialogClose, DialogDescription, DialogTitle } from 'reka-ui';
import licenceText from '../../../../LICENSE?raw';
import { description, license, version } from '../../../../package.json';
import ModalDialog from '../../ui/ModalDialog.vue';

const { userAgent } = navigator;
const runtime =
  userAgent
    .match(/\b(Electron|Chrome|Firefox)\/[\d.]+/g)
    ?.reverse()
    .join(', ')
    .replaceAll('/', ' ') ?? userAgent;
const system = /\((.*?)\)/.exec(userAgent)?.[1];
const paragraphs = licenceText.split(/\n\s*\n/);
</script>

<template>
  <ModalDialog>
    <DialogTitle>About VecLoom</DialogTitle>
    <DialogDescription class="muted">{{ description }}</DialogDescription>
    <dl class="fields">
      <dt>Version</dt>
      <dd>{{ version }}</dd>
      <dt>Runtime</dt>
      <dd>{{ runtime }}</dd>
      <dt>System</dt>
      <dd>{{ system }}</dd>
      <dt>Licence</dt>
      <dd>{{ license }}. The licences of its libraries are in the program's files named THIRD-PARTY-NOTICES.txt.</dd>
    </dl>
    <section class="stack licence muted" tabindex="0" aria-label="Licence">
      <p v-for="each in paragraphs" :key="each">{{ each }}</p>
    </section>
    <DialogClose class="close">Close</DialogClose>
  </ModalDialog>
</template>

<style scoped>
.licence {
  max-height: 22vh;
  padding: 8px;
  border: 1px solid var(--line);
  border-radius: 5px;
  overflow: auto;
}
.close {
  align-self: end;
}
</style>
