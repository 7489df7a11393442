import type { Command } from 'commander';
import { refuse } from '../core/errors';
import { pushTo } from '../core/lists';
import { importWireList, type WireListOptions } from '../library';
import { repeated, withLibraries, withRules } from './options';
import { onNotice, tell } from './output';

interface Flags extends Omit<WireListOptions, 'map' | 'separator'> {
  output: string;
  library?: string[];
  map?: string[];
  separator?: WireListOptions['separator'] | 'tab';
}

function mapOf(pairs: readonly string[]): WireListOptions['map'] {
  const headings = new Map<string, string[]>();
  for (const pair of pairs) {
    const [, field, heading] = /^([^=]+)=(.+)$/.exec(pair) ?? refuse(`--map takes FIELD=HEADING, and not "${pair}"`);
    pushTo(headings, field!.trim(), heading!.trim());
  }
  return Object.fromEntries(headings);
}

async function importList(list: string, { output, library, map = [], separator, ...options }: Flags): Promise<void> {
  const harness = await importWireList(list, {
    ...options,
    libraries: library,
    map: mapOf(map),
    separator: separator === 'tab' ? '\t' : separator,
    onNotice,
  });
  (await harness.save(output)).forEach(tell);
}

export const addImport = (program: Command): Command =>
  withLibraries(withRules(program.command('import')))
    .description('read a wire list into a new harness, or into a file')
    .argument('<list>', 'a from-to list as CSV, TSV or XLSX')
    .requiredOption('-o, --output <out>', 'where to write; its name decides the format')
    .option('--into <file>', 'the harness to add the wires to, or to update')
    .option(
      '--map <field=heading>',
      'read that column as that field; #3 is the third column; can be repeated',
      repeated,
    )
    .option('--sheet <name>', 'the sheet of a workbook')
    .option('--header-line <line>', 'the line of the header, or 0 if there is none', Number)
    .option('--separator <character>', 'between the cells: tab ; , or |')
    .option('--decimal-mark <character>', 'in lengths such as 1.250: . or ,')
    .option('--length-unit <unit>', 'of lengths that state none: mm, cm, m, in or ft')
    .option('--area-unit <unit>', 'of sizes that state none: mm2 or awg')
    .option('--pin-separator <character>', 'between connector and pin in one cell: . : / - or none')
    .option('--skip-unusable', 'import the other rows if some cannot be used')
    .option('--remove-missing', 'remove the wires of the harness that the list does not have')
    .action(importList);
