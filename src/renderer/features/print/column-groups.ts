import { sum } from '../../../core/lists';
import { cellText, columnWidth, headingOf, type Column } from '../../../core/reports/columns';

/** Widths are in digits of the printed font. This many fit across A4 or Letter in landscape. */
const PAGE_WIDTH = 172;
const PADDING = 2;
/** A word up to this long is never broken. */
const SHORT_WORD = 15;

export interface PrintedColumn<Row> {
  column: Column<Row>;
  width: number;
}

function measured<Row>(column: Column<Row>, rows: readonly Row[]): PrintedColumn<Row> {
  let word = 0;
  for (const text of [headingOf(column), ...rows.map((row) => cellText(column, row))])
    for (const { length } of text.split(' ')) word = Math.max(word, Math.min(length, SHORT_WORD));
  const ofCells = columnWidth({ ...column, heading: '', unit: undefined }, rows);
  return { column, width: Math.max(ofCells, word + 1) + PADDING };
}

const fits = (group: readonly { width: number }[]): boolean => sum(group.map(({ width }) => width)) <= PAGE_WIDTH;

/**
 * Splits the columns into groups that each fit across a page, and leaves out those that are blank in all rows. Several
 * groups each start with the row's number and the first column, because the cores of a cable share one name.
 */
export function columnGroups<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): PrintedColumn<Row>[][] {
  const all = columns
    .filter((column, i) => i === 0 || rows.some((row) => cellText(column, row)))
    .map((column) => measured(column, rows));
  if (fits(all)) return [all];
  const numbers = new Map(rows.map((row, i) => [row, i + 1]));
  const repeated = [
    measured<Row>({ key: 'row', heading: 'Row', value: (row) => `${numbers.get(row)}.` }, rows),
    all[0]!,
  ];
  const groups = [[...repeated]];
  for (const each of all.slice(1)) {
    if (fits([...groups.at(-1)!, each])) groups.at(-1)!.push(each);
    else groups.push([...repeated, each]);
  }
  return groups;
}
