import { refuse } from '../../errors';
import { counted } from '../../wording';
import type { FormboardSheet, ExportedSheet } from '../sheet';
import { writeDxf } from './dxf';
import { writeSvg } from './svg';
import type { Tiling } from './tiles';

export const DRAWING_FORMATS = ['svg', 'pdf', 'dxf'] as const;
export type DrawingFormat = (typeof DRAWING_FORMATS)[number];

export function drawingFormatOf(name: string): DrawingFormat {
  const format = DRAWING_FORMATS.find((each) => name.toLowerCase().endsWith(`.${each}`));
  return format ?? refuse(`cannot tell what to write from the name "${name}"; end it in .svg, .pdf or .dxf`);
}

/** Only PDF has pages, and takes the `tiling`. */
export async function exportSheet(
  sheet: FormboardSheet,
  format: DrawingFormat,
  tiling?: Tiling,
): Promise<ExportedSheet> {
  if (format === 'svg') return writeSvg(sheet);
  const { bytes, notes } = format === 'dxf' ? writeDxf(sheet) : await (await import('./pdf')).writePdf(sheet, tiling);
  const pictures = sheet.shapes.filter(({ kind }) => kind === 'picture').length;
  return {
    bytes,
    notes:
      pictures > 0 ? [...notes, `${counted(pictures, 'connector picture')} left out: only SVG holds them.`] : notes,
  };
}
