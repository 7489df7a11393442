// A workspace that was just opened, as plain data for another thread.
import { type VecFileData } from '../model/indexed-file';
import { VecFile } from '../model/vec';
import type { Member } from './member';
import type { WorkspaceContents } from './pack-request';
import { Workspace } from './workspace';

export type WorkspaceData = WorkspaceContents<Omit<Member, 'file'> & { file?: VecFileData }>;

export function workspaceData({ contents }: Workspace): WorkspaceData {
  return { ...contents, members: contents.members.map((member) => ({ ...member, file: member.file?.toData() })) };
}

export function workspaceFrom(data: WorkspaceData): Workspace {
  const members = data.members.map(({ file, ...member }) => ({ ...member, file: file && VecFile.from(file) }));
  return Workspace.of({ ...data, members });
}

/** Finds the buffers in plain data, so that a message can move them rather than copy them. */
export function buffersIn(value: unknown, found = new Set<ArrayBuffer>()): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) found.add(value.buffer as ArrayBuffer);
  else if (value && typeof value === 'object') for (const each of Object.values(value)) buffersIn(each, found);
  return found;
}
