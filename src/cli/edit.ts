import type { Command } from 'commander';
import { applyCommands } from '../core/commands';
import { messageOf, refuse } from '../core/errors';
import { peekText } from '../core/xml/encoding';
import { readBytes } from '../node/files';
import { open, save } from './io';
import { FILE } from './options';
import { tell } from './output';

async function readEdits(path: string): Promise<unknown[]> {
  const bytes = await readBytes(path);
  let edits: unknown;
  try {
    edits = JSON.parse(peekText(bytes, bytes.length));
  } catch (error) {
    refuse(`${path} is not JSON: ${messageOf(error)}`);
  }
  return Array.isArray(edits) ? (edits as unknown[]) : refuse(`${path} must hold a list of edits: [{"op": ...}, ...]`);
}

export async function edit(
  path: string,
  editsPath: string,
  { output, library = [] }: { output: string; library?: string[] },
): Promise<void> {
  const edits = await readEdits(editsPath);
  const workspace = await open(path);
  workspace.libraries = await Promise.all(library.map(open));
  const { notices } = applyCommands(workspace, edits);
  await save(workspace, output);
  notices.forEach(tell);
}

export const addEdit = (program: Command): Command =>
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
