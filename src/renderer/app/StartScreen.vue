<script setup lang="ts">
import { FilePlus, FileSpreadsheet, FolderOpen, Package } from '@lucide/vue';
import { ref } from 'vue';
import icon from '../../../resources/icon.svg';
import type { RecentFile } from '../../bridge/host';
import { useFiles } from '../document/files';
import LostWork from '../document/LostWork.vue';
import { host } from '../host';
import ActionButton from './ActionButton.vue';
import { useMessages } from './messages';

const [files, messages] = [useFiles(), useMessages()];
const recent = ref<RecentFile[]>([]);
void host.recentFiles().then((found) => (recent.value = found));
</script>

<template>
  <main class="start">
    <div class="card stack">
      <header class="row">
        <img :src="icon" alt="" width="52" height="52" />
        <div>
          <h1>VecLoom</h1>
          <p class="muted">Topology and placement of wiring harnesses, directly in VEC</p>
        </div>
      </header>
      <div class="row">
        <ActionButton class="primary grow" action="open" :icon="FolderOpen" text="Open…" />
        <ActionButton class="grow" action="newFile" :icon="FilePlus" text="New harness" />
        <ActionButton class="grow" action="importWireList" :icon="FileSpreadsheet" text="Import wire list…" />
        <ActionButton class="grow" action="openSample" :icon="Package" text="Open the sample" />
      </div>
      <p class="muted" role="status">
        <template v-if="files.isBusy">Opening…</template>
        <template v-else>
          Or drop a VEC file, a package (ZIP, TAR, TGZ), a KBL file or a wire list (CSV, TSV, XLSX) on this window. You
          can also paste a wire list’s cells from a spreadsheet.
        </template>
      </p>
      <p v-for="{ id, text } in messages.messages" :key="id" class="error" role="alert">{{ text }}</p>
      <LostWork class="boxed" />
      <section v-if="recent.length > 0" class="stack tight" aria-label="Recent files">
        <h3>Recent files</h3>
        <button
          v-for="{ token, name, folder } in recent"
          :key="token"
          class="quiet recent"
          :title="folder"
          @click="files.open(() => host.open(token))"
        >
          <span class="clip">{{ name }}</span><span class="muted clip grow">{{ folder }}</span>
        </button>
      </section>
    </div>
  </main>
</template>

<style scoped>
.start {
  display: grid;
  flex: 1;
  place-items: center;
  overflow: auto;
}
.card {
  gap: 16px;
  width: 580px;
  padding-bottom: 8vh;
}
header {
  gap: 14px;
}
h1 {
  margin: 0;
  font-size: 26px;
  line-height: 1.2;
}
.row > button {
  height: 38px;
}
.boxed {
  border: 1px solid var(--accent);
  border-radius: 7px;
}
.recent {
  justify-content: start;
  text-align: left;
}
</style>
