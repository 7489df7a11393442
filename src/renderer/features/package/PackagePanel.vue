<script setup lang="ts">
import { File, FileCode, FileImage, FileWarning, Plus } from '@lucide/vue';
import { computed } from 'vue';
import { isSvg, type Member } from '../../../core/package/member';
import { baseName, folderOf } from '../../../core/package/member-paths';
import { compareNames } from '../../../core/wording';
import ActionButton from '../../app/ActionButton.vue';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import VirtualList from '../../ui/VirtualList.vue';

const [document, selection] = [useDocument(), useSelection()];
const members = computed(() =>
  [...(document.current?.workspace.members ?? [])].sort(
    (a, b) => compareNames(folderOf(a.path), folderOf(b.path)) || compareNames(a.path, b.path),
  ),
);
const iconOf = (member: Member) =>
  member.fault ? FileWarning : member.file ? FileCode : isSvg(member) ? FileImage : File;
</script>

<template>
  <div class="head stack">
    <template v-if="!document.workspace?.isPackage">
      <p class="muted">This is a lone VEC file. As a package it can carry symbols and other files.</p>
      <ActionButton action="saveAsPackage" text="Save as package…" />
    </template>
    <template v-else>
      <ActionButton action="addMembers" :icon="Plus" text="Add files…" />
      <template v-if="!document.current?.workspace.indexMember">
        <p class="warning">This package has no index.vec.</p>
        <ActionButton action="createIndex" text="Create index.vec" />
      </template>
    </template>
  </div>
  <VirtualList
    v-slot="{ row }"
    label="Members"
    :rows="members"
    :is-selected="(member) => member === selection.member"
    @pick="(member) => selection.select(member.path)"
    @activate="(member) => selection.select(member.path)"
  >
    <component :is="iconOf(row)" :size="14" aria-hidden="true" />
    <span class="clip name" :title="row.path">{{ baseName(row.path) }}</span>
    <span class="grow clip muted folder">{{ folderOf(row.path) }}</span>
  </VirtualList>
</template>

<style scoped>
.head {
  padding: 8px;
}
.folder {
  font-size: 12px;
  text-align: right;
}
</style>
