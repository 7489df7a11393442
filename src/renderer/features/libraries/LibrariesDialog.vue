<script setup lang="ts">
import { RefreshCw, X } from '@lucide/vue';
import { DialogDescription, DialogTitle } from 'reka-ui';
import { catalogueOf } from '../../../core/harness/parts/catalogue';
import { counted } from '../../../core/wording';
import { useFiles } from '../../document/files';
import { useLibraries, type Library } from '../../document/libraries';
import ModalDialog from '../../ui/ModalDialog.vue';
import { useLibrariesDialog } from './store';

const [dialog, files, libraries] = [useLibrariesDialog(), useFiles(), useLibraries()];

const stateOf = ({ workspace, problem }: Library): string =>
  problem ?? (workspace ? counted(catalogueOf(workspace).length, 'part number') : 'Being read…');
</script>

<template>
  <ModalDialog v-if="dialog.isOpen" @close="dialog.isOpen = false">
    <DialogTitle>Parts libraries</DialogTitle>
    <DialogDescription class="muted">
      Their parts can be used in every harness. Removing a library keeps its file, and the parts that are in use.
    </DialogDescription>
    <p v-if="libraries.all.length === 0">There are none yet. Any VEC or KBL file can be a library.</p>
    <ul v-else class="stack" aria-label="Libraries">
      <li v-for="library in libraries.all" :key="library.token" class="row">
        <div class="grow">
          <strong>{{ library.name }}</strong>
          <div class="muted clip" :title="library.folder">{{ library.folder }}</div>
          <div :class="library.problem ? 'error' : 'muted'">{{ stateOf(library) }}</div>
        </div>
        <button
          class="quiet"
          title="Read again"
          :aria-label="`Read ${library.name} again`"
          @click="libraries.read(library)"
        >
          <RefreshCw :size="14" />
        </button>
        <button class="quiet" title="Remove" :aria-label="`Remove ${library.name}`" @click="libraries.remove(library)">
          <X :size="14" />
        </button>
      </li>
    </ul>
    <div class="row">
      <button @click="files.addLibraries()">Add library…</button>
      <span class="grow" />
      <button class="primary" @click="dialog.isOpen = false">Close</button>
    </div>
  </ModalDialog>
</template>

<style scoped>
ul {
  max-height: 50vh;
  margin: 0;
  padding: 0;
  overflow: auto;
  overflow-wrap: anywhere;
}
</style>
