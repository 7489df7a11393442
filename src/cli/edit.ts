import type { Command } from 'commander';
import { messageOf, refuse } from '../core/errors';
import { open, type Edit } from '../library';
import { readText } from '../library/reading';
import { FILE, withLibraries, withRules, type RulesOptions } from './options';
import { onNotice, tell } from './output';

/** The edits themselves are checked when they are applied. */
async function readEdits(path: string): Promise<Edit[]> {
  const text = await readText(path, onNotice);
  let edits: unknown;
  try {
    edits = JSON.parse(text);
  } catch (error) {
    refuse(`${path} is not JSON: ${messageOf(error)}`);
  }
  return Array.isArray(edits) ? (edits as Edit[]) : refuse(`${path} must hold a list of edits: [{"op": ...}, ...]`);
}

async function edit(
  path: string,
  editsPath: string,
  { output, library = [], rules }: RulesOptions & { output: string; library?: string[] },
): Promise<void> {
  const edits = await readEdits(editsPath);
  const harness = await open(path, { libraries: library, rules, onNotice });
  const notices = await harness.edit(edits);
  [...(await harness.save(output)), ...notices].forEach(tell);
}

export const addEdit = (program: Command): Command =>
  withLibraries(withRules(program.command('edit')))
    .description('apply a list of edits, all or none')
    .argument('<file>', FILE)
    .argument('<edits>', 'a JSON file')
    .requiredOption('-o, --output <out>', 'where to write; its name decides the format')
    .action(edit);
