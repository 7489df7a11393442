// The user's corrections to how a list is read, kept on this computer for the next list with the same headings.
import * as z from 'zod';
import { InputError } from '../../../core/errors';
import {
  FIELD_LABELS,
  MM_PER_UNIT,
  PIN_SEPARATORS,
  readWireList,
  SEPARATORS,
  type Corrections,
  type Field,
  type LengthUnit,
  type ListSource,
  type WireListReading,
} from '../../../core/wire-list';
import { readSetting, writeSetting } from '../../document/stored-settings';

const STORAGE_KEY = 'wire-list-layouts';
const MAX_LAYOUTS = 50;

/** The sheet and the decimal mark are left out: they belong to one file, and a wrong mark gives a wrong length. */
const correctionsSchema = z.object({
  headerLine: z.int().min(1).optional(),
  separator: z.enum(SEPARATORS).optional(),
  columns: z.record(z.string(), z.enum(Object.keys(FIELD_LABELS) as Field[])).optional(),
  lengthUnit: z.enum(Object.keys(MM_PER_UNIT) as LengthUnit[]).optional(),
  areaUnit: z.enum(['mm2', 'awg']).optional(),
  pinSeparator: z.enum(PIN_SEPARATORS).optional(),
});
const storedSchema = z.object({
  version: z.literal(1),
  layouts: z.array(z.object({ headings: z.string(), corrections: correctionsSchema })),
});

/** The newest first. Returns nothing if they cannot be read, as when a later release wrote them. */
function storedLayouts(): z.output<typeof storedSchema>['layouts'] | undefined {
  return localStorage.getItem(STORAGE_KEY) === null ? [] : readSetting(STORAGE_KEY, storedSchema)?.layouts;
}

function headingsUnder(source: ListSource, corrections: Corrections): string | undefined {
  try {
    return readWireList(source, corrections).layoutKey;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The corrections that were made for a list with the headings that `reading` has found in `source`. */
export function recallCorrections(source: ListSource, reading: WireListReading): Corrections | undefined {
  const layouts = storedLayouts() ?? [];
  const same = layouts.find(({ headings }) => headings === reading.layoutKey);
  if (same) return { ...same.corrections, headerLine: undefined, separator: undefined };
  // Headings that are not found without help are looked for where the user showed them last time.
  const shown = layouts.filter(({ corrections }) => corrections.headerLine ?? corrections.separator);
  return shown.find(({ headings, corrections: { headerLine, separator } }) => {
    return headingsUnder(source, { headerLine, separator }) === headings;
  })?.corrections;
}

/** Without any corrections, forgets these headings. A list without headings has nothing to be known by. */
export function rememberCorrections({ layoutKey, headerLine }: WireListReading, all: Corrections): void {
  const layouts = storedLayouts();
  if (!layouts || headerLine === 0) return;
  const corrections = correctionsSchema.parse(all);
  const isCorrected = Object.values({ ...corrections, columns: undefined, ...corrections.columns }).some(Boolean);
  const others = layouts.filter(({ headings }) => headings !== layoutKey);
  const kept = [...(isCorrected ? [{ headings: layoutKey, corrections }] : []), ...others].slice(0, MAX_LAYOUTS);
  writeSetting(STORAGE_KEY, { version: 1, layouts: kept });
}
