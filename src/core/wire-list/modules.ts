// A list names a wire's modules in one column, or has a column of crosses for each module.
import { refuse } from '../errors';
import { textOf } from './cells';
import { squeezed } from './headings';
import type { ColumnReading, KnownNames, SheetRow } from './types';
import { FLAG_WORDS } from './vocabulary';

const CROSS = /^[x×✓✔●•]$/i;
const YES = /^(?:1|y|yes|j|ja|true|wahr)$/i;
const NO = /^(?:|0|n|no|nein|false|falsch)$/i;

/** What a column of crosses is. Returns nothing for any other column. */
export function markField(
  heading: string,
  values: readonly string[],
  known: KnownNames,
): 'module' | 'ignore' | undefined {
  const isModule = known.modules.has(heading) || /^(?:modul|variant)e?(?:\b.|[\d_])/i.test(heading);
  if (isModule && values.every((value) => CROSS.test(value) || YES.test(value) || NO.test(value))) return 'module';
  if (values.length === 0 || !values.every((value) => CROSS.test(value))) return undefined;
  return heading === '' || FLAG_WORDS.test(squeezed(heading)) ? 'ignore' : 'module';
}

/** A title row may give the module that a short heading stands for: `V1;LSRC3_01`. */
export function moduleOfColumn(
  { heading, index }: ColumnReading,
  titles: readonly SheetRow[],
  known: KnownNames,
): string {
  const explained = titles.flatMap(({ cells }) => cells.filter((_, x) => textOf(cells[x - 1]) === heading).map(textOf));
  return [heading, ...explained].find((name) => known.modules.has(name)) ?? (heading || `Module ${index + 1}`);
}

export function isMarked(text: string, module: string): boolean {
  if (CROSS.test(text) || YES.test(text)) return true;
  return NO.test(text) ? false : refuse(`"${text}" under the module "${module}" is neither a cross nor empty`);
}

export function moduleNames(text: string, known: KnownNames): string[] {
  if (known.modules.has(text)) return [text];
  return text
    .split(/[,;|]/)
    .map((name) => name.trim())
    .filter(Boolean);
}
