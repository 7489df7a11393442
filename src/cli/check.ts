import { InvalidArgumentError, type Command } from 'commander';
import { check, repairAll, findingRowOf, type FindingRow } from '../core/checks';
import type { Finding, Limits, Severity } from '../core/checks/rule';
import { xsdFindings } from '../core/checks/structure/xsd/findings';
import { compileXsd } from '../core/checks/structure/xsd/validator';
import { refuse } from '../core/errors';
import { groupBy } from '../core/lists';
import { parseNumber } from '../core/model/numbers';
import { openWorkspace, type Workspace } from '../core/package/workspace';
import { counted } from '../core/wording';
import { readUnpacked } from '../node/files';
import { readSchemaFiles } from '../node/schema-files';
import { print, save, type Style } from './actions';
import { FILE, withStyles } from './options';
import { tell, type Table } from './output';

interface Options extends Style {
  schema?: string;
  fix?: boolean;
  output?: string;
  all?: boolean;
  clipSpacing?: number;
  spliceClearance?: number;
}

const SEVERITIES: Severity[] = ['error', 'warning', 'info'];
const COLUMNS = ['rule', 'severity', 'id', 'line', 'message', 'member', 'repairable'] as const;
/** A group of more findings than `FOLD_ABOVE` shows its first `SHOWN`. */
const [FOLD_ABOVE, SHOWN] = [10, 3];

function millimetres(text: string): number {
  const value = parseNumber(text);
  if (value === undefined || value <= 0) throw new InvalidArgumentError('Expected a length in mm above 0.');
  return value;
}

/** A member that cannot be read is a finding here, where the other commands refuse the package. */
async function open(path: string): Promise<Workspace> {
  return openWorkspace(await readUnpacked(path));
}

async function schemaCheck(path: string): Promise<(workspace: Workspace) => Finding[]> {
  const files = await readSchemaFiles(path);
  const validate = await compileXsd(files);
  return (workspace) =>
    workspace.files.flatMap((file) => xsdFindings(file, validate(file.tree.toUtf8()), files[0]!.name));
}

async function fix(workspace: Workspace, limits: Limits, output: string): Promise<void> {
  const { repaired, notices } = repairAll({ workspace, limits });
  await save(workspace, output);
  for (const [rule, count] of repaired) tell(`Mended ${count} × ${rule.name}: ${rule.repair}.`);
  notices.forEach(tell);
  tell(repaired.size > 0 ? `What follows is left in ${output}.` : `Nothing had a repair; ${output} holds the same.`);
}

function foldedTable(rows: FindingRow[], hasMembers: boolean, all: boolean): Table {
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
  const { output } = options;
  if (options.fix && output === undefined) refuse('--fix needs -o OUT, to say where the mended file goes');
  if (!options.fix && output !== undefined) refuse('-o needs --fix; without it, check writes no file');
  const limits = { clipSpacingMm: options.clipSpacing, spliceClearanceMm: options.spliceClearance };
  const againstSchema = options.schema === undefined ? undefined : await schemaCheck(options.schema);
  let workspace = await open(path);
  workspace.notices.forEach(tell);
  if (output !== undefined) {
    await fix(workspace, limits, output);
    // So that the lines are those of the written file.
    workspace = await open(output);
  }

  const rows = [...check(workspace, limits), ...(againstSchema?.(workspace) ?? [])].map((each) =>
    findingRowOf(workspace, each),
  );
  const cells = rows.map((row) =>
    COLUMNS.map((column) => (column === 'repairable' ? String(row[column]) : row[column])),
  );
  const isText = !options.json && !options.csv;
  if (!isText || rows.length > 0) {
    print(options, rows, { columns: [...COLUMNS], rows: cells }, foldedTable(rows, workspace.isPackage, !!options.all));
  }
  if (isText) tell(summaryOf(rows));
  if (rows.some((row) => row.severity === 'error')) process.exitCode = 1;
}

export function addCheck(program: Command): Command {
  withStyles(program.command('check').description('list what is wrong with a file; exits with 1 on errors'))
    .argument('<file>', FILE)
    .option('--schema <xsd>', "also validate against a company's XSD")
    .option('--fix', 'make every repair that has one right answer, and list what is left')
    .option('-o, --output <out>', 'where --fix writes; its name decides the format')
    .option('--clip-spacing <mm>', 'the most that may lie between two fixings', millimetres)
    .option('--splice-clearance <mm>', 'the least between a splice and what is next to it', millimetres)
    .option('--all', 'list every finding in the table, without folding')
    .action(run);
  return program;
}
