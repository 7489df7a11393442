// Reads one row as a wire, by what the list as a whole has shown.
import type { ListedEnd, WireListRow } from '../commands/wire-list/row-schema';
import { refuse } from '../errors';
import { unique } from '../lists';
import { shownText, textOf, textsIn } from './cells';
import { remarkOnColours, standardColour } from './colours';
import { columnLabel } from './columns';
import { deviceNamer, type Device } from './designations';
import { endSplitter } from './ends';
import { squeezed } from './headings';
import { isMarked, moduleNames, moduleOfColumn } from './modules';
import { areaOf, areaUnitOf, decimalMarkOf, lengthOf, lengthUnitOf } from './quantities';
import type { Table } from './table';
import {
  SIDES,
  type Cell,
  type ColumnReading,
  type Corrections,
  type Field,
  type KnownNames,
  type Remarks,
  type SheetRow,
  type Side,
} from './types';

/** Our own cut list has a row for each wire element, and spells everything as the harness does. */
export const isCutList = (columns: readonly ColumnReading[]): boolean =>
  columns.some(({ field, heading }) => field === 'core' && squeezed(heading) === 'element');

const withoutBlanks = <T extends object>(fields: T): T =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined && value !== '')) as T;

/** Settles the units of the columns, and gives the decimal mark. */
function settleNumbers(
  columnOf: ReadonlyMap<Field, ColumnReading>,
  rows: readonly SheetRow[],
  corrections: Corrections,
  remarks: Remarks,
) {
  const [area, awg, length] = [columnOf.get('area'), columnOf.get('awg'), columnOf.get('length')];
  if (awg) awg.unit = 'awg';
  if (area) area.unit = corrections.areaUnit ?? areaUnitOf(area, rows, remarks);
  if (!length) return corrections.decimalMark ?? '.';
  length.unit = corrections.lengthUnit ?? length.unit;
  const mark = corrections.decimalMark ?? decimalMarkOf(length, area, rows, remarks);
  length.unit = lengthUnitOf(length, rows, mark, (area ?? awg)?.unit === 'awg', remarks);
  return mark;
}

/** Gives the function that reads a row, and that refuses one which it cannot use. */
export function wireReader(
  { body, titles }: Table,
  columns: readonly ColumnReading[],
  corrections: Corrections,
  known: KnownNames,
  remarks: Remarks,
): (row: SheetRow) => WireListRow {
  const columnOf = new Map(columns.map((column) => [column.field, column]));
  const textsOf = (field: Field): string[] => textsIn(body, columnOf.get(field)?.index);
  const rawAt = ({ cells }: SheetRow, field: Field): Cell | undefined => cells[columnOf.get(field)?.index ?? -1];
  const cellAt = (row: SheetRow, field: Field): Cell | undefined => {
    const cell = rawAt(row, field);
    const fault =
      typeof cell === 'object'
        ? cell.fault
        : /^#(?:N\/A|NV|[A-Z/0]+[!?])$/.test(shownText(cell)) && !isOwn && 'is the error of a formula';
    return fault ? refuse(`"${shownText(cell)}" in ${columnLabel(columnOf.get(field)!)} ${fault}`) : cell;
  };
  // Scripts write the whole numbers of a column that has gaps as 1.0, 2.0 and so on.
  const isFloats = (texts: string[]): boolean => texts.every((text) => /^\d+\.0$/.test(text));
  const floatFields = new Set([...columnOf.keys()].filter((field) => field !== 'ignore' && isFloats(textsOf(field))));
  const textAt = (row: SheetRow, field: Field): string => {
    const text = textOf(cellAt(row, field));
    if (/^\d[.,]\d+E\+\d+$/i.test(text))
      refuse(`"${text}" in ${columnLabel(columnOf.get(field)!)} is a long number that a spreadsheet has rounded`);
    return floatFields.has(field) ? text.slice(0, -2) : text;
  };

  const isOwn = isCutList(columns);
  const mark = settleNumbers(columnOf, body, corrections, remarks);
  const lengthAt = (row: SheetRow, field: Field) => lengthOf(cellAt(row, field), columnOf.get(field)?.unit, mark);
  const joinedSides = SIDES.filter((side) => !columnOf.has(`${side}Pin`));
  const split = endSplitter(joinedSides.flatMap(textsOf), corrections, known, remarks);
  const deviceAt = (row: SheetRow, side: Side): Device => {
    const text = textOf(rawAt(row, side));
    return {
      name: joinedSides.includes(side) ? split(text).part : text,
      assignment: textOf(rawAt(row, `${side}Assignment`)),
      location: textOf(rawAt(row, `${side}Location`)),
    };
  };
  const locatedSides = SIDES.filter((side) => columnOf.has(`${side}Assignment`) || columnOf.has(`${side}Location`));
  const nameOf = deviceNamer(
    locatedSides.flatMap((side) => body.map((row) => deviceAt(row, side))),
    known,
    remarks,
  );
  const marks = columns
    .filter(({ field }) => field === 'module')
    .map((column) => ({ ...column, name: moduleOfColumn(column, titles, known) }));
  if (!isOwn) remarkOnColours([...textsOf('colour'), ...textsOf('stripe')], remarks);
  // A dash is an empty cell, except on a part such as a battery, whose other pin is "+".
  const withPlus = new Set(
    SIDES.flatMap((side) =>
      body.filter((row) => textOf(rawAt(row, `${side}Pin`)) === '+').map((row) => textOf(rawAt(row, side))),
    ),
  );

  function fittingAt(row: SheetRow, field: Field): string {
    const text = textAt(row, field);
    if (!isOwn || !text.includes(' or ')) return text;
    remarks.notices.push(`Line ${row.line} names the alternatives "${text}", which were left out.`);
    return '';
  }

  function endAt(row: SheetRow, side: Side): ListedEnd | undefined {
    const text = textAt(row, side);
    const isMinus = withPlus.has(text) && shownText(rawAt(row, `${side}Pin`)) === '-';
    const pin = isMinus ? '-' : textAt(row, `${side}Pin`).replace(/^:/, '');
    if (!text) return pin ? refuse(`the pin "${pin}" has no connector`) : undefined;
    const end = joinedSides.includes(side) ? split(text) : { part: text, pin };
    return withoutBlanks({
      ...end,
      part: locatedSides.includes(side) ? nameOf({ ...deviceAt(row, side), name: end.part }) : end.part,
      slot: textAt(row, `${side}Slot`),
      description: textAt(row, `${side}Description`),
      partNumber: textAt(row, `${side}PartNumber`),
      terminal: fittingAt(row, `${side}Terminal`),
      seal: fittingAt(row, `${side}Seal`),
      strippingMm: lengthAt(row, `${side}Stripping`),
    });
  }

  /** "W19.Black" is the black core of the cable W19. */
  function namesAt(row: SheetRow): { name: string; cable: string; core: string } {
    const [name, cable, core] = [textAt(row, 'wire'), textAt(row, 'cable'), textAt(row, 'core')];
    const [, before, after = ''] = (!cable && !core && /^(.+)\.([^.]+)$/.exec(name)) || [];
    const isCore = standardColour(after) ?? /^(?:shield|drain|schirm)$/i.test(after);
    return before && isCore ? { name, cable: before, core: after } : { name, cable, core };
  }

  return (row) => {
    const names = namesAt(row);
    const colours = [textAt(row, 'colour'), textAt(row, 'stripe')].filter(Boolean);
    const colour = colours.map((text) => (isOwn ? text : (standardColour(text) ?? text))).join('/');
    const marked = marks.filter(({ index, name }) => isMarked(textOf(row.cells[index]), name)).map(({ name }) => name);
    const modules = unique([...moduleNames(textAt(row, 'modules'), known), ...marked]);
    return withoutBlanks({
      line: row.line,
      ...names,
      from: endAt(row, 'from'),
      to: endAt(row, 'to'),
      areaMm2: areaOf(cellAt(row, 'area'), columnOf.get('area')?.unit) ?? areaOf(cellAt(row, 'awg'), 'awg'),
      colour: colour || (isOwn ? undefined : standardColour(names.core)),
      partNumber: textAt(row, 'partNumber'),
      wireType: textAt(row, 'wireType'),
      // Lists write 0 for a length that they do not know.
      lengthMm: lengthAt(row, 'length') || undefined,
      signal: textAt(row, 'signal'),
      modules: modules.length > 0 ? modules : undefined,
    });
  };
}
