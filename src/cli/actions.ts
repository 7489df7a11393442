import { applyCommands } from '../core/commands';
import { messageOf, refuse } from '../core/errors';
import { formatByName, pack } from '../core/package/archive';
import type { FileFormat } from '../core/package/archive-types';
import { openWorkspace, type Workspace } from '../core/package/workspace';
import { HARNESS_REPORTS } from '../core/reports';
import { tableOf } from '../core/reports/csv';
import { exportFormatOf, exportReport } from '../core/reports/export';
import { IMPORT } from '../core/reports/import';
import { infoOf } from '../core/reports/info';
import type { Report } from '../core/reports/report';
import { counted } from '../core/wording';
import { peekText } from '../core/xml/encoding';
import { readBytes, readUnpacked, writeAtomically } from '../node/files';
import { chooseModules, type ModuleOptions } from './modules';
import { asCsv, asText, rounded, tell, type Cell, type Table } from './output';

export interface Style {
  json?: boolean;
  csv?: boolean;
}

export async function open(path: string): Promise<Workspace> {
  const workspace = openWorkspace(await readUnpacked(path));
  // A script cannot be trusted to notice that figures leave a member out.
  if (workspace.faults[0]) refuse(`${path}: ${workspace.faults[0]}`);
  workspace.notices.forEach(tell);
  return workspace;
}

export function print(style: Style, data: unknown, table: Table, text = table): void {
  process.stdout.write(style.json ? `${JSON.stringify(data, null, 2)}\n` : style.csv ? asCsv(table) : asText(text));
}

function formatOf(path: string): FileFormat {
  return (
    formatByName(path) ??
    refuse(`cannot tell what to write from the name "${path}"; end it in .vec or .vecpackage.zip, .tar or .tgz`)
  );
}

export async function save(workspace: Workspace, path: string): Promise<void> {
  const format = formatOf(path);
  await writeAtomically(path, pack(workspace.packRequest(format)));
  if (format === 'vec' && workspace.isPackage) {
    const others = counted(workspace.members.length - 1, 'other member');
    tell(`${path} holds ${workspace.pathOf(workspace.mainFile!)} alone, without the package's ${others}.`);
  }
}

export async function info(path: string, style: Style & ModuleOptions): Promise<void> {
  const data = infoOf(chooseModules(await open(path), style));
  const entries = Object.entries(data) as [string, Cell][];
  const table = { columns: entries.map(([key]) => key), rows: [entries.map(([, value]) => value)] };
  print(style, data, table, { columns: ['field', 'value'], rows: entries });
}

export async function convert(input: string, output: string): Promise<void> {
  await save(await open(input), output);
}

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

const { placements, dimensions, splices, wires, bundles, bom } = HARNESS_REPORTS;
const KINDS = { import: IMPORT as Report, placements, dimensions, splices, wires, bundles, bom };
type Kind = keyof typeof KINDS;

function printedTable(workspace: Workspace, kind: Kind): Table {
  const { columns, printed } = KINDS[kind];
  const lines = KINDS[kind].lines(workspace).filter((line) => !line.isExtra);
  return tableOf(printed?.flatMap((key) => columns.filter((column) => column.key === key)) ?? columns, lines);
}

export const REPORTS = Object.fromEntries(
  (Object.keys(KINDS) as Kind[]).map((kind) => [
    kind,
    (workspace: Workspace) => [KINDS[kind].json(workspace), printedTable(workspace, kind)],
  ]),
) as Record<Kind, (workspace: Workspace) => [data: unknown, table: Table]>;

/** Their figures are calculated, and have more digits than anyone reads. */
const ROUNDED: Kind[] = ['wires', 'bundles'];

async function writeReport(kind: Kind, path: string, output: string, options: ModuleOptions): Promise<void> {
  const format =
    exportFormatOf(output) ??
    refuse(`cannot tell what to write from the name "${output}"; end it in .csv, .xlsx or .json`);
  await writeAtomically(output, await exportReport(KINDS[kind], format, chooseModules(await open(path), options)));
}

export async function report(
  kind: Kind,
  path: string,
  style: Style & ModuleOptions & { output?: string },
): Promise<void> {
  if (style.output !== undefined) return writeReport(kind, path, style.output, style);
  const workspace = chooseModules(await open(path), style);
  if (style.json) return print(style, KINDS[kind].json(workspace), { columns: [], rows: [] });
  const table = printedTable(workspace, kind);
  print(style, undefined, table, ROUNDED.includes(kind) ? rounded(table) : table);
}
