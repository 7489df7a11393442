// Reads XLSX. This module and its library are loaded on first use.
import { readXlsx, type Cell as StyledCell, type CellValue, type Sheet as Worksheet } from 'hucre/xlsx';
import { messageOf, refuse } from '../errors';
import { hasContent, shownText } from './cells';
import type { Cell, ListSource, Sheet, SheetRow } from './types';

function cellOf(value: CellValue, styled: StyledCell | undefined): Cell {
  if (value instanceof Date)
    return {
      text: value.toJSON()?.slice(0, 10) ?? '?',
      fault: 'is a date, which a spreadsheet makes of entries such as 1.5 or 1-2',
    };
  if (styled?.type === 'error') return { text: String(value), fault: 'is the error of a formula' };
  if (value === null && styled?.formula !== undefined)
    return { text: `=${styled.formula}`, fault: 'is a formula that was saved without its result' };
  if (typeof value !== 'number') return String(value ?? '');
  // The format 0000 shows the leading zeros of a part number.
  const format = styled?.style?.numFmt ?? '';
  return /^00+$/.test(format) && Number.isInteger(value) ? String(value).padStart(format.length, '0') : value;
}

function sheetOf({ name, rows, cells: styles, merges = [], hidden, veryHidden }: Worksheet): Sheet {
  const read = rows.map((values, y): SheetRow => {
    const styleAt = (x: number): StyledCell | undefined => styles?.get(`${y},${x}`);
    const cells = values.map((value, x) => cellOf(value, styleAt(x)));
    const isStruck = cells.every((cell, x) => shownText(cell) === '' || styleAt(x)?.style?.font?.strikethrough);
    return { line: y + 1, cells, ...(isStruck && { fault: 'the row is struck through' }) };
  });
  const filled = read.filter(hasContent);
  // A cell that is merged downwards, such as a cable's name, counts for each of its rows.
  for (const { startRow, endRow, startCol } of merges)
    for (const { cells } of read.slice(startRow + 1, endRow + 1))
      cells[startCol] = read[startRow]?.cells[startCol] ?? '';
  return { name, isHidden: !!(hidden || veryHidden), rows: filled };
}

export async function readWorkbook(bytes: Uint8Array): Promise<ListSource> {
  const { sheets } = await readXlsx(bytes, { readStyles: true }).catch((error: unknown) =>
    refuse(`the file is no XLSX workbook, or is damaged: ${messageOf(error)}`),
  );
  return { sheets: sheets.map(sheetOf) };
}
