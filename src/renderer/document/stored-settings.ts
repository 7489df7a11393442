// Settings that stay on this machine, as JSON in localStorage. Each schema states the version that it reads.
import type * as z from 'zod';

/** Undefined if nothing is stored, or if it is damaged or of another version. */
export function readSetting<Schema extends z.ZodType>(key: string, schema: Schema): z.output<Schema> | undefined {
  try {
    return schema.parse(JSON.parse(localStorage.getItem(key) ?? ''));
  } catch {
    return undefined;
  }
}

export function writeSetting<Setting extends { version: number }>(key: string, setting: Setting): void {
  localStorage.setItem(key, JSON.stringify(setting));
}
