import { defineStore } from 'pinia';
import { ref } from 'vue';

export const useHelp = defineStore('help', () => ({
  /** The page at which the help opens, by its file's name. Unset while it is closed. */
  page: ref<string>(),
  isAboutOpen: ref(false),
}));
