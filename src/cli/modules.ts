import type { Command } from 'commander';
import type { Workspace } from '../core/package/workspace';

export interface ModuleOptions {
  modules?: string;
}

export const withModules = (command: Command): Command => command;

export function chooseModules(workspace: Workspace, options: ModuleOptions): Workspace {
  return options.modules ? workspace : workspace;
}
