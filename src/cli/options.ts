import { Option, type Command } from 'commander';

export const FILE = 'a VEC file, a VEC package or a KBL file';

export const withStyles = (command: Command): Command =>
  command.addOption(new Option('--json', 'print JSON').conflicts('csv')).option('--csv', 'print CSV');
