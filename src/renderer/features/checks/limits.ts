// The limits that the user sets for the checks. They are stored on this machine, not in the file.
import { defineStore } from 'pinia';
import { ref, shallowRef } from 'vue';
import * as z from 'zod';
import type { Limits } from '../../../core/checks/rule';

const STORAGE_KEY = 'limits';
const limit = z.number().positive().optional();
const storedLimits = z.object({ version: z.literal(1), clipSpacingMm: limit, spliceClearanceMm: limit });

function read(): Limits {
  try {
    const { clipSpacingMm, spliceClearanceMm } = storedLimits.parse(
      JSON.parse(localStorage.getItem(STORAGE_KEY) ?? ''),
    );
    return { clipSpacingMm, spliceClearanceMm };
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
