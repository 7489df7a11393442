import type { Command } from 'commander';
import { infoOf } from '../core/reports/info';
import { open, print, type Style } from './io';
import { chooseModules, withModules, type ModuleOptions } from './modules';
import { FILE, withStyles } from './options';
import type { Cell } from './output';

export async function info(path: string, style: Style & ModuleOptions): Promise<void> {
  const data = infoOf(chooseModules(await open(path), style));
  const entries = Object.entries(data) as [string, Cell][];
  const table = { columns: entries.map(([key]) => key), rows: [entries.map(([, value]) => value)] };
  print(style, data, table, { columns: ['field', 'value'], rows: entries });
}

export const addInfo = (program: Command): Command =>
  withModules(
    withStyles(program.command('info').description('count what a file holds').argument('<file>', FILE)),
  ).action(info);
