import { Argument, type Command } from 'commander';
import { refuse } from '../core/errors';
import type { Workspace } from '../core/package/workspace';
import { HARNESS_REPORTS } from '../core/reports';
import { tableOf } from '../core/reports/csv';
import { exportFormatOf, exportReport } from '../core/reports/export';
import { IMPORT } from '../core/reports/import';
import type { Report } from '../core/reports/report';
import { writeAtomically } from '../node/files';
import { open, print, type Style } from './io';
import { chooseModules, withModules, type ModuleOptions } from './modules';
import { FILE, withReportFile, withStyles } from './options';
import { rounded, type Table } from './output';

const { placements, dimensions, splices, wires, bundles, bom } = HARNESS_REPORTS;
const KINDS = { import: IMPORT as Report, placements, dimensions, splices, wires, bundles, bom };
type Kind = keyof typeof KINDS;

function printedTable(workspace: Workspace, kind: Kind): Table {
  const { columns, printed } = KINDS[kind];
  const lines = KINDS[kind].lines(workspace).filter((line) => !line.isExtra);
  return tableOf(printed?.flatMap((key) => columns.filter((column) => column.key === key)) ?? columns, lines);
}

export const REPORTS = Object.fromEntries(
  (Object.keys(KINDS) as Kind[]).map((kind) => [
    kind,
    (workspace: Workspace) => [KINDS[kind].json(workspace), printedTable(workspace, kind)],
  ]),
) as Record<Kind, (workspace: Workspace) => [data: unknown, table: Table]>;

/** Their figures are calculated, and have more digits than anyone reads. */
const ROUNDED: Kind[] = ['wires', 'bundles'];

async function writeReport(kind: Kind, path: string, output: string, options: ModuleOptions): Promise<void> {
  const format =
    exportFormatOf(output) ??
    refuse(`cannot tell what to write from the name "${output}"; end it in .csv, .xlsx or .json`);
  await writeAtomically(output, await exportReport(KINDS[kind], format, chooseModules(await open(path), options)));
}

export async function report(
  kind: Kind,
  path: string,
  style: Style & ModuleOptions & { output?: string },
): Promise<void> {
  if (style.output !== undefined) return writeReport(kind, path, style.output, style);
  const workspace = chooseModules(await open(path), style);
  if (style.json) return print(style, KINDS[kind].json(workspace), { columns: [], rows: [] });
  const table = printedTable(workspace, kind);
  print(style, undefined, table, ROUNDED.includes(kind) ? rounded(table) : table);
}

export const addReport = (program: Command): Command =>
  withReportFile(withModules(withStyles(program.command('report').description('list what a harness holds'))))
    .addArgument(new Argument('<kind>').choices(Object.keys(REPORTS)))
    .argument('<file>', FILE)
    .action(report);
