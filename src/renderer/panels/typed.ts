// From what is typed into the inspector to a command.
import type { Command } from '../../core/commands';
import { refuse } from '../../core/errors';
import { parseTolerance, toleranceText, type Tolerance } from '../../core/harness/tolerances';
import { figure } from '../../core/wording';
import { useDocument } from '../stores/document';
import { useMessages } from '../stores/messages';
import { parseMeasure } from '../topology/spot';

export const lengthIn = (text: string): number => parseMeasure(text) ?? refuse(`"${text}" is not a length`);
export const lengthText = (value: number | undefined): string => (value === undefined ? '' : figure(value, 6));

/** An empty field means none. */
export const toleranceIn = (text: string): Tolerance | null =>
  text ? (parseTolerance(text) ?? refuse(`"${text}" is no tolerance; write it as 5 or +10/-5`)) : null;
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
