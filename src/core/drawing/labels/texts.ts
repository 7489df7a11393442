import { shownName } from '../../model/names';
import { figure, mm } from '../../wording';
import type { Bundle, Sizing } from '../scene-items';

export type LabelKind = 'splice' | 'part' | 'length' | 'minor' | 'selected';
export type TextKind = LabelKind | 'dimension';

/** The width of a text in its kind's font, in pixels. */
export type Ruler = (text: string, kind: TextKind) => number;

export interface TextSize {
  width: number;
  height: number;
}

/** A length is only figures, which reach neither as high nor as low as letters. */
const HEIGHTS: Record<TextKind, number> = { splice: 11, part: 10, length: 8, minor: 10, selected: 17, dimension: 13 };

/** The size of the patch that a text is painted on. */
export const sizeOf = (text: string, kind: TextKind, widthOf: Ruler): TextSize => ({
  width: widthOf(text, kind) + (kind === 'selected' ? 10 : 2),
  height: HEIGHTS[kind],
});

/** Long names from CAD systems differ at their end. */
export function shortened(name: string, most = 18): string {
  return name.length <= most ? name : `${name.slice(0, most / 3)}…${name.slice(-(most * 2) / 3 + 1)}`;
}

export const lengthText = ({ lengthMm }: Bundle, { size }: Sizing): string =>
  lengthMm === undefined ? '? mm' : figure(lengthMm, size < 1 ? 0 : 1);

export const selectedSegmentText = ({ segment, lengthMm }: Bundle): string =>
  `${shortened(shownName(segment))} · ${lengthMm === undefined ? '? mm' : mm(lengthMm, 1)}`;
