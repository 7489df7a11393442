import { Argument, Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { InputError, messageOf } from '../core/errors';
import { convert, edit, info, report, REPORTS } from './actions';
import { addCheck } from './check';
import { addDiff } from './diff';
import { addDraw } from './draw';
import { launch } from './launch';
import { withModules } from './modules';
import { FILE, withReportFile, withStyles } from './options';
import { tell } from './output';

const program = new Command('vecloom')
  .description('Edit the topology and placement of wiring harnesses in VEC. With no command, open the application.')
  .version(version)
  .exitOverride()
  .enablePositionalOptions()
  .argument('[file]', FILE)
  .option('--browser', 'serve the application for a browser, without trying Electron')
  .action(launch);

withModules(withStyles(program.command('info').description('count what a file holds').argument('<file>', FILE))).action(
  info,
);
program
  .command('convert')
  .description('write a file as .vec or .vecpackage.{zip,tar,tgz}')
  .argument('<in>', FILE)
  .argument('<out>', 'its name decides the format')
  .action(convert);
program
  .command('edit')
  .description('apply a list of edits, all or none')
  .argument('<file>', FILE)
  .argument('<edits>', 'a JSON file')
  .requiredOption('-o, --output <out>', 'where to write; its name decides the format')
  .option('--library <file>', 'a file whose parts may be used; can be repeated', (path, all: string[] = []) => [
    ...all,
    path,
  ])
  .action(edit);
addCheck(program);
addDraw(program);
addDiff(program);
withReportFile(withModules(withStyles(program.command('report').description('list what a harness holds'))))
  .addArgument(new Argument('<kind>').choices(Object.keys(REPORTS)))
  .argument('<file>', FILE)
  .action(report);

// A reader such as `head` may stop listening.
process.stdout.on('error', () => process.exit());

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) return void (process.exitCode = error.exitCode && 2);
  tell(`vecloom: ${error instanceof InputError ? '' : 'internal error: '}${messageOf(error)}`);
  process.exitCode = 2;
});
