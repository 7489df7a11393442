// The user's production rules. They are stored on this machine, not in the file, and hold for every opened document.
import { defineStore } from 'pinia';
import { ref, shallowRef } from 'vue';
import { InputError } from '../../core/errors';
import { parseRules, rulesAsText } from '../../core/production-rules';
import type { ProductionRules } from '../../core/results';

const STORAGE_KEY = 'production-rules';

export const useProductionRules = defineStore('production-rules', () => {
  const rules = shallowRef<ProductionRules>({ version: 1 });
  /** Why the stored rules are not in use, as when a later release wrote them. */
  const fault = ref<string>();
  function load(): void {
    try {
      const stored = localStorage.getItem(STORAGE_KEY);
      if (stored !== null) [rules.value, fault.value] = [parseRules(stored), undefined];
    } catch (error) {
      if (error instanceof InputError) fault.value = error.message;
    }
  }
  load();
  // Another tab of the browser may change the rules.
  globalThis.addEventListener?.('storage', ({ key }) => key === STORAGE_KEY && load());
  return {
    rules,
    fault,
    isEditing: ref(false),
    set(next: ProductionRules): void {
      localStorage.setItem(STORAGE_KEY, rulesAsText(next));
      [rules.value, fault.value] = [next, undefined];
    },
  };
});
