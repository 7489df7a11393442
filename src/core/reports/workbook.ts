// Writes XLSX. This module and its library are loaded on first use.
import type { WriteSheet } from 'hucre';
import { rangeRef, writeXlsx } from 'hucre/xlsx';
import type { SheetValues } from './sheet-values';

function sheetOf({ title, columns, values }: SheetValues): WriteSheet {
  const cells: WriteSheet['cells'] = new Map();
  columns.forEach((column, x) => {
    cells.set(`0,${x}`, { value: column.heading, style: { font: { bold: true } } });
    const style = { numFmt: column.format };
    values.forEach(({ [x]: value }, y) => {
      // As plain text, the library would write a name such as #N/A as that error.
      const richText = typeof value === 'string' && value.startsWith('#') ? [{ text: value }] : undefined;
      cells.set(`${y + 1},${x}`, { value, style, richText });
    });
  });
  return {
    name: title,
    columns: columns.map(({ width }) => ({ width })),
    rows: [columns.map(({ heading }) => heading), ...values],
    cells,
    freezePane: { rows: 1 },
    autoFilter: { range: rangeRef(0, 0, values.length, columns.length - 1) },
  };
}

export const workbookFrom = (sheets: readonly SheetValues[]): Promise<Uint8Array> =>
  writeXlsx({ sheets: sheets.map(sheetOf) });
