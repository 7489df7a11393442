import type { Command } from 'commander';
import { beforeAfterText, sentenceOf, tallyOf } from '../core/compare/change';
import { roundedField } from '../core/compare/rounding';
import { unique } from '../core/lists';
import { open, type DiffRow, type PlainTable } from '../library';
import { FILE, withStyles } from './options';
import { onNotice, printJson, printTable, tell, type Style } from './output';

function readable(changes: readonly DiffRow[], withFields: boolean): PlainTable {
  const hasMembers = unique(changes.map(({ member }) => member)).length > 1;
  const rows = changes.flatMap((change) => [
    [change.change, ...(hasMembers ? [change.member ?? ''] : []), sentenceOf(change)],
    ...(withFields ? change.fields : []).map((field) => [
      '',
      ...(hasMembers ? [''] : []),
      `  ${field.name}: ${beforeAfterText(roundedField(field))}`,
    ]),
  ]);
  return { columns: ['change', ...(hasMembers ? ['member'] : []), 'what'], rows };
}

async function diff(a: string, b: string, style: Style & { fields?: boolean }): Promise<void> {
  const older = await open(a, { onNotice });
  const changes = await older.diff(b);
  const table = {
    columns: ['change', 'type', 'name', 'fields', 'kind', 'summary', 'member'],
    rows: changes.map((row) =>
      Object.values({
        ...row,
        fields: row.fields.map((field) => `${field.name}: ${beforeAfterText(field)}`).join('; '),
      }),
    ),
  };
  if (style.json) printJson(changes);
  else if (changes.length > 0 || style.csv) printTable(style, table, readable(changes, !!style.fields));
  tell(`${tallyOf(changes)}.`);
  if (changes.length > 0) process.exitCode = 1;
}

export function addDiff(program: Command): Command {
  return withStyles(program.command('diff').description('list what differs between two files, by meaning'))
    .argument('<a>', `the older: ${FILE}`)
    .argument('<b>', 'the newer')
    .option('--fields', 'list every field of each change in the table')
    .action(diff);
}
