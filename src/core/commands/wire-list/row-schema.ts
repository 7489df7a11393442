// The rows of a wire list, as `importWires` takes them. A field that is left out changes nothing.
import * as z from 'zod';
import { length, name } from '../command';

const listedEnd = z.strictObject({
  /** The name or alias of a connector, splice or ring terminal. */
  part: name,
  slot: name.optional(),
  /** The cavity's number, such as "3" or "3S". */
  pin: name.optional(),
  /** Of the connector or splice. */
  description: name.optional(),
  /** Of the connector or splice. "SPLICE" makes the end a splice. */
  partNumber: name.optional(),
  /** The terminal's part number. */
  terminal: name.optional(),
  /** The seal's part number. */
  seal: name.optional(),
  strippingMm: z.number().min(0).max(1e9).optional(),
});

/** One single wire, or one core or shield of a cable. */
export const wireListRow = z.strictObject({
  /** Where the row stands in the list, for messages. */
  line: z.int().min(1).optional(),
  /** The wire's number. A row without one is known by its two ends. */
  name: name.optional(),
  from: listedEnd.optional(),
  to: listedEnd.optional(),
  areaMm2: z.number().positive().optional(),
  /** The base colour and up to two stripes, such as "RD" or "GN/YE". */
  colour: name.optional(),
  /** Of the wire, or of the cable that it is a core of. */
  partNumber: name.optional(),
  /** Such as "FLRY-B". */
  wireType: name.optional(),
  /** The name of the cable that the wire is a core of. */
  cable: name.optional(),
  /** The core's name. Without `cable`, rows that share a `name` are the cores of that cable, as in our own cut list. */
  core: name.optional(),
  /** The cut length, which is written as the `Production` length. */
  lengthMm: length.optional(),
  signal: name.optional(),
  /** The modules that the wire is in. */
  modules: z.array(name).optional(),
});

export type WireListRow = z.output<typeof wireListRow>;
export type ListedEnd = z.output<typeof listedEnd>;
