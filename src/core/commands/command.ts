import * as z from 'zod';
import type { Transaction } from '../document/transaction';
import type { Workspace } from '../package/workspace';

// The window's content security policy forbids the code that zod would generate.
z.config({ jitless: true });

export interface Definition<S extends z.ZodType> {
  schema: S;
  /** Shown after "Undo". */
  label: string;
  run(tx: Transaction, workspace: Workspace, command: z.output<S>): void;
}

export function defineCommand<S extends z.ZodType>(definition: Definition<S>): Definition<S> {
  return definition;
}

/** An Identification or an XML id. Wire numbers are often typed without quotes. */
export const name = z.union([z.string().trim().min(1), z.int().transform(String)], 'expected a name');

export const location = z.union(
  [
    z.strictObject({ node: name }),
    z.strictObject({ segment: name, offsetMm: z.number(), anchor: z.enum(['start', 'end']).default('start') }),
  ],
  'expected {"node": NAME} or {"segment": NAME, "offsetMm": NUMBER, "anchor": "start" or "end"}',
);
export type LocationInput = z.output<typeof location>;

/** Narrows names to one VEC file of a package. */
export const member = z.string().optional();
