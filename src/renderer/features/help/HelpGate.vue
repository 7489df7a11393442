<script setup lang="ts">
import { defineAsyncComponent } from 'vue';
import { useHelp } from './store';

const HelpDialog = defineAsyncComponent(() => import('./HelpDialog.vue'));
const AboutDialog = defineAsyncComponent(() => import('./AboutDialog.vue'));
const help = useHelp();
</script>

<template>
  <HelpDialog v-if="help.page" :key="help.page" :start="help.page" @close="help.page = undefined" />
  <AboutDialog v-if="help.isAboutOpen" @close="help.isAboutOpen = false" />
</template>
