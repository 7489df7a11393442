<script setup lang="ts">
import type { Member } from '../../../core/package/member';
import { previewOf } from '../../../core/package/previews';
import { useMembers } from '../package/store';
import { useFileViewer } from './file-viewer-store';

defineProps<{ member?: Member; absence?: string; highlightedIds?: readonly string[] }>();
const [viewer, members] = [useFileViewer(), useMembers()];
</script>

<template>
  <div v-if="member" class="row">
    <span class="grow clip" :title="member.path">{{ member.path }}</span>
    <button v-if="previewOf(member)" :aria-label="`Open ${member.path}`" @click="viewer.open(member, highlightedIds)">
      Open
    </button>
    <button
      v-else
      :aria-label="`Export ${member.path}`"
      title="This kind of file cannot be shown here"
      @click="members.exportTo(member.path)"
    >
      Export…
    </button>
  </div>
  <p v-else-if="absence" class="warning">{{ absence }}</p>
</template>
