// The limits that the user sets for the checks and the optimiser. They are stored on this machine, not in the file.
import { defineStore } from 'pinia';
import { ref, shallowRef } from 'vue';
import * as z from 'zod';
import type { Limits } from '../../../core/checks/rule';
import { LIMIT_NAMES, LIMIT_VALUES } from '../../../core/limit-values';
import { readSetting, writeSetting } from '../../document/stored-settings';

const STORAGE_KEY = 'limits';
const storedLimits = z.looseObject({ version: z.literal(1) });

function read(): Limits {
  const stored = readSetting(STORAGE_KEY, storedLimits);
  const limits: Limits = {};
  for (const name of LIMIT_NAMES) {
    const value = stored?.[name];
    if (typeof value === 'number' && LIMIT_VALUES[name].accepts(value)) limits[name] = value;
  }
  return limits;
}

export const useLimits = defineStore('limits', () => {
  const limits = shallowRef(read());
  return {
    limits,
    isEditing: ref(false),
    set(changes: Limits): void {
      limits.value = { ...limits.value, ...changes };
      writeSetting(STORAGE_KEY, { version: 1, ...limits.value });
    },
  };
});
