import type { Command } from 'commander';
import { open, save } from './io';
import { FILE } from './options';

export async function convert(input: string, output: string): Promise<void> {
  await save(await open(input), output);
}

export const addConvert = (program: Command): Command =>
  program
    .command('convert')
    .description('write a file as .vec or .vecpackage.{zip,tar,tgz}')
    .argument('<in>', FILE)
    .argument('<out>', 'its name decides the format')
    .action(convert);
