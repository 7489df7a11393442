import { LENGTH_SLACK_MM } from '../../harness/topology/length-tolerances';
import type { LengthBasis } from '../../results';
import { mm } from '../../wording';

/** Where a length in the bill of materials can come from. */
export const LENGTH_BASES: LengthBasis[] = ['cut', 'material', 'winding', 'covered', 'stated', 'routed'];

/** What the reader must know about one use. A row names the uses with the same remark together. */
export interface Remark {
  text: string;
  /** The figures of this use, which follow its name. */
  detail?: string;
}

/** How much of a wire, tube or tape one use takes. Either the length and its basis are both known, or neither. */
export interface Amount {
  mm?: number;
  basis?: LengthBasis;
  remarks?: Remark[];
}

/** Files write 0 for a length that they do not know. */
export const positive = (length: number | undefined): number | undefined =>
  length !== undefined && length > 0 ? length : undefined;

/** A remark if both lengths are known and differ. `what` names the calculated one, as "covered" does. */
export function difference(statedMm: number | undefined, calculatedMm: number | undefined, what: string): Remark[] {
  if (statedMm === undefined || calculatedMm === undefined || Math.abs(statedMm - calculatedMm) <= LENGTH_SLACK_MM)
    return [];
  const detail = `${mm(statedMm, 1)} stated, ${mm(calculatedMm, 1)} ${what}`;
  return [{ text: `Stated and ${what} lengths differ`, detail }];
}
