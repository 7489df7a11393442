import type { Command } from 'commander';
import { open, type Cell } from '../library';
import { FILE, withModules, withStyles, type ModuleOptions } from './options';
import { onNotice, printJson, printTable, rounded, type Style } from './output';

async function info(path: string, style: Style & ModuleOptions): Promise<void> {
  const harness = await open(path, { onNotice });
  const data = await harness.info(style);
  if (style.json) return printJson(data);
  const entries = Object.entries(data) as [string, Cell][];
  const table = { columns: entries.map(([key]) => key), rows: [entries.map(([, value]) => value)] };
  printTable(style, table, rounded({ columns: ['field', 'value'], rows: entries }));
}

export const addInfo = (program: Command): Command =>
  withModules(
    withStyles(program.command('info').description('count what a file holds').argument('<file>', FILE)),
  ).action(info);
