import * as z from 'zod';
import type { Transaction } from '../document/transaction';
import type { Workspace } from '../package/workspace';
import { blocking, type Task } from '../task';

// The window's content security policy forbids the code that zod would generate.
z.config({ jitless: true });

export interface CommandDefinition<S extends z.ZodType> {
  schema: S;
  /** Shown after "Undo". */
  label: string;
  run(tx: Transaction, workspace: Workspace, command: z.output<S>): void;
  /** `run` with pauses, for a command that takes long on a whole vehicle. */
  task?(this: void, tx: Transaction, workspace: Workspace, command: z.output<S>): Task;
}

export function defineCommand<S extends z.ZodType>(definition: CommandDefinition<S>): CommandDefinition<S> {
  return definition;
}

/** Defines a command by its `task`, from which `run` is derived. */
export function defineLongCommand<S extends z.ZodType>(
  definition: Required<Omit<CommandDefinition<S>, 'run'>>,
): CommandDefinition<S> {
  return { ...definition, run: blocking(definition.task) };
}

/** An Identification or an XML id. Wire numbers are often typed without quotes. */
export const name = z.union(
  [z.string().trim().min(1, 'expected a name'), z.int().transform(String)],
  'expected a name',
);

const onNode = z.strictObject({ node: name });
const onSegment = z.strictObject({
  segment: name,
  offsetMm: z.number(),
  anchor: z.enum(['start', 'end']).default('start'),
});
const EXPECTED_LOCATION =
  'expected {"node": NAME} or {"segment": NAME, "offsetMm": NUMBER, "anchor": "start" or "end"}';

export const location = z.union([onNode, onSegment], EXPECTED_LOCATION);
export type LocationInput = z.output<typeof location>;

export const tolerance = z
  .strictObject({ lowerMm: z.number(), upperMm: z.number() })
  .refine(({ lowerMm, upperMm }) => lowerMm <= upperMm, 'the lower bound is above the upper one');

/** Where a part goes. Without `tolerance`, the offset's tolerance stays as it is; `null` removes it. */
export const partLocation = z.union([onNode, onSegment.extend({ tolerance: tolerance.nullish() })], EXPECTED_LOCATION);
export type PartLocationInput = z.output<typeof partLocation>;

/** A point on the 2D drawing: x to the right and y upwards, in mm. */
export const point = z.tuple([z.number().min(-1e9).max(1e9), z.number().min(-1e9).max(1e9)]);

export const length = z.number().min(0.001, 'expected a length of at least 0.001 mm').max(1e9);

/** The path of one VEC file of a package, in which alone the command's names are looked up. */
export const member = z.string().optional();
