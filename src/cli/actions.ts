import { applyCommands } from '../core/commands';
import { messageOf, refuse } from '../core/errors';
import { formatByName, pack } from '../core/package/archive';
import type { FileFormat } from '../core/package/archive-types';
import { openWorkspace, type Workspace } from '../core/package/workspace';
import { bundleRows } from '../core/reports/bundles';
import { dimensionReport } from '../core/reports/dimensions';
import { importReport } from '../core/reports/import';
import { infoOf } from '../core/reports/info';
import { placementReport } from '../core/reports/placements';
import { spliceReport } from '../core/reports/splices';
import { wireReport } from '../core/reports/wires';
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

export async function info(path: string, style: Style): Promise<void> {
  const data = infoOf(await open(path));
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

function flat<K extends string>(
  data: NoInfer<Record<K, Cell | boolean>>[],
  columns: K[],
): [data: unknown, table: Table] {
  const cell = (value: Cell | boolean): Cell => (typeof value === 'boolean' ? String(value) : value);
  return [data, { columns, rows: data.map((row) => columns.map((column) => cell(row[column]))) }];
}

export const REPORTS = {
  import: (workspace: Workspace) => flat(importReport(workspace), ['kind', 'carried', 'notCarried']),
  placements: (workspace: Workspace) => flat(placementReport(workspace), ['name', 'partType', 'placement', 'lengthMm']),
  dimensions: (workspace: Workspace) =>
    flat(dimensionReport(workspace), [
      'name',
      'valueMm',
      'lowerMm',
      'upperMm',
      'measuredMm',
      'calculated',
      'holds',
      'defaultTolerance',
    ]),
  splices(workspace: Workspace): [data: unknown, table: Table] {
    const data = spliceReport(workspace);
    const rows = data.flatMap(({ name, kind, receptions }) =>
      receptions.map((side) => [
        name,
        kind,
        side.name,
        side.node,
        side.wires.join(', '),
        side.areaMm2,
        side.warnings.join(' '),
      ]),
    );
    return [data, { columns: ['name', 'kind', 'reception', 'node', 'wires', 'areaMm2', 'warnings'], rows }];
  },
  wires: (workspace: Workspace) =>
    flat(wireReport(workspace), [
      'name',
      'element',
      'from',
      'fromCavity',
      'to',
      'toCavity',
      'routedMm',
      'addOnMm',
      'cutMm',
      'statedMm',
      'productionMm',
      'unknown',
    ]),
  bundles: (workspace: Workspace) =>
    flat(bundleRows(workspace), [
      'segment',
      'wires',
      'lengthMm',
      'curveMm',
      'packedMm',
      'estimateMm',
      'estimatedWires',
      'unknownWires',
    ]),
};

/** Their figures are calculated, and have more digits than anyone reads. */
const ROUNDED: (keyof typeof REPORTS)[] = ['wires', 'bundles'];

export async function report(kind: keyof typeof REPORTS, path: string, style: Style & ModuleOptions): Promise<void> {
  const [data, table] = REPORTS[kind](chooseModules(await open(path), style));
  print(style, data, table, ROUNDED.includes(kind) ? rounded(table) : table);
}
