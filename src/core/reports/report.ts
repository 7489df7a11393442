import type { Packing } from '../geometry/packing';
import { unique } from '../lists';
import { aliasOf } from '../model/names';
import type { Vec } from '../model/vec';
import type { Workspace } from '../package/workspace';
import { blocking, type Task } from '../task';
import { cellText, filterRows, type Column } from './columns';

/** One row of a report's table. */
export interface ReportLine {
  /** The elements that choosing the row selects. */
  elements: Vec<unknown>[];
  /** What else the row stands for: the cable of a core, the contents of an assembly. */
  related?: Vec<unknown>[];
  /** Whether the row is left out of standard output, whose rows scripts rely on. */
  isExtra?: boolean;
}

/** Packs a bundle's wires. It returns undefined while the packing is still being computed. */
export type CirclePacker = (diameters: number[]) => Packing | undefined;

interface LineSource<Row> {
  /** Without `pack`, bundles are packed at once, which is slow. */
  lines(workspace: Workspace, pack?: CirclePacker): Row[];
  /** `lines` with pauses, for a report that takes long on a large file. */
  linesTask?(workspace: Workspace, pack?: CirclePacker): Task<Row[]>;
}

export interface Report<Row extends ReportLine = ReportLine> extends LineSource<Row> {
  title: string;
  /** The text shown in place of a table without rows. */
  empty: string;
  columns: Column<Row>[];
  /** The columns that depend on the harness, such as one for each module. They come last. */
  moreColumns?(rows: readonly Row[]): Column<Row>[];
  /** The keys of the columns on standard output, if these are not all columns. Scripts rely on them. */
  printed?: string[];
  /** The keys of the columns that the window shows first. Files keep their order, in which new columns come last. */
  shownFirst?: string[];
  json(workspace: Workspace, pack?: CirclePacker): unknown[];
  jsonTask?(workspace: Workspace, pack?: CirclePacker): Task<unknown[]>;
}

/** Makes a report's `linesTask` and its blocking `lines` from one task. */
export function linesFromTask<Row>(task: (workspace: Workspace, pack?: CirclePacker) => Task<Row[]>): LineSource<Row> {
  return { linesTask: task, lines: blocking(task) };
}

export const allColumns = <Row extends ReportLine>(report: Report<Row>, rows: readonly Row[]): Column<Row>[] => [
  ...report.columns,
  ...(report.moreColumns?.(rows) ?? []),
];

/** Those of `moreColumns` that the filter names. If it names none, those that are not blank in all rows that it keeps. */
function shownOfMore<Row extends ReportLine>(report: Report<Row>, rows: readonly Row[], filter: string): Column<Row>[] {
  const more = report.moreColumns?.(rows) ?? [];
  const named = more.filter(({ heading }) => ` ${filter} `.toLowerCase().includes(` ${heading.toLowerCase()} `));
  if (named.length > 0 || more.length === 0) return named;
  const kept = filterRows(rows, report.columns, filter);
  return more.filter((column) => kept.some((row) => cellText(column, row)));
}

/** The columns as the window shows them. */
export function shownColumns<Row extends ReportLine>(
  report: Report<Row>,
  rows: readonly Row[],
  filter = '',
): Column<Row>[] {
  const { columns, shownFirst = [] } = report;
  const more = shownOfMore(report, rows, filter);
  const first = shownFirst.flatMap((key) => columns.filter((column) => column.key === key));
  return unique([...first, ...more, ...columns]).filter(
    (column) => !column.isOptional || rows.some((row) => column.value(row) !== null),
  );
}

/** The field `alias` of a row, which is left out where the part has none. */
export function aliasFieldOf(part: Vec<unknown> | undefined): { alias?: string } {
  const alias = part && aliasOf(part);
  return alias === undefined ? {} : { alias };
}
