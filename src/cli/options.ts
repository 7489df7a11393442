import { Option, type Command } from 'commander';

export const FILE = 'a VEC file, a VEC package or a KBL file';

export const withStyles = (command: Command): Command =>
  command.addOption(new Option('--json', 'print JSON').conflicts('csv')).option('--csv', 'print CSV');

export const withReportFile = (command: Command): Command =>
  command.addOption(new Option('-o, --output <out>', 'write a .csv, .xlsx or .json file').conflicts(['json', 'csv']));
