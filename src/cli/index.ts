import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { InputError, messageOf } from '../core/errors';
import { FILE } from './options';
import { tell } from './output';

/** Only the one that is asked for is loaded: loading all takes longer than opening a harness. */
const COMMANDS: Record<string, () => Promise<(program: Command) => unknown>> = {
  info: async () => (await import('./info')).addInfo,
  convert: async () => (await import('./convert')).addConvert,
  edit: async () => (await import('./edit')).addEdit,
  import: async () => (await import('./import')).addImport,
  check: async () => (await import('./check')).addCheck,
  report: async () => (await import('./report')).addReport,
  draw: async () => (await import('./draw')).addDraw,
  diff: async () => (await import('./diff')).addDiff,
};

async function main(): Promise<void> {
  const program = new Command('vecloom')
    .description('Edit the topology and placement of wiring harnesses in VEC. With no command, open the application.')
    .version(version)
    .exitOverride()
    .enablePositionalOptions()
    .argument('[file]', FILE)
    .option('--browser', 'serve the application for a browser, without trying Electron')
    .action(async (file: string | undefined, options: { browser?: boolean }) =>
      (await import('./launch')).launch(file, options),
    );
  const asked = Object.entries(COMMANDS).filter(([name]) => name === process.argv[2]);
  for (const [, load] of asked.length > 0 ? asked : Object.entries(COMMANDS)) (await load())(program);
  await program.parseAsync();
}

// A reader such as `head` may stop listening.
process.stdout.on('error', () => process.exit());

main().catch((error: unknown) => {
  if (error instanceof CommanderError) return void (process.exitCode = error.exitCode && 2);
  tell(`vecloom: ${error instanceof InputError ? '' : 'internal error: '}${messageOf(error)}`);
  process.exitCode = 2;
});
