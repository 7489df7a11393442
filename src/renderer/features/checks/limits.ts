// The limits that the user sets for the checks and the optimiser. They are stored on this machine, not in the file.
import { defineStore } from 'pinia';
import { ref, shallowRef } from 'vue';
import * as z from 'zod';
import type { Limits } from '../../../core/checks/rule';
import { LIMIT_NAMES, LIMIT_VALUES } from '../../../core/limit-values';

const STORAGE_KEY = 'limits';
const storedLimits = z.looseObject({ version: z.literal(1) });

function read(): Limits {
  try {
    const stored = storedLimits.parse(JSON.parse(localStorage.getItem(STORAGE_KEY) ?? ''));
    const limits: Limits = {};
    for (const name of LIMIT_NAMES) {
      const value = stored[name];
      if (typeof value === 'number' && LIMIT_VALUES[name].accepts(value)) limits[name] = value;
    }
    return limits;
  } catch {
    return {};
  }
}

export const useLimits = defineStore('limits', () => {
  const limits = shallowRef(read());
  return {
    limits,
    isEditing: ref(false),
    set(changes: Limits): void {
      limits.value = { ...limits.value, ...changes };
      localStorage.setItem(STORAGE_KEY, JSON.stringify({ version: 1, ...limits.value }));
    },
  };
});
