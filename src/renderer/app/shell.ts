// The state of the window itself: its theme, its open tabs and its dialogs.
import { defineStore } from 'pinia';
import { ref, shallowRef, watchEffect } from 'vue';
import { applyTheme } from '../ui/theme';

/** Holds "light" or "dark" once the user has chosen; until then the system decides. */
const THEME_KEY = 'theme';

export const useShell = defineStore('shell', () => {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const wantsDark = (): boolean => (localStorage.getItem(THEME_KEY) ?? (system.matches ? 'dark' : 'light')) === 'dark';
  const isDark = ref(wantsDark());
  system.addEventListener('change', () => (isDark.value = wantsDark()));
  watchEffect(() => applyTheme(isDark.value ? 'dark' : 'light'), { flush: 'sync' });

  const tab = ref('harness');
  /** Set until the search field has taken the focus. */
  const isFinding = ref(false);
  return {
    isDark,
    tab,
    /** Unset while the panel below the drawing is closed. */
    bottomTab: ref<string>(),
    isFinding,
    isPaletteOpen: ref(false),
    /** Set while a field of the inspector has text that is not yet applied. Calling it applies the text. */
    applyTyping: shallowRef<() => void>(),
    isEditingTolerances: ref(false),
    /** Set until the name field has taken the focus. */
    isRenaming: ref(false),
    toggleTheme(): void {
      isDark.value = !isDark.value;
      localStorage.setItem(THEME_KEY, isDark.value ? 'dark' : 'light');
    },
    find(): void {
      tab.value = 'harness';
      isFinding.value = true;
    },
  };
});
