import type { Command } from 'commander';
import { open } from '../library';
import { FILE } from './options';
import { onNotice, tell } from './output';

async function convert(input: string, output: string): Promise<void> {
  const harness = await open(input, { onNotice });
  (await harness.save(output)).forEach(tell);
}

export const addConvert = (program: Command): Command =>
  program
    .command('convert')
    .description('write a file as .vec or .vecpackage.{zip,tar,tgz}')
    .argument('<in>', FILE)
    .argument('<out>', 'its name decides the format')
    .action(convert);
