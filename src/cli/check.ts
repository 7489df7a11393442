import { InvalidArgumentError, type Command } from 'commander';
import { refuse } from '../core/errors';
import { LIMIT_VALUES, type LimitName } from '../core/limit-values';
import { groupBy } from '../core/lists';
import { parseNumber } from '../core/model/numbers';
import { counted } from '../core/wording';
import {
  loadSchema,
  open,
  type CheckLimits,
  type FindingRow,
  type Harness,
  type Severity,
  type PlainTable,
} from '../library';
import { FILE, withRules, withStyles, type RulesOptions } from './options';
import { onNotice, printJson, printTable, tell, type Style } from './output';

interface Options extends Style, RulesOptions {
  schema?: string;
  fix?: boolean;
  output?: string;
  all?: boolean;
  clipSpacing?: number;
  spliceClearance?: number;
  maxWiresPerSide?: number;
  maxSideRatio?: number;
  maxWireRatio?: number;
  minWireLength?: number;
}

const SEVERITIES: Severity[] = ['error', 'warning', 'info'];
const COLUMNS = ['rule', 'severity', 'id', 'line', 'message', 'member', 'repairable'] as const;
/** A group of more findings than `FOLD_ABOVE` shows its first `SHOWN`. */
const [FOLD_ABOVE, SHOWN] = [10, 3];

const parserFor =
  (name: LimitName) =>
  (text: string): number => {
    const [value, { accepts, expected }] = [parseNumber(text), LIMIT_VALUES[name]];
    if (value === undefined || !accepts(value)) throw new InvalidArgumentError(`Expected ${expected}.`);
    return value;
  };

async function fix(harness: Harness, limits: CheckLimits, output: string): Promise<void> {
  const { repaired, notices } = await harness.repair(limits);
  (await harness.save(output)).forEach(tell);
  for (const { rule, repair, count } of repaired) tell(`Mended ${count} × ${rule}: ${repair}.`);
  notices.forEach(tell);
  tell(repaired.length > 0 ? `What follows is left in ${output}.` : `Nothing had a repair; ${output} holds the same.`);
}

function foldedTable(rows: FindingRow[], hasMembers: boolean, all: boolean): PlainTable {
  const groups = SEVERITIES.flatMap((severity) => [
    ...groupBy(
      rows.filter((row) => row.severity === severity),
      (row) => row.rule,
    ).values(),
  ]);
  const lines = groups.flatMap((group) => {
    const shown = all || group.length <= FOLD_ABOVE ? group : group.slice(0, SHOWN);
    if (shown === group) return group;
    const message = `… and ${group.length - SHOWN} more, ${group.length} in all. --all lists them.`;
    return [...shown, { ...group[0]!, member: '', line: '', message }];
  });
  const columns = (['severity', 'rule', 'member', 'line', 'message'] as const).filter(
    (each) => hasMembers || each !== 'member',
  );
  return { columns, rows: lines.map((line) => columns.map((column) => line[column])) };
}

function summaryOf(rows: FindingRow[]): string {
  if (rows.length === 0) return 'No problems were found.';
  const counts = SEVERITIES.map((severity) =>
    counted(rows.filter((row) => row.severity === severity).length, severity === 'info' ? 'note' : severity),
  );
  const repairable = rows.filter((row) => row.repairable).length;
  return `${counts.join(', ')}.${repairable > 0 ? ` --fix -o OUT mends ${repairable}.` : ''}`;
}

async function run(path: string, options: Options): Promise<void> {
  const { output, rules } = options;
  if (options.fix && output === undefined) refuse('--fix needs -o OUT, to say where the mended file goes');
  if (!options.fix && output !== undefined) refuse('-o needs --fix; without it, check writes no file');
  const limits = {
    clipSpacingMm: options.clipSpacing,
    spliceClearanceMm: options.spliceClearance,
    maxWiresPerSide: options.maxWiresPerSide,
    maxSideRatio: options.maxSideRatio,
    maxWireRatio: options.maxWireRatio,
    minWireLengthMm: options.minWireLength,
  };
  // The schema is loaded first, so that a bad one stops the command before anything is written.
  const schema = options.schema === undefined ? undefined : await loadSchema(options.schema);
  // A member that cannot be read is a finding here, where the other commands refuse the package.
  let harness = await open(path, { allowUnreadableMembers: true, rules, onNotice });
  if (output !== undefined) {
    await fix(harness, limits, output);
    // The findings' lines must be those of the written file.
    harness = await open(output, { allowUnreadableMembers: true, rules });
  }

  const rows = await harness.check({ ...limits, schema });
  const cells = rows.map((row) =>
    COLUMNS.map((column) => (column === 'repairable' ? String(row[column]) : row[column])),
  );
  const readable = foldedTable(rows, harness.isPackage, !!options.all);
  if (options.json) printJson(rows);
  else if (options.csv || rows.length > 0) printTable(options, { columns: [...COLUMNS], rows: cells }, readable);
  if (!options.json && !options.csv) tell(summaryOf(rows));
  if (rows.some((row) => row.severity === 'error')) process.exitCode = 1;
}

export function addCheck(program: Command): Command {
  withStyles(withRules(program.command('check')).description('list what is wrong with a file; exits with 1 on errors'))
    .argument('<file>', FILE)
    .option('--schema <xsd>', "also validate against a company's XSD")
    .option('--fix', 'make every repair that has one right answer, and list what is left')
    .option('-o, --output <out>', 'where --fix writes; its name decides the format')
    .option('--clip-spacing <mm>', 'the most that may lie between two fixings', parserFor('clipSpacingMm'))
    .option(
      '--splice-clearance <mm>',
      'the least between a splice and what is next to it',
      parserFor('spliceClearanceMm'),
    )
    .option('--max-wires-per-side <n>', 'the most wires on one side of a splice', parserFor('maxWiresPerSide'))
    .option(
      '--max-side-ratio <n>',
      "the largest ratio between the areas of a splice's sides",
      parserFor('maxSideRatio'),
    )
    .option(
      '--max-wire-ratio <n>',
      "the largest ratio between a splice's thickest and thinnest wire",
      parserFor('maxWireRatio'),
    )
    .option('--min-wire-length <mm>', 'the shortest wire', parserFor('minWireLengthMm'))
    .option('--all', 'list every finding in the table, without folding')
    .action(run);
  return program;
}
