// What every command opens, prints and saves with.
import { refuse } from '../core/errors';
import { formatByName, pack } from '../core/package/archive/archive';
import type { FileFormat } from '../core/package/archive/archive-types';
import { openWorkspace, type Workspace } from '../core/package/workspace';
import { counted } from '../core/wording';
import { readUnpacked, writeAtomically } from '../node/files';
import { asCsv, asText, tell, type Table } from './output';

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
