// The bill of materials and the cut list as tables of the sheet, with the rows and the wording of the reports.
import type { Workspace } from '../package/workspace';
import { BOM } from '../reports/bom';
import { cellText, headingOf } from '../reports/columns';
import { shownColumns, type Report } from '../reports/report';
import { WIRES } from '../reports/wires';
import { mapTask, sortTask, type Task } from '../task';
import { compareNames } from '../wording';
import { splitTable, type SheetTable } from './table';

export interface ReportTableOptions {
  /** Adds the bill of materials under the board. */
  bom?: boolean;
  /** Adds the cut list under the board. */
  cutList?: boolean;
}

// The keys of the columns that the shop floor needs, in the sheet's order.
const BOM_KEYS = [/^(partNumber|version|company)$/, /^(partType|description)$/, /^(quantity|unit)$/, /^(basis|note)$/];
const CUT_LIST_KEYS = [
  /^(name|element|partNumber|areaMm2|colour)$/,
  /^alias$/,
  /^(cutMm|lowerMm|upperMm|cutBasis)$/,
  ...['from', 'to'].flatMap((end) => [new RegExp(`^${end}(Slot)?$`), new RegExp(`^${end}(?!Slot)[A-Z]`)]),
  /^(unknown|warning|cutNote)$/,
];

/** The lettering of PDF and DXF lacks the reports' signs. A warning has a column of its own. */
const inWords = (text: string): string => text.replace(/^≥ /, 'at least ').replace(/^⚠ /, '');

function* tableTask(workspace: Workspace, report: Report, keys: RegExp[], subtitle?: string): Task<SheetTable> {
  const lines = report.linesTask ? yield* report.linesTask(workspace) : report.lines(workspace);
  const shown = shownColumns(report, lines);
  const columns = keys.flatMap((pattern) => shown.filter(({ key }) => pattern.test(key)));
  const rows = yield* mapTask(lines, (line) =>
    columns.map((column) => {
      const text = cellText(column, line);
      // An empty cell lets an unused column drop out, but a missing length or quantity must be seen.
      return text !== '–' ? inWords(text) : /^(cutMm|quantity)$/.test(column.key) ? 'unknown' : '';
    }),
  );
  const isNumeric = columns.map(({ decimals }) => decimals !== undefined);
  return { title: report.title, subtitle, columns: columns.map(headingOf), rows, isNumeric };
}

export function* reportTablesTask(
  workspace: Workspace,
  { bom, cutList }: ReportTableOptions,
  subtitle: string | undefined,
): Task<SheetTable[]> {
  const tables: SheetTable[] = [];
  if (bom) tables.push(yield* tableTask(workspace, BOM, BOM_KEYS, subtitle));
  if (cutList) {
    const table = yield* tableTask(workspace, WIRES, CUT_LIST_KEYS, subtitle);
    tables.push({ ...table, rows: yield* sortTask(table.rows, (a, b) => compareNames(a[0]!, b[0]!)) });
  }
  return tables.flatMap((table) => splitTable(table));
}
