import { Argument, Option, type Command } from 'commander';
import { CSV_DIALECTS } from '../core/reports/csv';
import type { PlainTable } from '../core/results';
import { open, type ReportKind } from '../library';
import { REPORT_KINDS } from '../library/reports';
import {
  FILE,
  withModules,
  withReportFile,
  withStyles,
  withRules,
  type ModuleOptions,
  type RulesOptions,
} from './options';
import { onNotice, printJson, printTable, rounded, type Style } from './output';

const massTotals = ({ rows, totals }: PlainTable): string =>
  rows.length > 0 && totals?.massG ? `\nTotal mass: ${totals.massG} g, copper in wires: ${totals.copperG} g\n` : '';

async function report(
  kind: ReportKind,
  path: string,
  options: Style & ModuleOptions & RulesOptions & { output?: string },
): Promise<void> {
  const harness = await open(path, { rules: options.rules, onNotice });
  if (options.output !== undefined) return harness.saveReport(kind, options.output, options);
  if (options.json) return printJson(await harness.report(kind, options));
  const table = await harness.table(kind, options);
  // The bill of materials is in metres, where whole millimetres take three decimals.
  printTable(options, table, rounded(table, kind.startsWith('bom') ? 3 : 2));
  // The readable cut list can be imported as a wire list, so its totals stay out of it.
  const stream = kind === 'wires' ? process.stderr : process.stdout;
  if (!options.csv && !options.csvDialect) stream.write(massTotals(table));
}

export const addReport = (program: Command): Command =>
  withReportFile(withModules(withStyles(withRules(program.command('report')).description('list what a harness holds'))))
    .addOption(
      new Option('--csv-dialect <dialect>', 'write CSV; german has semicolons and a decimal comma, for a German Excel')
        .choices(CSV_DIALECTS)
        .conflicts('json'),
    )
    .addArgument(new Argument('<kind>').choices(REPORT_KINDS))
    .argument('<file>', FILE)
    .action(report);
