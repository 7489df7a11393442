// Reads and writes the lengths and tolerances in text fields.
import type { Command } from '../../core/commands';
import { refuse } from '../../core/errors';
import { parseTolerance, toleranceText, type Tolerance } from '../../core/harness/placements/tolerances';
import { figure } from '../../core/wording';
import { useMessages } from '../app/messages';
import { useDocument } from '../document/document';
import { ambiguityIn, parseMeasure, whyNoMeasure } from '../drawing/tools/shared/spot';

export const lengthIn = (text: string): number => parseMeasure(text) ?? refuse(whyNoMeasure(text));
export const lengthText = (value: number | undefined): string => (value === undefined ? '' : figure(value, 6));

/** Returns null for an empty field, which means no tolerance. */
export function toleranceIn(text: string): Tolerance | null {
  const ambiguity = ambiguityIn(text);
  if (ambiguity) refuse(ambiguity);
  return text ? (parseTolerance(text) ?? refuse(`"${text}" is no tolerance; write it as 5 or +10/-5`)) : null;
}
export const textOfTolerance = (tolerance: Tolerance | undefined): string =>
  tolerance ? toleranceText(tolerance) : '';

/** Runs the command that `make` builds from typed text. If `make` refuses the text, the reason is shown. */
export function runTyped(make: () => Command): boolean {
  try {
    return useDocument().run(make());
  } catch (error) {
    useMessages().fail('Nothing was changed', error);
    return false;
  }
}
