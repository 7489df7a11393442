import { Option, type Command } from 'commander';

export const FILE = 'a VEC file, a VEC package, a KBL file, or an .hcv or .aasx that holds one';

export const withStyles = (command: Command): Command =>
  command.addOption(new Option('--json', 'print JSON').conflicts('csv')).option('--csv', 'print CSV');

export const withReportFile = (command: Command): Command =>
  command.addOption(new Option('-o, --output <out>', 'write a .csv, .xlsx or .json file').conflicts(['json', 'csv']));

export interface ModuleOptions {
  modules?: string;
}

export const withModules = (command: Command): Command =>
  command.option(
    '--modules <names>',
    'one 100% harness: modules, harness configurations or variant configurations, with commas between; can be repeated',
    (names: string, before: string | undefined) => (before === undefined ? names : `${before},${names}`),
  );

export interface RulesOptions {
  rules?: string;
}

export const withRules = (command: Command): Command =>
  command.option('--rules <file>', 'production rules as JSON, which fill in what the harness file leaves unstated');

export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export const withLibraries = (command: Command): Command =>
  command.option('--library <file>', 'a file whose parts may be used; can be repeated', repeated);
