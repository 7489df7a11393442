import type { Command } from 'commander';
import { resolveOptions } from '../core/commands/variants/resolve-modules';
import { conflictsIn } from '../core/harness/variants/choice-conflicts';
import { choose } from '../core/harness/variants/presence';
import type { Workspace } from '../core/package/workspace';
import { tell } from './output';

export interface ModuleOptions {
  modules?: string;
}

export const withModules = (command: Command): Command =>
  command.option(
    '--modules <names>',
    'one 100% harness: modules, harness configurations or variant configurations, with commas between; can be repeated',
    (names: string, before: string | undefined) => (before === undefined ? names : `${before},${names}`),
  );

/** Choices that exclude each other are carried out, with a warning. */
export function chooseModules(workspace: Workspace, { modules }: ModuleOptions): Workspace {
  if (modules === undefined) return workspace;
  choose(workspace.files, resolveOptions(workspace, modules));
  for (const { message } of workspace.files.flatMap(conflictsIn)) tell(`vecloom: warning: ${message}`);
  return workspace;
}
