import type { Command } from 'commander';
import { compare, tallyOf } from '../core/compare';
import { sentenceOf, beforeAfterText, type Change } from '../core/compare/change';
import { unique } from '../core/lists';
import { open, print, type Style } from './actions';
import { FILE, withStyles } from './options';
import { tell, type Table } from './output';

function readable(changes: readonly Change[], withFields: boolean): Table {
  const hasMembers = unique(changes.map(({ member }) => member)).length > 1;
  const rows = changes.flatMap((change) => [
    [change.change, ...(hasMembers ? [change.member ?? ''] : []), sentenceOf(change)],
    ...(withFields ? change.fields : []).map((field) => [
      '',
      ...(hasMembers ? [''] : []),
      `  ${field.name}: ${beforeAfterText(field)}`,
    ]),
  ]);
  return { columns: ['change', ...(hasMembers ? ['member'] : []), 'what'], rows };
}

async function diff(a: string, b: string, style: Style & { fields?: boolean }): Promise<void> {
  const { changes, notices } = compare(await open(a), await open(b));
  const rows = changes.map(({ change, type, name, fields, kind, summary, member }) => ({
    change,
    type,
    name,
    fields,
    kind,
    summary,
    member: member ?? null,
  }));
  const table = {
    columns: ['change', 'type', 'name', 'fields', 'kind', 'summary', 'member'],
    rows: rows.map((row) =>
      Object.values({
        ...row,
        fields: row.fields.map((field) => `${field.name}: ${beforeAfterText(field)}`).join('; '),
      }),
    ),
  };
  if (changes.length > 0 || style.json || style.csv) print(style, rows, table, readable(changes, !!style.fields));
  [...notices, `${tallyOf(changes)}.`].forEach(tell);
  if (changes.length > 0) process.exitCode = 1;
}

export function addDiff(program: Command): Command {
  return withStyles(program.command('diff').description('list what differs between two files, by meaning'))
    .argument('<a>', `the older: ${FILE}`)
    .argument('<b>', 'the newer')
    .option('--fields', 'list every field of each change in the table')
    .action(diff);
}
