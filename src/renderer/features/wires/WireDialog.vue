<script setup lang="ts">
import { onBeforeUnmount, watch } from 'vue';
import { useDocument } from '../../document/document';
import { useWireEditor } from './wire-editor';
import WireEditor from './WireEditor.vue';

const [document, editor] = [useDocument(), useWireEditor()];
// The menu can still edit the file while the dialog is open. The design is based on the file as it was, so an edit
// closes the dialog.
watch(() => document.current, editor.close);
onBeforeUnmount(editor.close);
</script>

<template>
  <WireEditor v-if="editor.root" />
</template>
