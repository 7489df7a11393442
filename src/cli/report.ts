import { Argument, type Command } from 'commander';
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
  printTable(options, table, rounded(table, kind === 'bom' ? 3 : 2));
}

export const addReport = (program: Command): Command =>
  withReportFile(withModules(withStyles(withRules(program.command('report')).description('list what a harness holds'))))
    .addArgument(new Argument('<kind>').choices(REPORT_KINDS))
    .argument('<file>', FILE)
    .action(report);
