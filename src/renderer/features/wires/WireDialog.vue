<script setup lang="ts">
import { onBeforeUnmount, watch } from 'vue';
import { useDocument } from '../../document/document';
import { useWireEditor } from './wire-editor';
import WireEditor from './WireEditor.vue';

const [document, editor] = [useDocument(), useWireEditor()];
// The menu stays within reach, and the design belongs to the file as it was.
watch(() => document.current, editor.close);
onBeforeUnmount(editor.close);
</script>

<template>
  <WireEditor v-if="editor.root" />
</template>
