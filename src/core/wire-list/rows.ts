// Sorts the rows under the header into wires, rows that cannot be used, and rows that are no wires.
import type { WireListRow } from '../commands/wire-list/row-schema';
import { InputError, refuse } from '../errors';
import { groupBy, present } from '../lists';
import { shownText, textOf, widthOf } from './cells';
import type { Table } from './table';
import { SIDES, type ColumnReading, type LeftRow, type SheetRow, type WireListReading } from './types';
import { isCutList } from './wires';

const left = ({ line, cells }: SheetRow, cause: string): LeftRow => ({
  line,
  cause,
  cells: Array.from(cells, shownText),
});

const TOTAL = /^(?:(?:sub|grand )?totals?|sum|(?:zwischen|gesamt)?summe|gesamt|anzahl|count)\b/i;

/** Takes the repeated headers, totals and notes out of a table, so that they do not mislead the reading. */
export function withoutRemarks(table: Table, columns: readonly ColumnReading[]): { table: Table; skipped: LeftRow[] } {
  const keyOf = ({ cells }: SheetRow): string => cells.map(shownText).join('\t').trim();
  const headers = new Set(table.header.rows.map(keyOf));
  const titles = new Set(table.titles.map(keyOf));
  const filledOf = ({ cells }: SheetRow, fields: readonly string[]): number =>
    columns.filter(({ field, index }) => fields.includes(field) && textOf(cells[index])).length;
  const hasEndColumns = columns.some(({ field }) => field === 'from' || field === 'to');
  const causeOf = (row: SheetRow): string | undefined => {
    if (row.fault) return undefined;
    if (headers.has(keyOf(row)) || titles.has(keyOf(row))) return 'it repeats the header';
    const texts = row.cells.map(textOf).filter(Boolean);
    const ends = filledOf(row, SIDES);
    if (ends === 2 || !hasEndColumns) return undefined;
    if (TOTAL.test(texts[0] ?? '')) return 'it is a total';
    const isNote =
      texts.length <= 1 ||
      texts[0]!.startsWith('# ') ||
      (ends === 0 && filledOf(row, ['area', 'awg', 'colour', 'fromPin', 'toPin']) === 0);
    return isNote ? 'it names no two ends' : undefined;
  };
  const causes = table.body.map(causeOf);
  return {
    table: { ...table, body: table.body.filter((_, i) => !causes[i]) },
    skipped: table.body.flatMap((row, i) => (causes[i] ? left(row, causes[i]) : [])),
  };
}

/** The rows of our own cut list for a sheath or a twist. They name the parts that the cores end in, but no cavity. */
function wrappersIn(wires: readonly WireListRow[]): Set<WireListRow> {
  const endsOf = ({ from, to }: WireListRow) => present([from, to]);
  const connectors = new Set(
    wires
      .flatMap(endsOf)
      .filter(({ pin }) => pin)
      .map(({ part }) => part),
  );
  const isWrapper = (wire: WireListRow): boolean =>
    endsOf(wire).every(({ pin, terminal }) => !pin && !terminal) &&
    (wire.core === wire.name ||
      (endsOf(wire).length === 0 && !wire.areaMm2) ||
      endsOf(wire).some(({ part }) => connectors.has(part) || part.includes(', ')));
  const cables = [...groupBy(wires, ({ name }) => name).values()].filter((elements) => elements.length > 1);
  return new Set(cables.flat().filter(isWrapper));
}

/** A shield or a spare core may have a free end. In a single wire, one is more likely a slip. */
function checkEnds({ from, to, cable }: WireListRow): void {
  if (!cable && !(from && to))
    refuse((from ?? to) ? `"${from ? 'To' : 'From'}" is empty` : '"From" and "To" are empty');
}

/** A separator inside a value, such as a decimal comma, shifts all that follows it. */
function shiftIn(row: SheetRow, { header, separator }: Table, columns: readonly ColumnReading[]): string | undefined {
  const headed = Math.max(0, ...header.rows.map(({ cells }) => cells.length));
  if (!separator || headed === 0 || row.cells.length <= headed) return undefined;
  const isSplitNumber = ({ field, index }: ColumnReading): boolean =>
    (field === 'area' || field === 'length') &&
    /^\d+,\d+$/.test(
      row.cells
        .slice(index, index + 2)
        .map(textOf)
        .join(separator),
    );
  return widthOf([row]) > headed || columns.some(isSplitNumber)
    ? `it has more cells than the header; put quotes around a value with "${separator}" in it`
    : undefined;
}

export function readRows(
  table: Table,
  columns: readonly ColumnReading[],
  readWire: (row: SheetRow) => WireListRow,
): Pick<WireListReading, 'wires' | 'unusable' | 'skipped'> {
  const isOwn = isCutList(columns);
  const unusable: LeftRow[] = [];
  const rowOf = new Map<WireListRow, SheetRow>();
  for (const row of table.body) {
    try {
      const fault = row.fault ?? shiftIn(row, table, columns);
      const wire = fault ? refuse(fault) : readWire(row);
      if (!isOwn) checkEnds(wire);
      rowOf.set(wire, row);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      unusable.push(left(row, error.message));
    }
  }
  const read = [...rowOf.keys()];
  if (!isOwn) return { wires: read, unusable, skipped: [] };

  const wrappers = wrappersIn(read);
  // A single wire's element is no core.
  for (const [only, ...others] of groupBy(read, ({ name }) => name).values())
    if (others.length === 0) delete only!.core;
  return {
    wires: read.filter((wire) => !wrappers.has(wire)),
    unusable,
    skipped: [...wrappers].map((wire) => left(rowOf.get(wire)!, 'it is the sheath or twist of a cable')),
  };
}
