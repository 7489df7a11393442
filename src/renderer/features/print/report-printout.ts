// The open report as tables over as many pages as it needs, with the filter and the sorting that the window shows.
import { refuse } from '../../../core/errors';
import type { Workspace } from '../../../core/package/workspace';
import { describeRules } from '../../../core/production-rules';
import { HARNESS_REPORTS } from '../../../core/reports';
import { BUNDLES } from '../../../core/reports/bundles';
import { cellText, headingOf, type Column } from '../../../core/reports/columns';
import { shownColumns, type ReportLine } from '../../../core/reports/report';
import { mapTask, type Task } from '../../../core/task';
import { counted } from '../../../core/wording';
import { useFiles } from '../../document/files';
import { useLongEdit } from '../../document/long-edit';
import { arrangedRows } from '../../ui/table/sorting';
import { packingsOf } from '../reports/packings';
import { useReports } from '../reports/store';
import { columnGroups, type PrintedColumn } from './column-groups';
import { originOf } from './origin';
import { heading, tag, type Printout } from './printout';

const ROWS_PER_PAGE = 38;
/** Chromium takes minutes to lay out more, and may run out of memory. */
const MOST_PAGES = 400;

const classOf = ({ decimals }: Column<ReportLine>): string => (decimals === undefined ? '' : 'number');

function* tableTask(
  title: HTMLElement,
  group: PrintedColumn<ReportLine>[],
  rows: readonly ReportLine[],
): Task<HTMLElement> {
  const rowOf = (cell: 'th' | 'td', textOf: (column: Column<ReportLine>, i: number) => string, className = '') =>
    tag(
      'tr',
      className,
      group.map(({ column }, i) => tag(cell, classOf(column), [textOf(column, i)])),
    );
  const widths = group.map(({ width }) => {
    const col = tag('col', '');
    col.style.width = `${width}ch`;
    return col;
  });
  // Chromium repeats a table's head on each page, so the title goes there.
  const titleRow = tag('tr', '', [Object.assign(tag('td', '', [title]), { colSpan: group.length })]);
  const lines = yield* mapTask(rows, (row) => rowOf('td', (column) => cellText(column, row)));
  const totals = rowOf(
    'td',
    (column, i) => (i === 0 ? counted(rows.length, 'row') : (column.total?.(rows) ?? '')),
    'totals',
  );
  const table = tag('table', '', [
    tag('colgroup', '', widths),
    tag('thead', '', [titleRow, rowOf('th', headingOf)]),
    tag('tbody', '', [...lines, totals]),
  ]);
  table.style.width = '0';
  return table;
}

function* printoutTask(workspace: Workspace): Task<Printout> {
  const { kind, filters, sortings } = useReports();
  const [report, filter, { pack }] = [HARNESS_REPORTS[kind], filters[kind]?.trim(), packingsOf(workspace)];
  const all = report.linesTask ? yield* report.linesTask(workspace, pack) : report.lines(workspace, pack);
  const columns = shownColumns(report, all, filter);
  const rows = arrangedRows({ rows: all, columns, filter }, sortings[kind]);
  if (rows.length === 0) refuse(all.length > 0 ? 'no row matches the filter' : 'the report has no rows');
  const groups = columnGroups(columns, rows);
  const pageCount = groups.length * Math.ceil(rows.length / ROWS_PER_PAGE);
  if (pageCount > MOST_PAGES)
    refuse(`the report would take about ${pageCount} pages; filter it, or export it and print that`);

  const rules = (kind === 'wires' || kind === 'bom') && describeRules(workspace.rules);
  const notes = [
    ...originOf(workspace),
    filter && `Filtered by “${filter}”: ${rows.length} of ${counted(all.length, 'row')}`,
    rules && `Production rules in use: ${rules}`,
  ];
  const content: HTMLElement[] = [];
  for (const [i, group] of groups.entries()) {
    const part = groups.length > 1 ? `, part ${i + 1} of ${groups.length}` : '';
    content.push(
      yield* tableTask(
        heading(`${report.title} of ${useFiles().file?.name ?? workspace.name}${part}`, notes),
        group,
        rows,
      ),
    );
  }
  return { content };
}

/** Returns nothing if it is cancelled. It runs as a long edit, so that no edit can come between two rows. */
export async function reportPrintout(workspace: Workspace): Promise<Printout | undefined> {
  const [longEdit, reports] = [useLongEdit(), useReports()];
  if (HARNESS_REPORTS[reports.kind] === BUNDLES) await reports.packAll(workspace);
  while (longEdit.running) await longEdit.running.ended;
  return longEdit.read(workspace, 'Print', printoutTask(workspace));
}
