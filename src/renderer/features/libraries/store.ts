import { defineStore } from 'pinia';
import { ref } from 'vue';

export const useLibrariesDialog = defineStore('librariesDialog', () => ({ isOpen: ref(false) }));
