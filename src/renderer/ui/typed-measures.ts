// From what is typed into the inspector to a command.
import type { Command } from '../../core/commands';
import { refuse } from '../../core/errors';
import { parseTolerance, toleranceText, type Tolerance } from '../../core/harness/placements/tolerances';
import { figure } from '../../core/wording';
import { useMessages } from '../app/messages';
import { useDocument } from '../document/document';
import { ambiguityIn, parseMeasure, whyNoMeasure } from '../drawing/spot';

export const lengthIn = (text: string): number => parseMeasure(text) ?? refuse(whyNoMeasure(text));
export const lengthText = (value: number | undefined): string => (value === undefined ? '' : figure(value, 6));

/** An empty field means none. */
export function toleranceIn(text: string): Tolerance | null {
  const ambiguity = ambiguityIn(text);
  if (ambiguity) refuse(ambiguity);
  return text ? (parseTolerance(text) ?? refuse(`"${text}" is no tolerance; write it as 5 or +10/-5`)) : null;
}
export const textOfTolerance = (tolerance: Tolerance | undefined): string =>
  tolerance ? toleranceText(tolerance) : '';

/** Says so where the command cannot even be made. */
export function runTyped(make: () => Command): boolean {
  try {
    return useDocument().run(make());
  } catch (error) {
    useMessages().fail('Nothing was changed', error);
    return false;
  }
}
